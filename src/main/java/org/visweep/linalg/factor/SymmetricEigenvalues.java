package org.visweep.linalg.factor;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.visweep.linalg.VectorMath;

/**
 * The eigen-decomposition of the symmetric part {@code (A + A') / 2} of square matrices, to the
 * rounding of its norm. It keeps scratch space, so each thread needs its own.
 *
 * <p>A shift by a bound on the norm makes the matrix positive semidefinite, and then its singular
 * vectors are its eigenvectors.
 */
public final class SymmetricEigenvalues {
  private final int side;
  private final DenseSvd svd;
  private final DMatrixRMaj part;
  private double scale;
  private double shift;

  /** Allocates scratch space for matrices of {@code side} rows and columns. */
  public SymmetricEigenvalues(int side) {
    this.side = side;
    svd = new DenseSvd(side, side);
    part = new DMatrixRMaj(side, side);
  }

  /**
   * Writes the symmetric part with its negative eigenvalues set to 0. The result is symmetric to
   * the last bit, and NaN if an entry is not finite.
   */
  public void positivePart(double[] entries, double[] result) {
    if (!decompose(entries)) {
      Arrays.fill(result, 0, side * side, Double.NaN);
      return;
    }
    double[] values = svd.getSingularValues();
    int positive = 0;
    for (double value : values) {
      positive += value > shift ? 1 : 0;
    }
    // Subtracting the negative part leaves a semidefinite matrix exactly as it is.
    boolean subtract = 2 * positive > side;
    part.zero();
    for (int k = 0; k < side; k++) {
      double eigenvalue = values[k] - shift;
      if (subtract ? eigenvalue < 0 : eigenvalue > 0) {
        svd.addOuterProduct(Math.abs(eigenvalue), k, part);
      }
    }
    for (int j = 0; j < side; j++) {
      for (int i = j; i < side; i++) {
        double entry = (subtract ? symmetricEntry(entries, i, j) : 0) + part.unsafe_get(i, j);
        result[j * side + i] = entry / scale;
        result[i * side + j] = entry / scale;
      }
    }
  }

  private boolean decompose(double[] entries) {
    double largest = ColumnMath.largest(entries, 0, side * side);
    if (!Double.isFinite(largest)) {
      return false;
    }
    scale = ColumnMath.scaleFor(largest);
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < side; j++) {
        svd.matrix.unsafe_set(i, j, symmetricEntry(entries, i, j));
      }
    }
    double norm = VectorMath.norm(svd.matrix.data);
    shift = 2 / ColumnMath.scaleFor(norm);
    for (int i = 0; i < side; i++) {
      svd.matrix.add(i, i, shift);
    }
    // The symmetric part may be far smaller than the matrix.
    VectorMath.scale(1 / shift, svd.matrix.data);
    boolean found = svd.findVectors();
    VectorMath.scale(shift, svd.getSingularValues());
    return found;
  }

  private double symmetricEntry(double[] entries, int i, int j) {
    return (entries[j * side + i] * scale + entries[i * side + j] * scale) / 2;
  }
}
