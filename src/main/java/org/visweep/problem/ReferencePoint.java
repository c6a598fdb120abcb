package org.visweep.problem;

import java.util.List;
import org.visweep.linalg.VectorMath;

/**
 * What gives an instance its units, for the relative stop rule: a point of the set, and the value
 * of {@code F} there. It is the point nearest to 0, unless {@code F} is 0 or undefined there.
 *
 * @param force the norm of the {@code image}
 * @param isZeroSolution whether 0 solves the problem, so that {@code x} may have no size of its own
 * @param zeroScale the norm of the start's projection if so, and else 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ReferencePoint(
    double[] point, double[] image, double force, boolean isZeroSolution, double zeroScale) {
  /** A share of a length that is a few thousand roundings of it. */
  private static final double TINY = 0x1p-40;

  static ReferencePoint of(UncountedOracle problem, double[] start) {
    double[] nearest = problem.projection(new double[start.length]);
    double[] image = problem.image(nearest);
    // A start far outside the set says nothing about the size of its points.
    double inside = VectorMath.norm(problem.projection(start));
    double size = inside > 0 ? inside : VectorMath.norm(start);
    double length = size > 0 ? size : 1;
    boolean vanishes = vanishes(problem, nearest, image, length);
    boolean isZeroSolution =
        VectorMath.norm(nearest) == 0 && (vanishes || isHeldAtZero(problem, image, length));
    double[] point = nearest;
    if (vanishes || !VectorMath.isFinite(image)) {
      double reach = Math.max(length, VectorMath.norm(nearest));
      for (double[] other :
          List.of(problem.beside(nearest, reach), problem.beside(nearest, -reach), start)) {
        point = other;
        image = problem.image(other);
        if (VectorMath.isFinite(image) && !vanishes(problem, other, image, length)) {
          break;
        }
      }
    }
    return new ReferencePoint(
        point, image, VectorMath.norm(image), isZeroSolution, isZeroSolution ? size : 0);
  }

  /** Whether the {@code image} of a {@code point} is 0, or nothing but rounding. */
  private static boolean vanishes(
      UncountedOracle problem, double[] point, double[] image, double length) {
    double force = VectorMath.norm(image);
    if (force == 0) {
      return true;
    }
    double size = VectorMath.norm(point);
    double distance = TINY * (size > 0 ? size : length);
    double variation = problem.variation(point, image, distance);
    // At 0, an operator that is merely in small units still responds to a much smaller move.
    return force <= variation
        && (size > 0 || problem.variation(point, image, distance * force / variation / 1024) == 0);
  }

  /** Whether a step of this {@code length} against the {@code image} of 0 leads back to 0. */
  private static boolean isHeldAtZero(UncountedOracle problem, double[] image, double length) {
    if (!VectorMath.isFinite(image)) {
      return false;
    }
    double step = length / VectorMath.norm(image);
    double[] moved = VectorMath.plusScaled(new double[image.length], -step, image);
    return VectorMath.norm(problem.prox(moved, step))
        <= (problem.isSeparable() ? 0 : TINY * length);
  }
}
