package org.visweep.linalg;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.ml.linalg.SparseMatrix;

/** A problem's matrix, with all that is costly to derive from it computed on first use. */
public final class DataMatrix {
  private final Matrix matrix;
  private final Supplier<LinearMap> packed;
  private final Supplier<DataMatrix> transposed;
  private final Supplier<Double> norm;
  private final Supplier<Double> modulus;
  private final Supplier<double[]> entries;
  private final AtomicBoolean hasProduct = new AtomicBoolean();
  private final Supplier<SparseMatrix> byRows;
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

  /** Wraps {@code matrix}, which must not change. */
  public DataMatrix(Matrix matrix) {
    this.matrix = matrix;
    byRows = Lazy.of(() -> MatrixMath.sparseRows(matrix));
    entries = Lazy.of(() -> MatrixMath.byColumns(matrix));
    packed = Lazy.of(() -> LinearMap.of(isSparse() ? byRows.get() : matrix));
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

  /** Whether only some entries are stored. */
  public boolean isSparse() {
    return matrix instanceof SparseMatrix;
  }

  /** All entries, column by column, to be read. */
  public double[] entries() {
    return entries.get();
  }

  /** The matrix as {@link MatrixMath#sparseRows} gives it. */
  public SparseMatrix byRows() {
    return byRows.get();
  }

  /**
   * What {@code maker} makes of this matrix, which is kept as the one thing of its {@code kind}.
   */
  public <T> T derived(Class<T> kind, Function<DataMatrix, T> maker) {
    Object kept = derived.get(kind);
    return kind.cast(
        kept != null ? kept : derived.computeIfAbsent(kind, unused -> maker.apply(this)));
  }

  /** The matrix, ready for products. */
  public LinearMap packed() {
    return packed.get();
  }

  /** The matrix or its transpose, ready for products. */
  public LinearMap packed(boolean isTransposed) {
    return (isTransposed ? transpose() : this).packed();
  }

  /**
   * Writes the product with the matrix or its transpose. A datum such as {@code A * s} is not worth
   * packing for, so the first product uses the {@link #entries}, which give the same bits.
   */
  public void multiply(boolean isTransposed, DenseVector x, DenseVector result) {
    if (isSparse() || matrix.isTransposed() || hasProduct.getAndSet(true)) {
      packed(isTransposed).multiply(x, result);
    } else {
      MatrixMath.multiply(entries(), isTransposed, x.values(), result.values());
    }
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
