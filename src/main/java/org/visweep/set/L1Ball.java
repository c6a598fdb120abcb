package org.visweep.set;

import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.linalg.VectorMath;

/**
 * The ball {@code sum(abs(x − center)) ≤ radius}. From outside, the distances to the center are
 * projected onto a simplex, and keep their signs.
 */
public final class L1Ball implements ColdStart.Memoryless {
  private final DenseVector center;
  private final double radius;
  private final ConvexSet face;
  private final DenseVector distances;

  /**
   * The ball around {@code center}.
   *
   * @throws EmptySetException if the center is not finite, or the radius not 0 or more
   */
  public L1Ball(DenseVector center, double radius) {
    if (!VectorMath.isFinite(center.values())) {
      throw new EmptySetException("'center' is not finite; give finite numbers");
    }
    if (!(radius >= 0)) {
      throw new EmptySetException("the ball is empty: 'radius' is " + radius + "; give 0 or more");
    }
    this.center = center;
    this.radius = radius;
    face = Sets.simplex(Math.min(radius, Double.MAX_VALUE));
    distances = VectorMath.zeros(center.size());
  }

  public DenseVector center() {
    return center;
  }

  public double radius() {
    return radius;
  }

  @Override
  public void project(DenseVector point, DenseVector result) {
    double[] from = point.values();
    double[] to = result.values();
    double[] middle = center.values();
    double[] apart = distances.values();
    double sum = 0;
    for (int i = 0; i < from.length; i++) {
      apart[i] = Math.abs(from[i] - middle[i]);
      sum += apart[i];
    }
    if (sum <= radius) {
      VectorMath.copy(from, to);
      return;
    }
    face.project(distances, result);
    for (int i = 0; i < from.length; i++) {
      to[i] = from[i] < middle[i] ? middle[i] - to[i] : middle[i] + to[i];
    }
  }

  @Override
  public ConvexSet forRun() {
    return new L1Ball(center, radius);
  }
}
