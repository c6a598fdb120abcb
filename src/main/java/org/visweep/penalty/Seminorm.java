package org.visweep.penalty;

import java.util.Arrays;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.linalg.VectorMath;

/** A weight times a seminorm. Its proximal map also works in place. */
public abstract sealed class Seminorm implements Penalty
    permits AbsoluteSum, GroupNorms, TotalVariation, NuclearNorm {
  final double weight;

  Seminorm(double weight) {
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new IllegalArgumentException("'weight' is " + weight + "; give a finite 0 or more");
    }
    this.weight = weight;
  }

  /**
   * The proximal map of a positive {@code threshold} times the seminorm. A point that is not finite
   * gives one that is not finite.
   */
  abstract void shrink(double[] from, double threshold, double[] to);

  public double weight() {
    return weight;
  }

  @Override
  public final void prox(DenseVector point, double step, DenseVector result) {
    double threshold = step * weight;
    if (!(step >= 0)) {
      Arrays.fill(result.values(), Double.NaN);
    } else if (threshold > 0) {
      shrink(point.values(), threshold, result.values());
    } else {
      VectorMath.copy(point.values(), result.values());
    }
  }

  static int requirePositive(String key, int value) {
    if (value < 1) {
      throw new IllegalArgumentException("'" + key + "' is " + value + "; give 1 or more");
    }
    return value;
  }

  static void requireLength(double[] point, int length) {
    if (point.length != length) {
      throw new IllegalArgumentException(
          "the point has " + point.length + " entries, not " + length);
    }
  }
}
