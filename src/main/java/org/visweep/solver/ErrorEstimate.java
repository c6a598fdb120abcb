package org.visweep.solver;

import static org.visweep.linalg.VectorMath.addMultiple;
import static org.visweep.linalg.VectorMath.distance;
import static org.visweep.linalg.VectorMath.dot;
import static org.visweep.linalg.VectorMath.norm;
import static org.visweep.linalg.VectorMath.plusScaled;
import static org.visweep.linalg.VectorMath.scale;

import java.util.Arrays;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.UncountedOracle;

/**
 * Estimates how far a point with a small residual is from a solution, by the length of a Newton
 * step. That is long where the problem is ill-conditioned, or where the iterate follows an operator
 * that fades without reaching 0.
 *
 * <p>The equation is Robinson's normal map, {@code w − prox(w) + step F(prox(w)) = 0}, which needs
 * {@code F} only inside the set. Its derivative is taken by differences.
 */
final class ErrorEstimate {
  private static final int MOST_DIRECTIONS = 16;

  /** The memory for the Krylov basis, so that a huge problem uses fewer directions. */
  private static final int MOST_ENTRIES = 1 << 24;

  /** The share of the residual that the Newton step may leave. */
  private static final double REDUCTION = 1e-2;

  /** The root of the spacing of doubles, which is the best relative step for a difference. */
  private static final double DIFFERENCE = 0x1p-26;

  /** The longest step against F, as a multiple of the norm of x. */
  private static final double LONGEST_STEP = 1024;

  private final UncountedOracle problem;
  private final double step;
  private final double[] w;
  private final double[] value;

  private ErrorEstimate(UncountedOracle problem, double[] x, double[] image, double step) {
    this.problem = problem;
    this.step = step;
    w = plusScaled(x, -step, image);
    value = normalMap(w);
  }

  /**
   * The distance from {@code x} to a solution, or NaN if {@code F} is undefined nearby.
   *
   * @param slope about the Lipschitz constant of {@code F} at {@code x}
   */
  static double of(UncountedOracle problem, double[] x, double[] image, double slope) {
    double step = Math.min(1 / slope, LONGEST_STEP * norm(x) / norm(image));
    ErrorEstimate estimate = new ErrorEstimate(problem, x, image, Double.isFinite(step) ? step : 1);
    double[] root = estimate.newtonPoint();
    if (VectorMath.isFinite(root)) {
      return distance(problem.prox(root, estimate.step), x);
    }
    return VectorMath.hasNaN(root) ? Double.NaN : Double.POSITIVE_INFINITY;
  }

  /** By the simpler GMRES of Walker and Zhou (1994). It is infinite if the equation is singular. */
  private double[] newtonPoint() {
    int most = Math.min(w.length, Math.min(MOST_DIRECTIONS, Math.max(2, MOST_ENTRIES / w.length)));
    double enough = Math.max(REDUCTION * norm(value), Rounding.MARGIN * Rounding.EPSILON * norm(w));
    double[] root = w.clone();
    double[] left = value.clone();
    double[][] moves = new double[most][];
    double[][] changes = new double[most][];
    for (int k = 0; k < most && !(norm(left) <= enough); k++) {
      double[] move = (k == 0 ? left : changes[k - 1]).clone();
      scale(1 / norm(move), move);
      double[] change = derivative(move);
      for (int j = 0; j < k; j++) {
        double part = dot(change, changes[j]);
        addMultiple(-part, changes[j], change);
        addMultiple(-part, moves[j], move);
      }
      double length = norm(change);
      if (!(length > 0 && Double.isFinite(length))) {
        Arrays.fill(root, length == 0 ? Double.POSITIVE_INFINITY : Double.NaN);
        break;
      }
      scale(1 / length, change);
      scale(1 / length, move);
      double share = dot(left, change);
      addMultiple(-share, change, left);
      addMultiple(-share, move, root);
      moves[k] = move;
      changes[k] = change;
    }
    return root;
  }

  private double[] derivative(double[] direction) {
    double length = DIFFERENCE * norm(w);
    double[] change = plusScaled(normalMap(plusScaled(w, length, direction)), -1, value);
    scale(1 / length, change);
    return change;
  }

  private double[] normalMap(double[] point) {
    if (!VectorMath.isFinite(point)) {
      return point;
    }
    double[] inside = problem.prox(point, step);
    return plusScaled(plusScaled(point, -1, inside), step, problem.image(inside));
  }
}
