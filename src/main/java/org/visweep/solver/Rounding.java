package org.visweep.solver;

import java.util.Random;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.VectorMath;

/**
 * Finds the residual that rounding hides at a large iterate. There {@code x − F(x)} may round to
 * {@code x}, and {@code F} itself may round to 0, so that any point passes for a solution.
 */
final class Rounding {
  /** The relative spacing of doubles. */
  static final double EPSILON = Math.ulp(1.0);

  /** A quantity within this many roundings of another may be nothing but rounding. */
  static final double MARGIN = 1024;

  private static final double STEP_FACTOR = 0x1p16;

  /** A relative perturbation that is far above rounding, but still local. */
  private static final double PERTURBATION = 0x1p-20;

  /** A response below this share of the usual one counts as none. */
  private static final double FLAT = 0x1p-24;

  private final Oracle oracle;
  private final double[] x;
  private final double[] image;
  private final double size;
  private final DenseVector moved;
  private final DenseVector projected;

  private Rounding(VectorBuffer point, Oracle oracle) {
    this.oracle = oracle;
    x = point.values();
    image = point.exactImage();
    size = VectorMath.norm(x);
    moved = VectorMath.zeros(x.length);
    projected = VectorMath.zeros(x.length);
  }

  /**
   * The largest residual that there is reason to suspect at {@code point}, whose image is known.
   *
   * @param oracle one that never waits, and that no run uses
   * @param negligible a residual up to this need not be found
   */
  static double hiddenResidual(VectorBuffer point, Oracle oracle, double negligible) {
    Rounding rounding = new Rounding(point, oracle);
    double found = rounding.fromLongerSteps(negligible);
    return found > negligible ? found : Math.max(found, rounding.fromOperator(negligible));
  }

  /**
   * {@code ‖x − P(x − s F(x))‖ / s} does not grow with {@code s} (Gafni and Bertsekas, 1984), so
   * each longer step gives a lower bound on the residual, with {@code s} times less rounding in it.
   */
  private double fromLongerSteps(double negligible) {
    double imageNorm = VectorMath.norm(image);
    double finest = Math.max(negligible, EPSILON * EPSILON * imageNorm) / STEP_FACTOR;
    double bound = 0;
    double step = 1;
    while (imageNorm > 0
        && EPSILON * size > step * Math.max(finest, bound / STEP_FACTOR)
        && step < 1e290) {
      step *= STEP_FACTOR;
      VectorMath.addScaled(x, -step, image, moved.values());
      oracle.prox(moved, step, projected);
      bound = Math.max(bound, VectorMath.distance(x, projected.values()) / step);
    }
    return bound;
  }

  /**
   * How much {@code F} changes with the last digit of {@code x}, or 0 if that does not matter. It
   * matters where the iterate has run off along a ray, on which neither {@code F} nor {@code C}
   * holds it; at a large solution, one of them resists a move along that ray.
   */
  private double fromOperator(double negligible) {
    Random random = new Random(1);
    for (int i = 0; i < x.length; i++) {
      moved.values()[i] = x[i] * (1 + PERTURBATION * (2 * random.nextDouble() - 1));
    }
    double usual = response();
    double noise = usual * (EPSILON / PERTURBATION);
    return noise > negligible && !resists(PERTURBATION, usual) && !resists(-PERTURBATION, usual)
        ? noise
        : 0;
  }

  private boolean resists(double share, double usual) {
    VectorMath.addScaled(x, share, x, moved.values());
    return !(response() <= FLAT * usual)
        || VectorMath.distance(moved.values(), projected.values()) > FLAT * PERTURBATION * size;
  }

  /** How far {@code F} at the projection of the moved point is from {@code F(x)}. */
  private double response() {
    oracle.project(moved, projected);
    VectorBuffer near = new VectorBuffer(projected.values());
    oracle.peek(near);
    return VectorMath.distance(near.image().values(), image);
  }
}
