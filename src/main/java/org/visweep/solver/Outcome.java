package org.visweep.solver;

import java.util.List;
import java.util.Map;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended, and where.
 *
 * @param message why it failed, where its residual is largest, and any remark of its method's
 * @param epochs the evaluations, with those of single components as their share of one
 * @param distance NaN without a known solution
 * @param rate the factor by which an iteration of its last part shrinks the residual, or NaN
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
    double rate,
    Map<String, Double> metrics,
    @Nullable DenseVector x,
    List<TracePoint> trace)
    implements RunTotals {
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
        Double.NaN,
        Map.of(),
        null,
        List.of());
  }

  /** This with one more {@code remark} in its message, if there is one. */
  public Outcome remarking(@Nullable String remark) {
    return remark == null
        ? this
        : new Outcome(
            status,
            message == null ? remark : message + "; " + remark,
            iterations,
            evaluations,
            epochs,
            projections,
            seconds,
            residual,
            distance,
            rate,
            metrics,
            x,
            trace);
  }

  /** This with another point, and what is measured there. */
  Outcome at(
      DenseVector point, double itsResidual, double itsDistance, Map<String, Double> itsMetrics) {
    return new Outcome(
        status,
        message,
        iterations,
        evaluations,
        epochs,
        projections,
        seconds,
        itsResidual,
        itsDistance,
        rate,
        itsMetrics,
        point,
        trace);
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
        rate,
        metrics,
        x,
        otherTrace);
  }
}
