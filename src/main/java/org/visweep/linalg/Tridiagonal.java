package org.visweep.linalg;

import java.util.Arrays;

/** A symmetric tridiagonal matrix that grows a row at a time, and its largest eigenvalue. */
final class Tridiagonal {
  private double[] diagonal = new double[32];

  /** Entry {@code i} joins rows {@code i - 1} and {@code i}; entry 0 is zero. */
  private double[] beside = new double[diagonal.length];

  private int size;

  /**
   * Householder's reduction of a symmetric matrix, which it overwrites (Golub and Van Loan, section
   * 8.3.1). Whole rows are updated, not a triangle, so that no inner loop is a sum and all
   * vectorise.
   */
  static Tridiagonal reduce(double[][] rows) {
    Tridiagonal result = new Tridiagonal();
    double[] v = new double[rows.length];
    double[] w = new double[rows.length];
    double link = 0;
    for (int last = rows.length - 1; last >= 0; last--) {
      subtractPair(rows[last], last, v, w, last + 1);
      result.add(link, rows[last][last]);
      double[] reflector = Arrays.copyOf(rows[last], last);
      link = VectorMath.norm(reflector);
      if (link > Double.MIN_NORMAL) {
        reflector[last - 1] += Math.copySign(link, reflector[last - 1]);
        VectorMath.scale(Math.sqrt(2) / VectorMath.norm(reflector), reflector);
      }
      // The previous reflection reaches each row just before the row is needed for this one.
      double[] product = new double[last];
      for (int i = 0; i < last; i++) {
        subtractPair(rows[i], i, v, w, last);
        VectorMath.addMultiple(reflector[i], rows[i], product);
      }
      VectorMath.addMultiple(-VectorMath.dot(product, reflector) / 2, reflector, product);
      v = reflector;
      w = product;
    }
    return result;
  }

  /** Subtracts row {@code i} of {@code v w' + w v'}. */
  private static void subtractPair(double[] row, int i, double[] v, double[] w, int length) {
    double vi = v[i];
    double wi = w[i];
    for (int j = 0; j < length; j++) {
      row[j] -= vi * w[j] + wi * v[j];
    }
  }

  /** Adds a row, joined to the one before by {@code link}, which is not negative. */
  void add(double link, double entry) {
    if (size == diagonal.length) {
      diagonal = Arrays.copyOf(diagonal, 2 * size);
      beside = Arrays.copyOf(beside, 2 * size);
    }
    beside[size] = link;
    diagonal[size++] = entry;
  }

  /** The largest eigenvalue, by bisection. It must lie between -2 and 2. */
  double largestEigenvalue() {
    double[] pivots = new double[size];
    double low = -2;
    double high = 2;
    for (int step = 0; step < 64; step++) {
      double middle = (low + high) / 2;
      if (factor(middle, pivots)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** The last entry of the unit eigenvector for the largest eigenvalue, by inverse iteration. */
  double lastEntryOfEigenvector(double largestEigenvalue) {
    double[] pivots = new double[size];
    factor(largestEigenvalue, pivots);
    double[] z = new double[size];
    z[0] = 1;
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 1; i < size; i++) {
        z[i] += beside[i] / pivots[i - 1] * z[i - 1];
      }
      z[size - 1] /= pivots[size - 1];
      for (int i = size - 2; i >= 0; i--) {
        z[i] = (z[i] + beside[i + 1] * z[i + 1]) / pivots[i];
      }
      VectorMath.scale(1 / VectorMath.norm(z), z);
    }
    return z[size - 1];
  }

  /** Finds the pivots of {@code shift I - T}, and whether that is positive definite. */
  private boolean factor(double shift, double[] pivots) {
    double pivot = 1;
    for (int i = 0; i < size && pivot > 0; i++) {
      pivot = shift - diagonal[i] - beside[i] * beside[i] / pivot;
      pivots[i] = pivot;
    }
    return pivot > 0;
  }
}
