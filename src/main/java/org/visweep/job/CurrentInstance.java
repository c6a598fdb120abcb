package org.visweep.job;

import org.jspecify.annotations.Nullable;
import org.visweep.problem.SeededInstance;

/** Keeps the instance of the last run, which the next one mostly shares. Not thread-safe. */
final class CurrentInstance {
  private record Current(RunSpec run, SeededInstance seeded) {}

  private final Job job;
  private @Nullable Current current;

  /** Holds no instance of {@code job} yet. */
  CurrentInstance(Job job) {
    this.job = job;
  }

  /** The instance of {@code run}. */
  SeededInstance of(RunSpec run) {
    if (current == null
        || current.run().problem() != run.problem()
        || current.run().seed() != run.seed()) {
      current = new Current(run, job.draw(run.problem(), run.seed()));
    }
    return current.seeded();
  }
}
