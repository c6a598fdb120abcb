package org.visweep.job;

import org.jspecify.annotations.Nullable;
import org.visweep.problem.Draw;

/** Keeps the instance of the last run, which the next one mostly shares. For one thread. */
public final class CurrentDraw {
  private record Current(RunSpec run, Draw draw) {}

  private final Job job;
  private @Nullable Current current;

  /** Holds no instance of {@code job} yet. */
  public CurrentDraw(Job job) {
    this.job = job;
  }

  /** The instance of {@code run}. */
  public Draw of(RunSpec run) {
    if (current == null
        || current.run().problem() != run.problem()
        || current.run().seed() != run.seed()) {
      current = new Current(run, job.draw(run.problem(), run.seed()));
    }
    return current.draw();
  }
}
