package org.visweep.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.visweep.input.Node;
import org.visweep.job.output.TableFlags;
import org.visweep.job.output.TableSpec;
import org.visweep.report.Tables;
import org.visweep.report.table.TableFormat;
import org.visweep.results.ResultsFolder;
import org.visweep.sweep.Cluster;

/** {@code table}: one table of the stored runs. */
public final class TableCommand extends FolderCommand {
  @Parameter(
      names = "--rows",
      variableArity = true,
      description = "KEY,KEY: what varies down the table, such as label,gamma")
  private List<String> rows = new ArrayList<>();

  @Parameter(
      names = "--columns",
      variableArity = true,
      description = "KEY,KEY: what varies across it, such as dim")
  private List<String> columns = new ArrayList<>();

  @Parameter(
      names = "--values",
      variableArity = true,
      description = "NAME,NAME: what the cells hold, such as iterations,seconds")
  private List<String> values = new ArrayList<>();

  @Parameter(
      names = "--only",
      splitter = WholeArgument.class,
      description = "KEY=VALUE: keep only these runs; may be repeated")
  private List<String> only = new ArrayList<>();

  @Parameter(names = "--statistic", description = "median|mean|max: over the seeds")
  private List<String> statistic = new ArrayList<>();

  @Parameter(names = "--spread", description = "none|quartiles|interval|sd: what stands beside it")
  private List<String> spread = new ArrayList<>();

  @Parameter(
      names = "--best",
      description = "tune each method on half of the seeds, and report it on the other half")
  private boolean best;

  @Parameter(names = "--cost", description = "NAME: what --best minimises, by default evaluations")
  private List<String> cost = new ArrayList<>();

  @Parameter(names = "--digits", description = "N: significant digits, by default 3")
  private List<String> digits = new ArrayList<>();

  @Parameter(names = "--format", description = "text|markdown|latex|csv: by default text")
  private String format = "text";

  @Override
  public Manual manual() {
    return new Manual(
        "DIR",
        "print one table of the stored runs",
        "visweep table results/quickstart --rows label,gamma --columns dim --values iterations"
            + " --format latex");
  }

  @Override
  int run(ResultsFolder folder, Cluster cluster, Console console) throws IOException {
    TableFormat chosen = Node.Scalar.of("--format", format).choice("format", TableFormat.class);
    ReportPlan plan = ReportPlan.read(folder);
    TableSpec spec = plan.readWithKeys(this::spec, cluster);
    console.out().print(chosen.render(Tables.of(plan.on(cluster.start()), spec)));
    return DONE;
  }

  private TableSpec spec(Set<String> keys) {
    Map<String, List<String>> flags = new LinkedHashMap<>();
    flags.put("rows", rows);
    flags.put("columns", columns);
    flags.put("values", values);
    flags.put("only", only);
    flags.put("statistic", statistic);
    flags.put("spread", spread);
    flags.put("best", best ? List.of("true") : List.of());
    flags.put("cost", cost);
    flags.put("digits", digits);
    return TableFlags.read(flags, keys);
  }
}
