package org.visweep.linalg.factor;

import java.util.Arrays;

/**
 * Tells whether a factored matrix has full rank to working precision.
 *
 * <p>Iterative refinement of {@code A x = 0} takes {@code x} to {@code x − A \ (A x)}. With full
 * rank, each step shrinks {@code x} by about the rounding unit times the condition number; a null
 * vector stays. Unlike a bound on the pivots or on the condition number, that rate does not depend
 * on how rows and columns are scaled. Each product gets noise of the size of its rounding, so that
 * factors which happen to be exact do not pass a matrix that only rounding made regular.
 */
final class RankCheck {
  private static final int MOST_STEPS = 10;
  private static final double VANISHED = 1e-11;

  private final double[] x;
  private final double[] correction;
  private final double[] product;
  private final double[] magnitudes;
  private long noise;

  RankCheck(int rows, int columns) {
    x = new double[columns];
    correction = new double[columns];
    product = new double[rows];
    magnitudes = new double[rows];
  }

  /** The matrix under test. */
  interface FactoredMatrix {
    /** Adds {@code A x} to {@code product}, and {@code |A| |x|} to {@code magnitudes}. */
    void multiply(double[] x, double[] product, double[] magnitudes);

    /** Writes {@code A \ right} into {@code result}, and may overwrite {@code scratch}. */
    void solve(double[] right, double[] result, double[] scratch);
  }

  /** Throws an {@link ArithmeticException} unless the columns are independent. */
  void require(FactoredMatrix matrix) {
    if (passes(matrix)) {
      return;
    }
    throw x.length == product.length
        ? singular()
        : new ArithmeticException(
            "the columns of the matrix are dependent to working precision; leave out those that"
                + " follow from the others, or solve with A' * A plus a small multiple of the"
                + " identity");
  }

  static ArithmeticException singular() {
    return new ArithmeticException(
        "the matrix is singular to working precision; check its entries, or add a small multiple"
            + " of the identity");
  }

  private boolean passes(FactoredMatrix matrix) {
    noise = 0;
    for (int j = 0; j < x.length; j++) {
      x[j] = nextNoise();
    }
    for (int step = 0; step < MOST_STEPS; step++) {
      Arrays.fill(product, 0);
      Arrays.fill(magnitudes, 0);
      matrix.multiply(x, product, magnitudes);
      for (int i = 0; i < product.length; i++) {
        product[i] += Math.ulp(1.0) * magnitudes[i] * nextNoise();
      }
      matrix.solve(product, correction, magnitudes);
      ColumnMath.add(-1, correction, x, 0, x.length);
      if (ColumnMath.largest(x, 0, x.length) <= VANISHED) {
        return true;
      }
    }
    return false;
  }

  /** A number between -1 and 1 from a linear congruential sequence. */
  private double nextNoise() {
    noise = noise * 6364136223846793005L + 1442695040888963407L;
    return (double) noise * 0x1p-63;
  }
}
