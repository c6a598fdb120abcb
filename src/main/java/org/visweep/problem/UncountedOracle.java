package org.visweep.problem;

import java.util.Arrays;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.ProblemAccess;
import org.visweep.linalg.Deadline;
import org.visweep.linalg.VectorMath;
import org.visweep.penalty.Penalty;
import org.visweep.set.ConvexSet;
import org.visweep.set.SetShapes;

/** Evaluates {@code F} and the projection around given points. No method is charged for it. */
public final class UncountedOracle {
  private final ProblemAccess problem;
  private final Oracle oracle;

  /** A unit vector of unequal positive entries, which no structure of a problem singles out. */
  private final double[] direction;

  /** For a {@code problem} without noise, whose points have {@code dim} entries. */
  public UncountedOracle(ProblemAccess problem, int dim) {
    this.problem = problem;
    oracle = new Oracle(problem);
    direction = new RandomStream(0, "direction").uniform(0, 1, dim);
    VectorMath.scale(1 / VectorMath.norm(direction), direction);
  }

  /** {@code F(point)}, which is NaN where the operator throws. */
  public double[] image(double[] point) {
    DenseVector image = VectorMath.zeros(point.length);
    try {
      problem.operator().accept(new DenseVector(point), image);
    } catch (RuntimeException undefined) {
      Deadline.check();
      Arrays.fill(image.values(), Double.NaN);
    }
    return image.values();
  }

  /** Whether each entry is projected by itself, so that a long step rounds no other entry. */
  public static boolean isSeparable(ConvexSet set, @Nullable Penalty penalty) {
    return penalty == null && SetShapes.isBox(set);
  }

  boolean isSeparable() {
    return isSeparable(problem.set(), problem.penalty());
  }

  /** The projection of {@code point} onto the set. */
  public double[] projection(double[] point) {
    DenseVector projection = VectorMath.zeros(point.length);
    oracle.project(new DenseVector(point), projection);
    return projection.values();
  }

  /** The proximal map of {@code step} times the penalty, with the set. */
  public double[] prox(double[] point, double step) {
    DenseVector result = VectorMath.zeros(point.length);
    oracle.prox(new DenseVector(point), step, result);
    return result.values();
  }

  /** The point of the set that a move of this signed {@code length} leads to. */
  double[] beside(double[] point, double length) {
    return projection(VectorMath.plusScaled(point, length, direction));
  }

  /** How far {@code F} gets from its {@code image} within a {@code distance} of {@code point}. */
  public double variation(double[] point, double[] image, double distance) {
    double forward = VectorMath.distance(image(beside(point, distance)), image);
    double backward = VectorMath.distance(image(beside(point, -distance)), image);
    return Math.max(
        Double.isFinite(forward) ? forward : 0, Double.isFinite(backward) ? backward : 0);
  }
}
