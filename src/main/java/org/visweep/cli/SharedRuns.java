package org.visweep.cli;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.visweep.job.JobSolver;
import org.visweep.job.RunList;
import org.visweep.solver.Engine;

/** A list of runs, from whose front each of some threads takes a few at a time. */
final class SharedRuns {
  /** The results that may wait in memory for an earlier run, for each thread. */
  private static final int MOST_WAITING = 4096;

  private record Slice(int first, int end) {}

  private final RunList runs;
  private final int threads;
  private final InOrder output;
  private final BooleanSupplier isWanted;
  private int taken;
  private volatile boolean isStopped;

  SharedRuns(RunList runs, int threads, InOrder output, BooleanSupplier isWanted) {
    this.runs = runs;
    this.threads = threads;
    this.output = output;
    this.isWanted = isWanted;
  }

  /** Solves runs on this thread until none is left or wanted, or another thread has failed. */
  void solveWith(JobSolver solver) {
    try {
      for (Slice slice = take(); slice.first < slice.end && !isStopped; slice = take()) {
        while (threads > 1
            && !isStopped
            && slice.first - output.passed() > (long) MOST_WAITING * threads) {
          solver.finish();
          LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
        for (int number = slice.first; number < slice.end && !isStopped; number++) {
          if (isWanted.getAsBoolean()) {
            solver.submit(runs.run(number));
          } else {
            isStopped = true;
          }
        }
      }
      solver.finish();
    } catch (RuntimeException | Error e) {
      isStopped = true;
      throw e;
    }
  }

  /** At most a batch, and fewer near the end, so that all threads finish together. */
  private synchronized Slice take() {
    int first = taken;
    taken += Math.min(Engine.MAX_LANES, (runs.size() - first + threads - 1) / threads);
    return new Slice(first, taken);
  }

  /** Whether no thread has stopped early. */
  boolean areAllBegun() {
    return !isStopped;
  }
}
