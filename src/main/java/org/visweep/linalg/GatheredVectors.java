package org.visweep.linalg;

import org.apache.spark.ml.linalg.DenseVector;

/** Takes lanes out of a block for code that needs plain vectors, and puts its results back. */
public final class GatheredVectors {
  private final DenseVector[] arguments;
  private final DenseVector[] results;

  /** Allocates space for {@code width} lanes. */
  public GatheredVectors(int width, int argumentLength, int resultLength) {
    arguments = new DenseVector[width];
    results = new DenseVector[width];
    for (int k = 0; k < width; k++) {
      arguments[k] = VectorMath.zeros(argumentLength);
      results[k] = VectorMath.zeros(resultLength);
    }
  }

  /** An array that begins with the vectors of the lanes of {@code mask}. */
  public DenseVector[] gather(double[] block, long mask) {
    int k = 0;
    for (long left = mask; left != 0; left &= left - 1) {
      Lanes.gather(block, Lanes.first(left), arguments[k++].values());
    }
    return arguments;
  }

  /** The vectors for their results. */
  public DenseVector[] results() {
    return results;
  }

  /** Writes the results into the lanes of {@code mask}, and returns those that have a NaN. */
  public long scatter(double[] block, long mask) {
    long spoilt = 0;
    int k = 0;
    for (long left = mask; left != 0; left &= left - 1) {
      double[] result = results[k++].values();
      Lanes.scatter(result, block, Lanes.first(left));
      spoilt |= VectorMath.hasNaN(result) ? Long.lowestOneBit(left) : 0;
    }
    return spoilt;
  }
}
