package org.visweep.linalg.factor;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.svd.SvdImplicitQrDecompose_DDRM;
import org.ejml.dense.row.decomposition.svd.implicitqr.SvdImplicitQrAlgorithm_DDRM;
import org.visweep.linalg.Deadline;

/**
 * EJML's singular value decomposition of a matrix that is not wide, without the left vectors. Its
 * largest entry should be near 1.
 */
final class DenseSvd extends SvdImplicitQrDecompose_DDRM {
  /** The input, which the caller fills. A decomposition leaves it as it is. */
  final DMatrixRMaj matrix;

  DenseSvd(int rows, int columns) {
    super(
        /* compact= */ true,
        /* computeU= */ false,
        /* computeV= */ true,
        /* canUseTallBidiagonal= */ false);
    matrix = new DMatrixRMaj(rows, columns);
    qralg = new ReproducibleQr();
  }

  /** Finds the singular values alone, and returns whether that succeeded. */
  boolean findValues() {
    prefComputeV = false;
    return decompose(matrix);
  }

  /** Finds the values and the right singular vectors, and returns whether that succeeded. */
  boolean findVectors() {
    prefComputeV = true;
    return decompose(matrix);
  }

  /** Adds {@code weight v v'} to {@code sum}, for the right singular vector {@code k}. */
  void addOuterProduct(double weight, int k, DMatrixRMaj sum) {
    DMatrixRMaj vectors = getV(null, true);
    for (int i = 0; i < numCols; i++) {
      double factor = weight * vectors.unsafe_get(k, i);
      for (int j = 0; j < numCols; j++) {
        sum.data[i * numCols + j] += factor * vectors.unsafe_get(k, j);
      }
    }
  }

  /**
   * When convergence stalls, EJML rotates by a random angle. That would make the bits depend on
   * earlier decompositions and on the platform's cosine, so this takes a fixed shift instead.
   */
  private static final class ReproducibleQr extends SvdImplicitQrAlgorithm_DDRM {
    private static final int STEPS_BETWEEN_SHIFTS = 15;

    @Override
    public void exceptionShift() {
      double scale = Math.max(Math.abs(diag[x1]), Math.abs(off[x1])) + Double.MIN_NORMAL;
      performImplicitSingleStep(scale, 0.75 / ++numExceptional, false);
      nextExceptional += STEPS_BETWEEN_SHIFTS;
    }

    @Override
    public void incrementSteps() {
      Deadline.check();
      super.incrementSteps();
    }
  }
}
