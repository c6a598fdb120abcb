package org.visweep.linalg.factor;

import org.jspecify.annotations.Nullable;

/** Dense LU factorisation in place (Golub and Van Loan, section 3.4). */
final class DenseLu {
  /** This many columns of L stay in the cache while they act on all later columns. */
  private static final int PANEL = 16;

  /** A pivot this large leaves its unknown out of the system. */
  private static final double SKIPPED = 1e128;

  private DenseLu() {}

  /**
   * Replaces the columns by L and U, and exchanges the entries of {@code order} as it does rows.
   */
  static void factor(double[][] columns, int[] order) {
    factor(columns, columns.length, order);
  }

  /**
   * Eliminates the first {@code count} columns with the pivots on the diagonal, and leaves their
   * Schur complement in the rest. A pivot that has cancelled to 0 is skipped (Wright, 1999).
   */
  static void factorLeading(double[][] columns, int count) {
    factor(columns, count, null);
  }

  private static void factor(double[][] columns, int count, int @Nullable [] order) {
    int size = columns.length;
    for (int first = 0; first < count; first += PANEL) {
      int end = Math.min(first + PANEL, count);
      for (int k = first; k < end; k++) {
        double[] column = columns[k];
        eliminate(columns, first, k, column);
        if (order != null) {
          ColumnMath.pivot(columns, k, order);
        } else if (column[k] == 0) {
          column[k] = SKIPPED;
        }
        double pivot = column[k];
        for (int i = k + 1; i < size; i++) {
          column[i] /= pivot;
        }
      }
      for (int j = end; j < size; j++) {
        eliminate(columns, first, end, columns[j]);
      }
    }
  }

  /** Takes {@code x} through the steps of elimination from {@code first} up to {@code end}. */
  static void eliminate(double[][] columns, int first, int end, double[] x) {
    int k = first;
    for (; k + 4 <= end; k += 4) {
      eliminateFour(columns, k, x);
    }
    for (; k < end; k++) {
      ColumnMath.add(-x[k], columns[k], x, k + 1, columns.length);
    }
  }

  private static void eliminateFour(double[][] columns, int k, double[] x) {
    double[] a = columns[k];
    double[] b = columns[k + 1];
    double[] c = columns[k + 2];
    double[] d = columns[k + 3];
    double p = -x[k];
    x[k + 1] = Math.fma(a[k + 1], p, x[k + 1]);
    double q = -x[k + 1];
    x[k + 2] = Math.fma(b[k + 2], q, Math.fma(a[k + 2], p, x[k + 2]));
    double r = -x[k + 2];
    x[k + 3] = Math.fma(c[k + 3], r, Math.fma(b[k + 3], q, Math.fma(a[k + 3], p, x[k + 3])));
    double s = -x[k + 3];
    for (int i = k + 4; i < a.length; i++) {
      x[i] = Math.fma(d[i], s, Math.fma(c[i], r, Math.fma(b[i], q, Math.fma(a[i], p, x[i]))));
    }
  }
}
