package org.visweep.linalg;

import java.util.function.Supplier;
import org.apache.spark.ml.linalg.Matrix;

/** A problem's matrix, with all that is costly to derive from it worked out on first use. */
public final class DataMatrix {
  private final Matrix matrix;
  private final Supplier<LinearMap> packed;
  private final Supplier<DataMatrix> transposed;
  private final Supplier<Double> norm;
  private final Supplier<Double> modulus;

  /** Wraps {@code matrix}, which must not change. */
  public DataMatrix(Matrix matrix) {
    this.matrix = matrix;
    packed = Lazy.of(() -> LinearMap.of(matrix));
    transposed = Lazy.of(() -> new DataMatrix(matrix.transpose()));
    norm = Lazy.of(() -> Spectrum.norm(matrix));
    modulus = Lazy.of(() -> Spectrum.modulus(matrix));
  }

  /** The matrix itself. */
  public Matrix matrix() {
    return matrix;
  }

  /** The number of rows. */
  public int rows() {
    return matrix.numRows();
  }

  /** The number of columns. */
  public int columns() {
    return matrix.numCols();
  }

  /** The matrix, ready for products. */
  public LinearMap packed() {
    return packed.get();
  }

  /** The transpose. */
  public DataMatrix transpose() {
    return transposed.get();
  }

  /** The spectral norm. */
  public double norm() {
    return norm.get();
  }

  /** The least eigenvalue of the symmetric part. */
  public double modulus() {
    return modulus.get();
  }
}
