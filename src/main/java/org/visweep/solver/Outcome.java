package org.visweep.solver;

import java.util.List;
import java.util.Map;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended, and where.
 *
 * @param message why, for a run that diverged, failed its search, threw, or met its rule only by
 *     rounding; else what went wrong with a watch
 * @param epochs the evaluations, with those of single components as their share of one
 * @param distance NaN without a known solution
 * @param x null if the run never began
 */
public record Outcome(
    Status status,
    @Nullable String message,
    long iterations,
    long evaluations,
    double epochs,
    long projections,
    double seconds,
    double residual,
    double distance,
    Map<String, Double> metrics,
    @Nullable DenseVector x,
    List<TracePoint> trace) {
  /** The outcome of a run that could not begin. */
  public static Outcome of(Throwable fault) {
    return new Outcome(
        RunFailures.status(fault),
        RunFailures.describe(fault),
        0,
        0,
        0,
        0,
        0,
        Double.NaN,
        Double.NaN,
        Map.of(),
        null,
        List.of());
  }

  Outcome timed(double otherSeconds, List<TracePoint> otherTrace) {
    return new Outcome(
        status,
        message,
        iterations,
        evaluations,
        epochs,
        projections,
        otherSeconds,
        residual,
        distance,
        metrics,
        x,
        otherTrace);
  }
}
