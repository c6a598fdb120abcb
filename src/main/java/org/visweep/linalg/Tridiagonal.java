package org.visweep.linalg;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;

/** A symmetric tridiagonal matrix that grows a row at a time, and its largest eigenvalue. */
final class Tridiagonal {
  private double[] diagonal = new double[32];

  /** Entry {@code i} joins rows {@code i - 1} and {@code i}; entry 0 is zero. */
  private double[] beside = new double[diagonal.length];

  private int size;

  /** Householder's reduction of a {@code symmetric} matrix, which it overwrites. */
  static Tridiagonal reduce(DMatrixRMaj symmetric) {
    TridiagonalDecompositionHouseholder_DDRM reduction =
        new TridiagonalDecompositionHouseholder_DDRM();
    reduction.decompose(symmetric);
    double[] entries = new double[symmetric.numRows];
    double[] links = new double[symmetric.numRows];
    reduction.getDiagonal(entries, links);
    Tridiagonal result = new Tridiagonal();
    for (int i = 0; i < entries.length; i++) {
      result.add(i == 0 ? 0 : Math.abs(links[i - 1]), entries[i]);
    }
    return result;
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
