package org.visweep.report;

import java.util.ArrayList;
import java.util.List;
import org.visweep.job.output.Selection;
import org.visweep.job.output.TableSpec;
import org.visweep.report.summary.Caveats;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.Study;
import org.visweep.report.summary.Summaries;
import org.visweep.report.table.Table;

/** Computes tables, which a {@link org.visweep.report.table.TableFormat} then writes. */
public final class Tables {
  private static final int MOST_DEFAULT_ROWS = 200;
  private static final int MOST_DEFAULT_COLUMNS = 3;

  private Tables() {}

  /** The study's own tables, or else one of the axes that vary. */
  public static List<Table> of(Study study) {
    return of(new Summaries(study, study.tables(), List.of()));
  }

  /** The table that {@code spec} describes. */
  public static Table of(Study study, TableSpec spec) {
    return of(new Summaries(study, List.of(spec), List.of()), spec);
  }

  static List<Table> of(Summaries summaries) {
    List<TableSpec> specs = summaries.study().tables();
    return (specs.isEmpty() ? List.of(usual(summaries)) : specs)
        .stream().map(spec -> of(summaries, spec)).toList();
  }

  private static Table of(Summaries summaries, TableSpec spec) {
    List<ConfigurationSummary> selected =
        spec.has("seed") ? summaries.selectRuns(spec.only()) : summaries.select(spec.only());
    if (selected.isEmpty()) {
      return Table.empty(
          spec.name(),
          spec.title(),
          summaries.noMatch(spec.only())
              + Caveats.namesakes(spec.names(), summaries.select(Selection.ALL)));
    }
    return spec.traced()
        ? new TraceTable(summaries, spec, selected).table()
        : new RunTable(summaries, spec, selected).table();
  }

  /** Every configuration, or each method's best where all would be too many, or were searched. */
  private static TableSpec usual(Summaries summaries) {
    List<ConfigurationSummary> all = summaries.select(Selection.ALL);
    List<String> varying = summaries.axes().varying(all, List.of());
    int dims = ConfigurationSummary.groups(all, configuration -> configuration.key("dim")).size();
    List<String> others = varying.stream().filter(key -> !key.equals("dim")).toList();
    boolean filled =
        ConfigurationSummary.groups(all, c -> c.keys(others)).size() * dims == all.size();
    boolean wide = filled && dims > 1 && dims <= MOST_DEFAULT_COLUMNS && !others.isEmpty();
    boolean best =
        all.size() > MOST_DEFAULT_ROWS * (wide ? dims : 1)
            || !summaries.study().searches().isEmpty();
    List<String> columns = wide && !best ? List.of("dim") : List.of();
    List<String> rows = new ArrayList<>(varying);
    rows.removeIf(key -> columns.contains(key) || summaries.axes().ofMethod(key));
    rows.add("label");
    return TableSpec.of("summary", rows, columns, best);
  }
}
