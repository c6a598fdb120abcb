package org.visweep.solver;

/** The amount of work at which a search loses interest in a run. */
public record Cap(Count count, double limit) {
  /** What is counted. */
  public enum Count {
    ITERATIONS,
    EVALUATIONS,
    EPOCHS,
    PROJECTIONS
  }
}
