package org.visweep.cli;

import java.io.IOException;
import java.util.stream.Collectors;
import org.visweep.results.Store;
import org.visweep.results.SweepSummary;
import org.visweep.solver.Status;
import org.visweep.sweep.Sweep;

/**
 * How a sweep that a signal could stop has ended.
 *
 * @param status the exit status, if nothing fails afterwards
 */
record SweepEnding(boolean isComplete, int status) {
  /** A way to run a sweep. */
  @FunctionalInterface
  interface Running {
    SweepSummary run() throws IOException, InterruptedException;
  }

  /** Runs a {@code sweep} into a {@code folder}, and says how its runs ended. */
  static SweepEnding of(Sweep sweep, Running running, Store folder, Console console)
      throws IOException, InterruptedException {
    SweepSummary summary;
    int signalled;
    try (Signals signals = new Signals(sweep::interrupt)) {
      summary = running.run();
      signalled = signals.status();
    }
    boolean hasErrors = tell(summary, sweep.firstError(), console);
    if (signalled != 0 || !summary.state().equals(SweepSummary.COMPLETE)) {
      console.tell(
          "Stopped with %s of %s runs stored in %s. The same command goes on from there."
              .formatted(summary.reused() + summary.solved(), summary.runs(), folder));
      return new SweepEnding(false, signalled != 0 ? signalled : Command.FAILED);
    }
    return new SweepEnding(true, hasErrors ? Command.FAILED : Command.DONE);
  }

  /** Says how the runs ended, and returns whether any ended in {@code error}. */
  private static boolean tell(SweepSummary summary, String firstError, Console console) {
    if (!summary.statuses().isEmpty()) {
      console.tell(
          summary.statuses().entrySet().stream()
              .map(count -> count.getValue() + " " + count.getKey())
              .collect(Collectors.joining(", ")));
    }
    boolean hasErrors = summary.statuses().containsKey(Status.ERROR.toString());
    if (!firstError.isEmpty()) {
      console.tell("The first error: " + firstError);
    }
    if (hasErrors) {
      console.tell("The column 'message' of runs says why each failed; --retry solves them again.");
    }
    return hasErrors;
  }
}
