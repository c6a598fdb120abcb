package org.visweep.job.claims;

import org.visweep.linalg.VectorMath;

/**
 * What two points say about an operator.
 *
 * @param length {@code norm(v - u)}
 * @param atU {@code dot(F(u), v - u)} over the length
 * @param atV {@code dot(F(v), v - u)} over the length
 * @param change {@code norm(F(v) - F(u))}
 * @param noise far more than rounding can do to those three
 */
record PointPair(
    SampledPoint u,
    SampledPoint v,
    double length,
    double atU,
    double atV,
    double change,
    double noise) {
  private static final double ROUNDING = 1e-10;

  static PointPair of(SampledPoint u, SampledPoint v) {
    double[] step = SampledPoint.difference(v.point(), u.point());
    double length = VectorMath.norm(step);
    double change = VectorMath.distance(v.image(), u.image());
    double points = VectorMath.norm(u.point()) + VectorMath.norm(v.point());
    double images = VectorMath.norm(u.image()) + VectorMath.norm(v.image());
    // Terms as large as the slope times the points may have cancelled in the images.
    return new PointPair(
        u,
        v,
        length,
        VectorMath.dot(u.image(), step) / length,
        VectorMath.dot(v.image(), step) / length,
        change,
        ROUNDING * (images + change / length * points));
  }
}
