package org.visweep.cli;

import java.io.IOException;
import org.visweep.results.Lock;
import org.visweep.results.ResultsFolder;
import org.visweep.sweep.Cluster;

/** {@code report}: writes the report again. */
final class ReportCommand extends FolderCommand {
  @Override
  public Manual manual() {
    return new Manual(
        "DIR",
        "write tables, figures and report.html again from the stored runs",
        "visweep report results/quickstart");
  }

  @Override
  int run(ResultsFolder folder, Cluster cluster, Console console)
      throws IOException, InterruptedException {
    try (Lock lock = folder.lock(console::tell)) {
      ReportPlan.read(lock.folder()).report(cluster.start(), console);
    }
    return DONE;
  }
}
