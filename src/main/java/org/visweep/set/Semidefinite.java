package org.visweep.set;

import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.linalg.factor.SymmetricEigenvalues;

/**
 * The symmetric positive semidefinite matrices, among all square ones stored by columns. The
 * nearest is the symmetric part without its negative eigenvalues (Higham, 1988).
 */
public final class Semidefinite implements ColdStart.Memoryless {
  private final int side;
  private final SymmetricEigenvalues eigenvalues;

  /**
   * The set for points of {@code side * side} entries.
   *
   * @throws EmptySetException if the side is less than 1
   */
  public Semidefinite(int side) {
    if (side < 1) {
      throw new EmptySetException("the matrix has " + side + " rows; give 1 or more");
    }
    this.side = side;
    eigenvalues = new SymmetricEigenvalues(side);
  }

  @Override
  public void project(DenseVector point, DenseVector result) {
    if (point.size() != (long) side * side) {
      throw new IllegalArgumentException(point.size() + " entries are not a square of " + side);
    }
    eigenvalues.positivePart(point.values(), result.values());
  }

  @Override
  public ConvexSet forRun() {
    return new Semidefinite(side);
  }
}
