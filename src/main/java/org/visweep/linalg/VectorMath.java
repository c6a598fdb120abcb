package org.visweep.linalg;

import org.apache.spark.ml.linalg.DenseVector;

/** Arithmetic on vectors of equal length. Nothing here allocates, and sums run in index order. */
public final class VectorMath {
  /** Between these two, a sum of squares has lost nothing to overflow or underflow. */
  public static final double LEAST_SQUARES = 1e-280;

  public static final double MOST_SQUARES = 1e280;

  private VectorMath() {}

  /** A new vector of zeros. */
  public static DenseVector zeros(int length) {
    return new DenseVector(new double[length]);
  }

  /** The inner product. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The Euclidean norm, also where the squares of the entries overflow or underflow. */
  public static double norm(double[] a) {
    return norm(a, 1);
  }

  /** The norm of the inner product that carries {@code weight}. */
  public static double norm(double[] a, double weight) {
    double squares = dot(a, a);
    if (isInRange(squares)) {
      return Math.sqrt(weight * squares);
    }
    double scale = scaleIntoRange(squares);
    double sum = 0;
    for (double entry : a) {
      sum += (entry * scale) * (entry * scale);
    }
    return Math.sqrt(weight * sum) / scale;
  }

  /** The Euclidean norm of the entries from {@code from} up to {@code to}. */
  public static double normOfRange(double[] a, int from, int to) {
    double squares = squares(a, from, to, 1);
    if (isInRange(squares)) {
      return Math.sqrt(squares);
    }
    double scale = scaleIntoRange(squares);
    return Math.sqrt(squares(a, from, to, scale)) / scale;
  }

  private static double squares(double[] a, int from, int to, double scale) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += (a[i] * scale) * (a[i] * scale);
    }
    return sum;
  }

  /** The Euclidean distance, also where the squares of the differences overflow or underflow. */
  public static double distance(double[] a, double[] b) {
    double squares = 0;
    for (int i = 0; i < a.length; i++) {
      double difference = a[i] - b[i];
      squares += difference * difference;
    }
    return isInRange(squares) ? Math.sqrt(squares) : distance(a, b, scaleIntoRange(squares));
  }

  private static double distance(double[] a, double[] b, double scale) {
    double squares = 0;
    for (int i = 0; i < a.length; i++) {
      double difference = (a[i] - b[i]) * scale;
      squares += difference * difference;
    }
    return Math.sqrt(squares) / scale;
  }

  /** Whether a sum of {@code squares} has lost nothing to overflow or underflow. */
  public static boolean isInRange(double squares) {
    return squares > LEAST_SQUARES && squares < MOST_SQUARES;
  }

  /**
   * A factor that rescales the entries behind {@code squares}. It is a power of two, so it is
   * exact.
   */
  public static double scaleIntoRange(double squares) {
    return squares < 1 ? 0x1p600 : 0x1p-600;
  }

  /** The largest absolute value of an entry. */
  public static double largest(double[] a) {
    double largest = 0;
    for (double entry : a) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  /** Whether an entry is NaN. */
  public static boolean hasNaN(double[] a) {
    // Every value of F passes through here, so one test serves two entries.
    for (int i = 0, j = a.length - 1; i <= j; i++, j--) {
      if (Double.isNaN(a[i] + a[j]) && (Double.isNaN(a[i]) || Double.isNaN(a[j]))) {
        return true;
      }
    }
    return false;
  }

  /** Whether every entry is finite. */
  public static boolean isFinite(double[] a) {
    for (double entry : a) {
      if (!Double.isFinite(entry)) {
        return false;
      }
    }
    return true;
  }

  /** Copies {@code from} into {@code to}. */
  public static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, from.length);
  }

  /** Writes {@code a + factor * b} into {@code result}, which may be either of them. */
  public static void addScaled(double[] a, double factor, double[] b, double[] result) {
    for (int i = 0; i < a.length; i++) {
      result[i] = a[i] + factor * b[i];
    }
  }

  /** A new vector {@code a + factor * b}. */
  public static double[] plusScaled(double[] a, double factor, double[] b) {
    double[] result = new double[a.length];
    addScaled(a, factor, b, result);
    return result;
  }

  /** Multiplies {@code a} by {@code factor} in place. */
  public static void scale(double factor, double[] a) {
    for (int i = 0; i < a.length; i++) {
      a[i] *= factor;
    }
  }

  /** Adds {@code factor * a} to {@code sum}, with one rounding an entry. */
  public static void addMultiple(double factor, double[] a, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Math.fma(a[i], factor, sum[i]);
    }
  }

  /**
   * {@link #addMultiple} for the first {@code count} of the {@code columns} and their factors, in
   * order.
   */
  public static void addCombination(double[][] columns, double[] factors, int count, double[] sum) {
    if (count > 0
        && VectorApiWarmup.isApiLoaded()
        && VectorModule.isUsable()
        && ColumnTile.suits(sum.length)
        && columns[0].length >= sum.length) {
      for (int i = ColumnTile.add(columns, factors, count, sum); i < sum.length; i++) {
        double entry = sum[i];
        for (int k = 0; k < count; k++) {
          entry = Math.fma(columns[k][i], factors[k], entry);
        }
        sum[i] = entry;
      }
      return;
    }
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      addFour(columns, factors, k, sum);
    }
    for (; k < count; k++) {
      addMultiple(factors[k], columns[k], sum);
    }
  }

  /**
   * {@link #addMultiple} for four vectors and their factors, from {@code first} on, in one pass.
   */
  public static void addFour(double[][] vectors, double[] factors, int first, double[] sum) {
    double[] a = vectors[first];
    double[] b = vectors[first + 1];
    double[] c = vectors[first + 2];
    double[] d = vectors[first + 3];
    double p = factors[first];
    double q = factors[first + 1];
    double r = factors[first + 2];
    double s = factors[first + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Math.fma(d[i], s, Math.fma(c[i], r, Math.fma(b[i], q, Math.fma(a[i], p, sum[i]))));
    }
  }
}
