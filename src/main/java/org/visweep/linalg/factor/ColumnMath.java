package org.visweep.linalg.factor;

/**
 * Loops over a range of a column. Each column is an array of its own, as the compiler vectorises a
 * loop only if its arrays share an index.
 */
final class ColumnMath {
  private ColumnMath() {}

  /** The largest absolute value; NaN if there is one. */
  static double largest(double[] a, int from, int to) {
    double largest = 0;
    for (int i = from; i < to; i++) {
      largest = Math.max(largest, Math.abs(a[i]));
    }
    return largest;
  }

  /** The power of two that brings {@code size} close to 1. Scaling by it is exact. */
  static double scaleFor(double size) {
    return size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size));
  }

  /** Moves the row with the largest entry in column {@code k} up to row {@code k}. */
  static void pivot(double[][] columns, int k, int[] order) {
    double[] column = columns[k];
    int best = k;
    for (int i = k + 1; i < column.length; i++) {
      if (Math.abs(column[i]) > Math.abs(column[best])) {
        best = i;
      }
    }
    if (best != k) {
      for (double[] each : columns) {
        double entry = each[k];
        each[k] = each[best];
        each[best] = entry;
      }
      int row = order[k];
      order[k] = order[best];
      order[best] = row;
    }
  }

  /** The inner product, in four interleaved sums that do not wait for each other. */
  static double dot(double[] a, double[] b, int from, int to) {
    double p = 0;
    double q = 0;
    double r = 0;
    double s = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      p = Math.fma(a[i], b[i], p);
      q = Math.fma(a[i + 1], b[i + 1], q);
      r = Math.fma(a[i + 2], b[i + 2], r);
      s = Math.fma(a[i + 3], b[i + 3], s);
    }
    for (; i < to; i++) {
      p = Math.fma(a[i], b[i], p);
    }
    return (p + q) + (r + s);
  }

  /** Adds {@code factor * a} to {@code sum}. */
  static void add(double factor, double[] a, double[] sum, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] = Math.fma(a[i], factor, sum[i]);
    }
  }

  /** Replaces {@code x} by {@code U⁻¹ x}, where U is the upper triangle of the columns. */
  static void solveUpper(double[][] columns, double[] x) {
    for (int k = columns.length - 1; k >= 0; k--) {
      x[k] /= columns[k][k];
      add(-x[k], columns[k], x, 0, k);
    }
  }
}
