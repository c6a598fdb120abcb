package org.visweep.set;

import java.util.Arrays;
import org.visweep.linalg.VectorMath;

/**
 * The factors {@code Q R} of a matrix whose columns, the normals of the active constraints, come
 * and go one at a time. Unlike a factor of the Gram matrix, they tell a nearly dependent normal
 * from a dependent one to full precision.
 */
final class ActiveSetQr {
  /** Columns are allocated when first needed, as few of all that could be usually are. */
  private static final double[] UNUSED = {};

  private final int dim;
  private final double[][] q;
  private final double[][] r;
  private final double[] inverseDiagonal;
  private final double[] correction;
  private int size;

  ActiveSetQr(int dim, int capacity) {
    this.dim = dim;
    q = new double[capacity][];
    r = new double[capacity][];
    Arrays.fill(q, UNUSED);
    Arrays.fill(r, UNUSED);
    inverseDiagonal = new double[capacity];
    correction = new double[capacity];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
  }

  /**
   * Splits {@code normal} into its {@code coordinates} in Q and a remainder, which replaces it.
   * Gram-Schmidt twice is enough (Parlett, The Symmetric Eigenvalue Problem, section 6.9).
   *
   * @return the length of the remainder
   */
  double split(double[] normal, double[] coordinates) {
    Arrays.fill(coordinates, 0, size, 0);
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < size; k++) {
        correction[k] = -VectorMath.dot(q[k], normal);
        coordinates[k] -= correction[k];
      }
      addCombination(correction, normal);
    }
    return VectorMath.norm(normal);
  }

  /** Appends the column that {@link #split} took apart. */
  void append(double[] remainder, double length, double[] coordinates) {
    if (q[size].length == 0) {
      q[size] = new double[dim];
      r[size] = new double[size + 1];
    }
    VectorMath.copy(remainder, q[size]);
    VectorMath.scale(1 / length, q[size]);
    System.arraycopy(coordinates, 0, r[size], 0, size);
    r[size][size] = length;
    inverseDiagonal[size++] = 1 / length;
  }

  /** Removes a column, and makes R triangular again with Givens rotations. */
  void remove(int column) {
    size--;
    for (int k = column; k < size; k++) {
      double[] next = r[k + 1];
      double length = Math.sqrt(next[k] * next[k] + next[k + 1] * next[k + 1]);
      double cosine = next[k] / length;
      double sine = next[k + 1] / length;
      System.arraycopy(next, 0, r[k], 0, k);
      r[k][k] = length;
      inverseDiagonal[k] = 1 / length;
      for (int j = k + 2; j <= size; j++) {
        double upper = r[j][k];
        r[j][k] = cosine * upper + sine * r[j][k + 1];
        r[j][k + 1] = cosine * r[j][k + 1] - sine * upper;
      }
      double[] left = q[k];
      double[] right = q[k + 1];
      for (int i = 0; i < dim; i++) {
        double entry = left[i];
        left[i] = cosine * entry + sine * right[i];
        right[i] = cosine * right[i] - sine * entry;
      }
    }
  }

  /**
   * Replaces {@code values} by {@code R⁻ᵀ values}. Each sum waits for its last subtraction, so two
   * are taken at once.
   */
  void solveTransposed(double[] values) {
    if (size % 2 == 1) {
      values[0] *= inverseDiagonal[0];
    }
    for (int k = size % 2; k < size; k += 2) {
      double[] left = r[k];
      double[] right = r[k + 1];
      double first = values[k];
      double second = values[k + 1];
      for (int i = 0; i < k; i++) {
        first -= left[i] * values[i];
        second -= right[i] * values[i];
      }
      first *= inverseDiagonal[k];
      values[k] = first;
      values[k + 1] = (second - right[k] * first) * inverseDiagonal[k + 1];
    }
  }

  /** Writes {@code R⁻¹ values} into {@code result}, taking two columns of R off at a time. */
  void solve(double[] values, double[] result) {
    System.arraycopy(values, 0, result, 0, size);
    for (int k = size - 1; k > 0; k -= 2) {
      double[] right = r[k];
      double[] left = r[k - 1];
      double last = result[k] * inverseDiagonal[k];
      double before = (result[k - 1] - right[k - 1] * last) * inverseDiagonal[k - 1];
      result[k] = last;
      result[k - 1] = before;
      for (int i = k - 2; i >= 0; i--) {
        result[i] = result[i] - right[i] * last - left[i] * before;
      }
    }
    if (size % 2 == 1) {
      result[0] *= inverseDiagonal[0];
    }
  }

  /** Adds {@code Q coordinates} to {@code point}. */
  void addCombination(double[] coordinates, double[] point) {
    VectorMath.addCombination(q, coordinates, size, point);
  }
}
