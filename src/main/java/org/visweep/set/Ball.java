package org.visweep.set;

import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.linalg.VectorMath;

/** The closed ball {@code ‖x − center‖ ≤ radius}. */
public record Ball(DenseVector center, double radius) implements ConvexSet {
  @Override
  public void project(DenseVector point, DenseVector result) {
    double[] offset = result.values();
    VectorMath.addScaled(point.values(), -1, center.values(), offset);
    double distance = VectorMath.norm(offset);
    if (distance <= radius) {
      VectorMath.copy(point.values(), result.values());
    } else {
      VectorMath.addScaled(center.values(), radius / distance, offset, result.values());
    }
  }
}
