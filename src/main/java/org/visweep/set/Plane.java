package org.visweep.set;

import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.linalg.VectorMath;

/** The hyperplane {@code dot(normal, x) = offset}, or the half-space below it. */
public record Plane(DenseVector normal, double squaredNorm, double offset, boolean equality)
    implements ConvexSet {
  static Plane of(double[] normal, double offset, boolean equality) {
    // Scaling by a power of two is exact, and keeps the squares from overflow and underflow.
    double scale = Math.scalb(1.0, -Math.getExponent(VectorMath.norm(normal)));
    double[] scaled = normal.clone();
    VectorMath.scale(scale, scaled);
    return new Plane(
        new DenseVector(scaled), VectorMath.dot(scaled, scaled), scale * offset, equality);
  }

  @Override
  public void project(DenseVector point, DenseVector result) {
    double excess = VectorMath.dot(normal.values(), point.values()) - offset;
    if (excess <= 0 && !equality) {
      VectorMath.copy(point.values(), result.values());
    } else {
      VectorMath.addScaled(point.values(), -excess / squaredNorm, normal.values(), result.values());
    }
  }
}
