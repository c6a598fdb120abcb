package org.visweep.set;

import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.linalg.VectorMath;

/** The whole space. */
public record WholeSpace() implements ConvexSet {
  @Override
  public void project(DenseVector point, DenseVector result) {
    VectorMath.copy(point.values(), result.values());
  }
}
