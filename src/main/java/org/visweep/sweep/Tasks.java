package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.visweep.job.RunList;
import org.visweep.job.search.RunSelection;

/** Runs pieces of work, one task each: on Spark's executors, or on threads of this process. */
sealed interface Tasks permits SparkTasks, ThreadTasks {
  /** A piece of work. It may be run twice, so it only ever adds pending segments. */
  @FunctionalInterface
  interface Work<R extends Serializable> extends Serializable {
    R doAt(SweepContext context) throws IOException, InterruptedException;
  }

  /** From now on, tasks take their runs from this list, which {@code next} stands for. */
  void turnTo(RunSelection next, RunList runs) throws IOException;

  /** How many tasks can run at once now; executors may come and go. */
  int slots();

  /** The {@link #slots}, or more if Spark would ask for more. */
  int slotsInReach();

  /** How many tasks must wait for Spark to ask for this many {@code cores}: 0 if it never asks. */
  int toAskFor(int cores);

  /** Does all {@code work}, and returns its results in order. */
  <R extends Serializable> List<R> run(List<? extends Work<R>> work, Class<R> type)
      throws IOException;

  /** Asks all running tasks to stop. */
  void cancel();

  /** Whether a task is still at work. */
  boolean isBusy();
}
