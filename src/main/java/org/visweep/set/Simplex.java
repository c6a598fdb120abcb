package org.visweep.set;

import org.apache.spark.ml.linalg.DenseVector;

/**
 * The simplex {@code x ≥ 0, sum(x) = total}. The projection takes one level from all entries, and
 * cuts them off at 0. Measured from the largest entry, a far point loses none of the total's
 * digits.
 */
public record Simplex(double total) implements ConvexSet {
  /**
   * Up to this length the level is found by sorting, which interleaved runs do without a branch.
   */
  public static final int MOST_SORTED = 16;

  /** Scratch space to sort a point that is projected in place. */
  private static final ThreadLocal<double[]> SORTED =
      ThreadLocal.withInitial(() -> new double[MOST_SORTED]);

  @Override
  @SuppressWarnings("ArrayEquals") // It may project in place.
  public void project(DenseVector point, DenseVector result) {
    double[] from = point.values();
    double[] to = result.values();
    double top = Double.NEGATIVE_INFINITY;
    for (double entry : from) {
      top = Math.max(top, entry + 0 * entry);
    }
    double level =
        from.length <= MOST_SORTED
            ? bySorting(from, top, from == to ? SORTED.get() : to)
            : byMichelot(from, top);
    for (int i = 0; i < from.length; i++) {
      to[i] = Math.max(from[i] - top - level, 0);
    }
  }

  /** By the method of Held, Wolfe and Crowder (1974), with room for the {@code sorted} entries. */
  private double bySorting(double[] entries, double top, double[] sorted) {
    for (int k = 0; k < entries.length; k++) {
      int place = k;
      for (; place > 0 && sorted[place - 1] < entries[k]; place--) {
        sorted[place] = sorted[place - 1];
      }
      sorted[place] = entries[k];
    }
    double excess = -total;
    double kept = excess;
    int count = 1;
    for (int k = 1; k < entries.length; k++) {
      excess += sorted[k] - top;
      if (excess < (k + 1) * (sorted[k] - top)) {
        kept = excess;
        count = k + 1;
      }
    }
    return kept / count;
  }

  /** By the method of Michelot (1986). */
  private double byMichelot(double[] entries, double top) {
    double level = -total;
    int above = entries.length + 1;
    while (true) {
      int count = 0;
      double sum = 0;
      for (double entry : entries) {
        if (entry - top >= level) {
          count++;
          sum += entry - top;
        }
      }
      if (count >= above) {
        return level;
      }
      above = count;
      level = (sum - total) / count;
    }
  }
}
