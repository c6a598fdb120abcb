package org.visweep.set;

import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.linalg.VectorMath;

/**
 * Projects onto the intersection of one or two half-spaces and, if wanted, a convex set. It keeps
 * scratch space and a warm start, so each run needs its own.
 */
public final class Intersection {
  /** Unit normals that differ by less than this are parallel as far as their digits can tell. */
  private static final double PARALLEL = 8 * Math.ulp(1.0);

  /** A gap between sets below this share of the points' size is put down to rounding. */
  static final double NEGLIGIBLE_GAP = 1e-11;

  private final double[] across;
  private final CutSet inner;
  private final CutSet outer;

  /** An intersection of sets in {@code dim} entries. */
  public Intersection(int dim) {
    across = new double[dim];
    inner = new CutSet(dim);
    outer = new CutSet(dim);
  }

  /**
   * Writes the nearest point to {@code v} into {@code result}, which must be another vector.
   *
   * @throws EmptySetException if the sets miss each other by more than rounding
   */
  public void project(
      DenseVector v,
      Cut first,
      @Nullable Cut second,
      @Nullable ConvexSet within,
      DenseVector result) {
    if (within != null) {
      ConvexSet set = inner.of(within, first);
      (second == null ? set : outer.of(set, second)).project(v, result);
    } else if (second == null || second.isWholeSpace()) {
      first.project(v.values(), result.values());
    } else if (first.isWholeSpace()) {
      second.project(v.values(), result.values());
    } else {
      double beyondFirst = first.distance(v.values());
      double beyondSecond = second.distance(v.values());
      if (beyondFirst >= beyondSecond || Double.isNaN(beyondFirst)) {
        projectOntoBoth(v.values(), first, beyondFirst, second, result.values());
      } else {
        projectOntoBoth(v.values(), second, beyondSecond, first, result.values());
      }
    }
  }

  /**
   * The farther half-space is active at the answer, so this goes there first and then along its
   * boundary. The textbook's 2 by 2 system would lose twice the digits to a small angle.
   */
  private void projectOntoBoth(double[] v, Cut farther, double depth, Cut other, double[] result) {
    farther.project(v, result);
    double left = other.distance(result);
    if (!(depth > 0 && left > 0)) {
      return;
    }
    VectorMath.copy(other.normal, across);
    VectorMath.scale(1 / other.norm(), across);
    double cosine = 0;
    for (int pass = 0; pass < 2; pass++) {
      double share = VectorMath.dot(across, farther.normal) / farther.norm();
      VectorMath.addMultiple(-share / farther.norm(), farther.normal, across);
      cosine += share;
    }
    double sine = VectorMath.norm(across);
    double multiplier = left / (sine * sine);
    if (cosine > 0) {
      // The bound holds exactly, and stops a small sine from magnifying the rounding in "left".
      VectorMath.addMultiple(-Math.min(multiplier, depth / (1 + cosine)), across, result);
    } else if (sine <= PARALLEL) {
      if (left > NEGLIGIBLE_GAP * (VectorMath.norm(v) + VectorMath.norm(other.point) + depth)) {
        throw new EmptySetException(
            "the two half-spaces have no point in common; check the signs of their normals");
      }
    } else if (left > other.rounding(result) + farther.rounding(result) + Math.ulp(depth)) {
      VectorMath.addMultiple(-multiplier, across, result);
    }
  }
}
