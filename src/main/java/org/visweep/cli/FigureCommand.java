package org.visweep.cli;

import java.io.IOException;
import org.visweep.input.Node;
import org.visweep.input.Source;
import org.visweep.input.Yaml;
import org.visweep.job.output.FigureSpec;
import org.visweep.report.FigureJson;
import org.visweep.results.ResultsFolder;
import org.visweep.sweep.Cluster;

/** {@code figure}: the curves of one figure of the stored runs, for another program to draw. */
final class FigureCommand extends FolderCommand {
  @Override
  public Manual manual() {
    return new Manual(
        "DIR FIGURE",
        "print a figure's curves as JSON, which the Python package draws",
        "visweep figure results/quickstart '{kind: convergence, only: {dim: 10}}'");
  }

  @Override
  int run(ResultsFolder folder, Cluster cluster, Console console) throws IOException {
    Node figure = Yaml.read(new Source("figure", operands().get(1)));
    if (figure instanceof Node.Sequence) {
      throw figure.error("expected one figure, such as convergence, not a list");
    }
    ReportPlan plan = ReportPlan.read(folder);
    FigureSpec spec = plan.readWithKeys(keys -> FigureSpec.readAll(figure, keys).get(0), cluster);
    console.out().println(FigureJson.of(plan.on(cluster.start()), spec));
    return DONE;
  }
}
