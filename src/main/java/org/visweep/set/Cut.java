package org.visweep.set;

import org.visweep.linalg.VectorMath;

/**
 * A half-space {@code {w : dot(normal, w − point) ≤ slack}} that a method sets anew in each
 * iteration. The point is kept, not folded into an offset, as that would round a thin cut away.
 */
public final class Cut {
  /** A normal is rescaled if its squares sum to less than this, or to more than the inverse. */
  public static final double LEAST_SQUARES = 1e-40;

  public static final double MOST_SQUARES = 1e40;

  final double[] normal;
  final double[] point;
  private double slack;
  private double squaredNorm;

  /** The whole space of {@code dim} entries. */
  public Cut(int dim) {
    normal = new double[dim];
    point = new double[dim];
  }

  /** Copies the arguments. A zero normal stands for the whole space. */
  public void set(double[] normal, double[] point, double slack) {
    VectorMath.copy(normal, this.normal);
    VectorMath.copy(point, this.point);
    this.slack = slack;
    squaredNorm = VectorMath.dot(normal, normal);
    if (squaredNorm < LEAST_SQUARES || squaredNorm > MOST_SQUARES) {
      double scale = scale(VectorMath.norm(normal));
      VectorMath.scale(scale, this.normal);
      this.slack *= scale;
      squaredNorm = VectorMath.dot(this.normal, this.normal);
    }
  }

  /**
   * The factor that keeps the squares of a normal of this {@code norm} from overflow and underflow.
   * It is a power of two, so it is exact.
   */
  public static double scale(double norm) {
    return Math.scalb(1.0, -Math.getExponent(norm));
  }

  /** Makes this the same half-space as {@code other}. */
  public void set(Cut other) {
    VectorMath.copy(other.normal, normal);
    VectorMath.copy(other.point, point);
    slack = other.slack;
    squaredNorm = other.squaredNorm;
  }

  /** The entries of its points. */
  public int dim() {
    return normal.length;
  }

  boolean isWholeSpace() {
    return squaredNorm == 0 || slack == Double.POSITIVE_INFINITY;
  }

  /** The length of the normal. */
  double norm() {
    return Math.sqrt(squaredNorm);
  }

  /** The signed distance of {@code w} beyond the boundary. */
  double distance(double[] w) {
    return excess(w) / norm();
  }

  /** How far {@link #distance} may be off because {@code w} and the point were rounded. */
  double rounding(double[] w) {
    double sum = Math.abs(slack);
    for (int i = 0; i < w.length; i++) {
      // Equal entries, as on a bound of a box, cancel exactly however large the normal is there.
      if (w[i] != point[i]) {
        sum += Math.abs(normal[i]) * (Math.abs(w[i]) + Math.abs(point[i]));
      }
    }
    return Math.ulp(1.0) * sum / norm();
  }

  void project(double[] v, double[] result) {
    double excess = isWholeSpace() ? 0 : excess(v);
    if (excess <= 0) {
      VectorMath.copy(v, result);
    } else {
      VectorMath.addScaled(v, -excess / squaredNorm, normal, result);
    }
  }

  private double excess(double[] w) {
    double sum = 0;
    for (int i = 0; i < w.length; i++) {
      sum += normal[i] * (w[i] - point[i]);
    }
    return sum - slack;
  }
}
