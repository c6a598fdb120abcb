package org.visweep.linalg;

import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;

/**
 * A matrix laid out for products with vectors. Thread-safe.
 *
 * <p>Each entry of a product is summed in column order with fused multiply-adds, so its bits depend
 * neither on the machine nor on which other vectors are multiplied in the same call.
 */
public sealed interface LinearMap permits DenseMap, SparseRows {
  /** The map {@code x ↦ matrix x}. A sparse matrix stays sparse. */
  static LinearMap of(Matrix matrix) {
    return matrix instanceof DenseMatrix dense ? new DenseMap(dense) : SparseRows.of(matrix);
  }

  /** What {@link #gainsFromBlocks} says of a dense matrix with this many {@code entries}. */
  static boolean gainsFromBlocks(long entries) {
    return entries >= DenseMap.BLOCK_ENTRIES;
  }

  /** The length of a result. */
  int rows();

  /** The length of an argument. */
  int columns();

  /** Writes the product with {@code x} into {@code result}, which must be another vector. */
  void multiply(DenseVector x, DenseVector result);

  /** Multiplies the first {@code count} vectors. No result may be one of the arguments. */
  void multiplyAll(DenseVector[] xs, DenseVector[] results, int count);

  /** Whether {@link #multiplyAll} is much faster than as many calls of {@link #multiply}. */
  boolean gainsFromBlocks();
}
