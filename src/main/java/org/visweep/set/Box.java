package org.visweep.set;

import org.apache.spark.ml.linalg.DenseVector;

/** The box {@code lower ≤ x ≤ upper}. */
public final class Box implements ConvexSet {
  private final double[] lower;
  private final double[] upper;

  Box(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** The lower bounds, to be read. */
  public double[] lower() {
    return lower;
  }

  /** The upper bounds, to be read. */
  public double[] upper() {
    return upper;
  }

  @Override
  public void project(DenseVector point, DenseVector result) {
    double[] from = point.values();
    double[] to = result.values();
    for (int i = 0; i < from.length; i++) {
      double entry = from[i];
      double clamped = entry < lower[i] ? lower[i] : entry > upper[i] ? upper[i] : entry;
      // The product is NaN for an entry that overflowed, which must not pass for a bound.
      to[i] = clamped + 0 * entry;
    }
  }
}
