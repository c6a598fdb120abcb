package org.visweep.problem;

import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.PublicApi;

/** The operator {@code F} of a variational inequality. */
@FunctionalInterface
@PublicApi
public interface Operator {
  /**
   * Writes {@code F(point)} into {@code result}. The two are never the same vector, and {@code
   * point} must be left as it is.
   */
  void apply(DenseVector point, DenseVector result);

  /** Whether {@link #applyAll} is so much faster that runs should wait for each other. */
  default boolean gainsFromBlocks() {
    return false;
  }

  /** Applies {@code F} to the first {@code count} points, with the same bits as one by one. */
  default void applyAll(DenseVector[] points, DenseVector[] results, int count) {
    for (int k = 0; k < count; k++) {
      apply(points[k], results[k]);
    }
  }

  /**
   * The operator for one thread's own use. Threads may share an operator, so one that keeps scratch
   * space returns a fresh copy here.
   */
  default Operator forThread() {
    return this;
  }
}
