package org.visweep.solver;

import org.visweep.formula.runtime.Oracle;

/** The amount of work at which a search loses interest in a run. */
public record Cap(Count count, double limit) {
  /** What is counted. */
  public enum Count {
    ITERATIONS,
    EVALUATIONS,
    EPOCHS,
    PROJECTIONS
  }

  boolean isReached(long iterations, double epochs, Oracle oracle) {
    double done =
        switch (count) {
          case ITERATIONS -> (double) iterations;
          case EVALUATIONS -> (double) oracle.evaluations();
          case EPOCHS -> epochs;
          case PROJECTIONS -> (double) oracle.projections();
        };
    return done >= limit;
  }
}
