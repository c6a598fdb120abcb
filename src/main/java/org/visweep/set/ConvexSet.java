package org.visweep.set;

import java.util.Map;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.PublicApi;

/**
 * A non-empty closed convex set, known through its projection.
 *
 * <p>This is a plug-in point. A public class with a public constructor without arguments, listed in
 * {@code META-INF/services/org.visweep.set.ConvexSet}, can stand under a problem's {@code set} by
 * its {@link #name}.
 */
@FunctionalInterface
@PublicApi
public interface ConvexSet {
  /**
   * Writes the point of the set nearest to {@code point} into {@code result}. The two are never the
   * same vector, and {@code point} must be left as it is.
   */
  void project(DenseVector point, DenseVector result);

  /**
   * The set for one run's own use. Runs on several threads share a set, so one that keeps scratch
   * space or a warm start returns a fresh copy here.
   */
  default ConvexSet forRun() {
    return this;
  }

  /** A plug-in's name in job files. */
  default String name() {
    return getClass().getSimpleName();
  }

  /** A plug-in's numeric keys in job files, with their defaults. */
  default Map<String, Double> parameters() {
    return Map.of();
  }

  /** A plug-in's set of {@code dim} entries, for a value of each of its {@link #parameters}. */
  default ConvexSet with(int dim, Map<String, Double> parameters) {
    return this;
  }
}
