package org.visweep.problem;

import java.util.Map;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.visweep.formula.check.Scope;
import org.visweep.formula.runtime.Values;
import org.visweep.set.ConvexSet;

/** The part of a problem that its own keys decide: the operator, and what is known about it. */
public interface ProblemGenerator {
  Space space();

  /**
   * The instance of a seed. This must be cheap, with costly parts built on first use.
   *
   * @param set the job's set, for a generator that needs it; it is put in place afterwards
   */
  Instance instance(long seed, ConvexSet set);

  /** Roughly the memory that building and holding one instance takes. */
  default long bytes() {
    return 0;
  }

  /** Whether {@code modulus} comes from the user's data, and so may turn out to be 0 or less. */
  default boolean hasDoubtfulModulus() {
    return false;
  }

  /** The names that the problem's maps may use. */
  default Scope scope() {
    return space().vectors();
  }

  /** The values behind {@link #scope}. */
  default Values values(long seed) {
    return space().values();
  }

  /** Adds the matrices among {@link #values}, which are the same for all seeds. */
  default void addMatrices(Values values) {}

  /** The matrices and vectors that define the operator, for export. */
  default Map<String, Matrix> data(long seed, ConvexSet set) {
    return Map.of();
  }

  /** What the point {@code x} means in the problem's own terms, for export. */
  default Map<String, Matrix> meaning(DenseVector x) {
    return Map.of();
  }

  static Matrix column(DenseVector vector) {
    return new DenseMatrix(vector.size(), 1, vector.values());
  }

  /** A matrix is held as given, packed for products, and once more while its norm is found. */
  static long bytes(Matrix matrix) {
    return matrix instanceof SparseMatrix sparse
        ? 3L * (Double.BYTES + Integer.BYTES) * sparse.values().length
        : denseBytes(matrix.numRows(), matrix.numCols());
  }

  static long denseBytes(long rows, long columns) {
    return 3 * Double.BYTES * rows * columns;
  }
}
