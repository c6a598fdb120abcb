package org.visweep.linalg;

import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;

/**
 * A dense matrix and the choice of its kernel.
 *
 * <p>Loading the Vector API and compiling its loops takes some tenths of a second, which a short
 * job never earns back. So a small matrix starts on plain loops, and is packed for the Vector API
 * once the process has spent about that long in them.
 */
final class DenseMap implements LinearMap {
  private static final long LARGE_ENTRIES = 400 * 400;
  static final long BLOCK_ENTRIES = 80 * 80;
  private static final long PATIENCE = 400_000_000;

  /** What a call of the plain loops costs besides its multiply-adds, in multiply-adds. */
  private static final long CALL_COST = 200;

  /** Work done in plain loops. Threads may lose each other's updates, which only delays packing. */
  private static long plainWork;

  private final int rows;
  private final int columns;

  // Kernels are immutable and interchangeable, so a thread may see a stale value of either field.
  private Kernel kernel;
  private boolean settled;

  DenseMap(DenseMatrix matrix) {
    rows = matrix.numRows();
    columns = matrix.numCols();
    if (entries() >= LARGE_ENTRIES || plainWork >= PATIENCE) {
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
    if (!settled) {
      charge(1);
    }
    kernel.multiply(x.values(), result.values());
  }

  @Override
  public void multiplyAll(DenseVector[] xs, DenseVector[] results, int count) {
    if (!settled) {
      charge(count);
    }
    kernel.multiplyAll(xs, results, count);
  }

  @Override
  public boolean gainsFromBlocks() {
    return entries() >= BLOCK_ENTRIES;
  }

  private void charge(int products) {
    if (spend(products * (entries() + CALL_COST))) {
      if (kernel instanceof PlainKernel plain && fitsVectorKernel()) {
        kernel = new VectorKernel(plain.matrix());
      }
      settled = true;
    }
  }

  private static boolean spend(long work) {
    plainWork += work;
    return plainWork >= PATIENCE;
  }

  private boolean fitsVectorKernel() {
    if (entries() >= LARGE_ENTRIES) {
      VectorModule.warnIfMissing();
    }
    return VectorModule.isUsable() && rows >= VectorShape.LANES && columns > 0;
  }

  private long entries() {
    return (long) rows * columns;
  }
}
