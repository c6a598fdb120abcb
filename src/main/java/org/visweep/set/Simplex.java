package org.visweep.set;

import org.apache.spark.ml.linalg.DenseVector;

/** The simplex {@code x ≥ 0, sum(x) = total}, by the method of Michelot (1986). */
public record Simplex(double total) implements ConvexSet {
  @Override
  public void project(DenseVector point, DenseVector result) {
    double[] from = point.values();
    double[] to = result.values();
    // Measured from the largest entry, a far point loses none of the total's digits.
    double top = Double.NEGATIVE_INFINITY;
    for (double entry : from) {
      top = Math.max(top, entry + 0 * entry);
    }
    double level = -total;
    int above = from.length + 1;
    while (true) {
      int count = 0;
      double sum = 0;
      for (double entry : from) {
        if (entry - top >= level) {
          count++;
          sum += entry - top;
        }
      }
      if (count >= above) {
        break;
      }
      above = count;
      level = (sum - total) / count;
    }
    for (int i = 0; i < from.length; i++) {
      to[i] = Math.max(from[i] - top - level, 0);
    }
  }
}
