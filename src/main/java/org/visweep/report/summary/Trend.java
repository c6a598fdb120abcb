package org.visweep.report.summary;

import org.visweep.solver.Status;
import org.visweep.solver.Stop;

/** Where a run was heading when it ended, from best to worst. */
public enum Trend {
  CONVERGED("converged"),
  SLOW("slow"),
  CYCLING("cycles or stalls"),
  /** In any other way, or in a folder whose runs have no rate. */
  FAILED("failed"),
  DIVERGING("diverges");

  // Bounds on the logarithm of the factor by which the residual changes in a run's second half.
  private static final double SHRINKS = -0.02;
  private static final double GROWS = 0.3;

  /** Single residuals, unlike their peaks, may swing by a factor of ten without growing. */
  private static final double GROWS_BEYOND_SWINGS = 2.3;

  private final String words;

  Trend(String words) {
    this.words = words;
  }

  /** That of a run under this stop {@code rule}, whose {@code rate} may be NaN. */
  static Trend of(Status status, long iterations, double rate, Stop.Rule rule) {
    double change = iterations / 2.0 * Math.log(rate);
    return switch (status) {
      case CONVERGED -> CONVERGED;
      case DIVERGED -> DIVERGING;
      case ERROR, SEARCH_FAILED, NO_SOLUTION -> FAILED;
      case MAX_ITERATIONS, MAX_EVALUATIONS, TIMEOUT, CAPPED -> {
        if (Double.isNaN(change)) {
          yield FAILED;
        }
        yield change < SHRINKS
            ? SLOW
            : change > (rule.tracksPeaks() ? GROWS : GROWS_BEYOND_SWINGS) ? DIVERGING : CYCLING;
      }
    };
  }

  @Override
  public String toString() {
    return words;
  }
}
