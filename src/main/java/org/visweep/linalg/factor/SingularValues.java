package org.visweep.linalg.factor;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * What follows from the singular values of dense matrices of one shape, stored by columns. A matrix
 * that is not finite gives NaN. It keeps scratch space, so each thread needs its own.
 */
public final class SingularValues {
  private final int size;

  // A wide matrix is read as its transpose, through these steps in its entries.
  private final int rowStep;
  private final int columnStep;

  private final DenseSvd svd;

  /** {@code V diag(max(1 − by / σ, 0)) V'}. */
  private final DMatrixRMaj filter;

  private final DMatrixRMaj shrunk;

  /** Allocates scratch space for matrices of this shape. */
  public SingularValues(int rows, int columns) {
    int height = Math.max(rows, columns);
    int width = Math.min(rows, columns);
    size = Math.multiplyExact(rows, columns);
    rowStep = rows < columns ? rows : 1;
    columnStep = rows < columns ? 1 : rows;
    svd = new DenseSvd(height, width);
    filter = new DMatrixRMaj(width, width);
    shrunk = new DMatrixRMaj(height, width);
  }

  /** The largest singular value, which is the spectral norm. */
  public double largest(double[] entries) {
    double scale = load(entries);
    if (Double.isNaN(scale) || !svd.findValues()) {
      return Double.NaN;
    }
    return ColumnMath.largest(svd.getSingularValues(), 0, filter.numRows) / scale;
  }

  /**
   * Writes the matrix whose singular values are reduced {@code by} a threshold, but not below 0.
   * That is {@code A V diag(max(1 − by / σ, 0)) V'}, which needs no left singular vectors. A
   * negative {@code by} gives NaN.
   */
  public void shrink(double[] entries, double by, double[] result) {
    double scale = load(entries);
    if (by == 0 && !Double.isNaN(scale)) {
      System.arraycopy(entries, 0, result, 0, size);
      return;
    }
    if (Double.isNaN(scale) || !(by > 0) || !svd.findVectors()) {
      Arrays.fill(result, 0, size, Double.NaN);
      return;
    }
    double threshold = by * scale;
    filter.zero();
    for (int k = 0; k < filter.numRows; k++) {
      double value = svd.getSingularValues()[k];
      if (value > threshold) {
        svd.addOuterProduct((value - threshold) / value, k, filter);
      }
    }
    CommonOps_DDRM.mult(svd.matrix, filter, shrunk);
    for (int i = 0; i < shrunk.numRows; i++) {
      for (int j = 0; j < shrunk.numCols; j++) {
        result[i * rowStep + j * columnStep] = shrunk.unsafe_get(i, j) / scale;
      }
    }
  }

  /**
   * Orthonormal columns that span the range of a matrix of full rank: the Q of its QR
   * factorisation, with {@code rows} rows and {@code min(rows, columns)} columns.
   *
   * @throws ArithmeticException if the rank is not full to working precision
   */
  public static double[] orthonormalBasis(double[] entries, int rows, int columns) {
    int width = Math.min(rows, columns);
    if (!Double.isFinite(ColumnMath.largest(entries, 0, rows * columns))) {
      double[] unknown = new double[rows * width];
      Arrays.fill(unknown, Double.NaN);
      return unknown;
    }
    DenseFactors factors = new DenseFactors(rows, width, true);
    try {
      if (rows < columns) {
        new DenseFactors(/* rows= */ columns, /* columns= */ rows)
            .factor(transpose(entries, rows, columns));
        factors.decompose(entries);
      } else {
        factors.factor(entries);
      }
    } catch (ArithmeticException dependent) {
      throw new ArithmeticException(
          "the rank of the matrix is less than %d to working precision; leave out the %s that follow from the others"
              .formatted(width, rows < columns ? "rows" : "columns"));
    }
    return factors.basis();
  }

  private static double[] transpose(double[] entries, int rows, int columns) {
    double[] transposed = new double[rows * columns];
    Arrays.setAll(transposed, at -> entries[(at % columns) * rows + at / columns]);
    return transposed;
  }

  /** Fills the decomposition with a multiple of the matrix, and returns the factor or NaN. */
  private double load(double[] entries) {
    double largest = ColumnMath.largest(entries, 0, size);
    if (!Double.isFinite(largest)) {
      return Double.NaN;
    }
    double scale = ColumnMath.scaleFor(largest);
    for (int i = 0; i < shrunk.numRows; i++) {
      for (int j = 0; j < shrunk.numCols; j++) {
        svd.matrix.unsafe_set(i, j, entries[i * rowStep + j * columnStep] * scale);
      }
    }
    return scale;
  }
}
