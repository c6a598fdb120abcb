package org.visweep.cli;

import java.io.IOException;
import java.util.List;
import org.visweep.results.ResultsFolder;
import org.visweep.results.Store;
import org.visweep.sweep.Cluster;

/** A command that reads stored results with Spark SQL. */
abstract class FolderCommand extends Command {
  @Override
  public final int run(Console console) throws IOException, InterruptedException {
    Cluster cluster = new Cluster(null, List.of());
    return run(open(cluster.store(operands().get(0)), console), cluster, console);
  }

  /** Does the work on the {@code folder} that the first argument names. */
  abstract int run(ResultsFolder folder, Cluster cluster, Console console)
      throws IOException, InterruptedException;

  static ResultsFolder open(Store store, Console console) throws IOException {
    ResultsFolder folder = ResultsFolder.open(store);
    if (!folder.isComplete()) {
      console.tell(
          "The sweep into " + store + " is not complete, so runs are missing; 'run' finishes it.");
    }
    return folder;
  }
}
