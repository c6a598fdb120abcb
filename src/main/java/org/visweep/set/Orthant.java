package org.visweep.set;

import org.apache.spark.ml.linalg.DenseVector;

/** The points with no negative entry. */
public record Orthant() implements ConvexSet {
  @Override
  public void project(DenseVector point, DenseVector result) {
    double[] from = point.values();
    double[] to = result.values();
    for (int i = 0; i < from.length; i++) {
      // The product is NaN for an entry that overflowed, which must not pass for a zero.
      to[i] = Math.max(from[i], 0 * from[i]) + 0.0;
    }
  }
}
