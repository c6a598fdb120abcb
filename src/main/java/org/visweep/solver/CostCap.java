package org.visweep.solver;

/** The amount of work at which a search cuts a run short. */
public record CostCap(Count count, double limit) {
  /** What is counted. */
  public enum Count {
    ITERATIONS,
    EVALUATIONS,
    EPOCHS,
    PROJECTIONS
  }
}
