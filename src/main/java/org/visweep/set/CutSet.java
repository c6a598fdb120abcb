package org.visweep.set;

import java.util.Arrays;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.linalg.VectorMath;

/**
 * A convex set cut by a half-space with unit normal {@code a}; two cuts are one of these inside
 * another. The projection of {@code v} is {@code P(v − t a)} for the least {@code t ≥ 0} that puts
 * it in the half-space.
 */
final class CutSet implements ConvexSet {
  private static final int MOST_TRIALS = 200;

  private final DenseVector shifted;
  private final SecantRootFinder root = new SecantRootFinder();
  private ConvexSet set = new WholeSpace();
  private Cut cut = new Cut(0);

  /** The last projection's {@code t}, which is the next one's first guess. */
  private double multiplier;

  CutSet(int dim) {
    shifted = VectorMath.zeros(dim);
  }

  /** Makes this the intersection of the arguments, keeping its warm start. */
  ConvexSet of(ConvexSet set, Cut cut) {
    this.set = set;
    this.cut = cut;
    return cut.isWholeSpace() ? set : this;
  }

  @Override
  public void project(DenseVector point, DenseVector result) {
    double size = VectorMath.norm(point.values()) + VectorMath.norm(cut.point);
    double gap = search(point, 0, size, result);
    if (gap > Intersection.NEGLIGIBLE_GAP * size) {
      throw new EmptySetException(
          "the half-spaces and the feasible set have no point in common; check the signs of the"
              + " normals");
    }
    if (gap > 0 && search(point, 2 * gap, size, result) > 0) {
      set.project(point, result);
    }
  }

  /**
   * Projects onto the set and the half-space widened by {@code margin}.
   *
   * @return 0, or the gap between the two if they do not meet
   */
  private double search(DenseVector v, double margin, double size, DenseVector result) {
    // From far out, the projection would lose the digits of v even where the cut is slack.
    double t = multiplier <= 1e3 * size ? multiplier : 0;
    double gap = Double.POSITIVE_INFINITY;
    multiplier = 0;
    root.restart();
    for (int trial = 1; trial <= MOST_TRIALS; trial++) {
      VectorMath.addScaled(v.values(), -t / cut.norm(), cut.normal, shifted.values());
      set.project(shifted, result);
      double distance = cut.distance(result.values()) - margin;
      if (!Double.isFinite(distance)) {
        Arrays.fill(result.values(), Double.NaN);
        return 0;
      }
      // Once cuts are as thin as the set's own rounding, the last multiplier is a better guide than
      // the distance, and keeps a method moving.
      double rounding = (trial == 1 ? 8 : 1) * cut.rounding(result.values());
      boolean exact = t == 0 ? distance <= 0 : Math.abs(distance) <= rounding;
      // The distance cannot rise with t, so if it seems to, the search has reached the level of
      // rounding.
      boolean noisy = root.contradicts(distance) && Math.abs(distance) <= 64 * Math.ulp(size + t);
      if (exact || root.isPinned() || (noisy && (root.isBounded() || t <= size))) {
        multiplier = t;
        return 0;
      }
      if (!root.isBounded()
          && distance > 0
          && (noisy || isOutOfReach(t, distance, gap, size + VectorMath.norm(result.values())))) {
        return Math.min(gap, distance);
      }
      gap = Math.min(gap, distance);
      t = root.next(t, distance, size);
    }
    return Math.max(gap, 0);
  }

  /**
   * Whether the distance has stopped falling although, by duality, no common point lies within
   * {@code sqrt(2 t distance)}, which is many times the size of the data.
   */
  private static boolean isOutOfReach(double t, double distance, double before, double size) {
    return t > 1e6 * size && distance > 0.999 * before && (t / size) * (distance / size) > 100;
  }
}
