package org.visweep.linalg;

import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;

/** A dense matrix and the choice of its kernel. A small one starts on plain loops. */
final class DenseMap implements LinearMap {
  private static final long LARGE_ENTRIES = 400 * 400;
  static final long BLOCK_ENTRIES = 80 * 80;

  /** What a call of the plain loops costs besides its multiply-adds, in multiply-adds. */
  private static final long CALL_COST = 200;

  // A matrix that is this busy and this large is worth packing, if the Vector API is loaded anyway.
  private static final int MANY_PRODUCTS = 500;
  private static final int FAIR_ENTRIES = 32 * 32;

  private final int rows;
  private final int columns;

  // Kernels are immutable and interchangeable, so a thread may see a stale value of these fields.
  private Kernel kernel;
  private boolean settled;
  private int plainProducts;

  DenseMap(DenseMatrix matrix) {
    rows = matrix.numRows();
    columns = matrix.numCols();
    if (entries() >= LARGE_ENTRIES || VectorApiWarmup.isOver()) {
      kernel = fitsVectorKernel() ? new VectorKernel(matrix) : new PlainKernel(matrix);
      settled = true;
    } else {
      kernel = new PlainKernel(matrix);
    }
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public void multiply(DenseVector x, DenseVector result) {
    requireFit(x, result);
    if (!settled) {
      charge(1);
    }
    kernel.multiply(x.values(), result.values());
  }

  @Override
  public void multiplyAll(DenseVector[] xs, DenseVector[] results, int count) {
    for (int k = 0; k < count; k++) {
      requireFit(xs[k], results[k]);
    }
    if (!settled) {
      charge(count);
    }
    kernel.multiplyAll(xs, results, count);
  }

  @Override
  public boolean gainsFromBlocks() {
    return entries() >= BLOCK_ENTRIES;
  }

  /** A plug-in may bring any vector, and the kernels do not check each index. */
  private void requireFit(DenseVector x, DenseVector result) {
    if (x.values().length != columns || result.values().length != rows) {
      throw new IllegalArgumentException(
          "a %d by %d matrix cannot take %d entries to %d"
              .formatted(rows, columns, x.size(), result.size()));
    }
  }

  private void charge(int products) {
    VectorApiWarmup.spend(products * (entries() + CALL_COST));
    plainProducts += products;
    boolean isBusy = plainProducts > MANY_PRODUCTS && entries() >= FAIR_ENTRIES;
    if (VectorApiWarmup.isOver() || (isBusy && VectorApiWarmup.isApiLoaded())) {
      if (kernel instanceof PlainKernel plain && fitsVectorKernel()) {
        kernel = new VectorKernel(plain.matrix());
      }
      settled = true;
    }
  }

  private boolean fitsVectorKernel() {
    if (entries() >= LARGE_ENTRIES) {
      VectorModule.warnIfMissing();
    }
    return VectorModule.isUsable() && rows >= VectorShape.REGISTER_LENGTH && columns > 0;
  }

  private long entries() {
    return (long) rows * columns;
  }
}
