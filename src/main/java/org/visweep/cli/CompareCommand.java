package org.visweep.cli;

import com.beust.jcommander.ParametersDelegate;
import java.io.IOException;
import org.visweep.results.ResultsFolder;
import org.visweep.sweep.Cluster;

/** {@code compare}: what changed between two folders. */
public final class CompareCommand extends FolderCommand {
  @ParametersDelegate private final ThresholdFlag threshold = new ThresholdFlag();

  @Override
  public Manual manual() {
    return new Manual(
        "OLD NEW",
        "list what changed between two result folders; exit 3 on a regression",
        "visweep compare results/monday results/tuesday --threshold 0.05");
  }

  @Override
  int run(ResultsFolder older, Cluster cluster, Console console) throws IOException {
    ResultsFolder newer = open(cluster.store(operands().get(1)), console);
    boolean areComplete = older.isComplete() && newer.isComplete();
    if (threshold.findsRegression(older, newer, cluster.start(), console)) {
      return REGRESSION;
    }
    // A run that is missing may be the one that regressed.
    return areComplete ? DONE : FAILED;
  }
}
