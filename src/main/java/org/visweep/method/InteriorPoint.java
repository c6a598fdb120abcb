package org.visweep.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.visweep.linalg.MatrixMath;
import org.visweep.linalg.Triplets;
import org.visweep.linalg.VectorMath;

/**
 * Mehrotra's predictor-corrector method (1992) for a mixed linear complementarity problem. Each
 * finite bound has a slack and a multiplier, whose products go to 0 together. A small multiple of
 * the identity keeps the pivots on the diagonal safe (Friedlander and Orban, 2012).
 */
final class InteriorPoint implements Method.Iteration {
  /**
   * How a run is made.
   *
   * @param spread how many times as far from the bounds it starts as seems needed. The steps stay
   *     short if the solution is much larger than the start
   * @param leastRegularisation too little spoils the factors of a degenerate problem, and too much
   *     stalls an ill-conditioned one
   * @param boundedShare the share of the regularisation that an entry with a bound gets. With all
   *     of it, the entry cannot follow a long and nearly level edge
   */
  record Setting(double spread, double leastRegularisation, double boundedShare) {}

  /** In the order in which they are worth trying. */
  static final List<Setting> SETTINGS =
      List.of(
          new Setting(1, 1e-12, 1),
          new Setting(1e4, 1e-12, 1),
          new Setting(1, 1e-12, 1e-6),
          new Setting(1e8, 1e-15, 1),
          new Setting(1, 1e-10, 1));

  private static final double FIRST_REGULARISATION = 1e-9;

  // The regularisation falls after a solve with a residual below the first, and rises above the
  // second.
  private static final double ACCURATE = 1e-10;
  private static final double INACCURATE = 1e-4;

  /** The share of the way to the boundary that a step goes. */
  private static final double DAMPING = 0.995;

  /** A predictor that goes less far than this says less about the products' second-order terms. */
  private static final double TRUSTED_STEP = 0.3;

  private static final int MOST_CORRECTIONS = 2;

  /** Beyond this {@link #gap} it gains only rounding. */
  private static final double LEAST_GAP = 1e-24;

  /** The residual that rounding may leave, as a share of the problem's offset. */
  private static final double LEAST_RESIDUAL = 1e-12;

  /**
   * The changes of the point, the slacks and the multipliers, and the relative error of their
   * solve.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Direction(double[] x, double[] slacks, double[] multipliers, double error) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Factored(SparseMatrix matrix, double[] diagonal, UnaryOperator<double[]> solver) {
    /**
     * The relative residual of a solve. Rows near a bound are divided by their large diagonal, or
     * their right sides would hide the errors in all others.
     */
    double error(double[] solution, double[] side) {
      double[] miss = VectorMath.plusScaled(side, -1, MatrixMath.times(matrix, solution));
      return weightedNorm(miss) / (weightedNorm(side) + Double.MIN_NORMAL);
    }

    private double weightedNorm(double[] rows) {
      double[] weighted = new double[rows.length];
      Arrays.setAll(weighted, i -> rows[i] / Math.max(1, diagonal[i]));
      return VectorMath.norm(weighted);
    }
  }

  private final RunContext context;
  private final NewtonSystems systems;
  private final MixedComplementarity problem;

  // For each finite bound: its entry, 1 if it is a lower one and else -1, and its value.
  private final int[] entries;
  private final double[] signs;
  private final double[] bounds;

  private final double[] x;
  private final double[] slacks;
  private final double[] multipliers;

  /** F less the multipliers, and each slack's distance from what it should be. */
  private final double[] dualResidual;

  private final double[] slackResidual;
  private double regularisation = FIRST_REGULARISATION;

  /** The share of the first residuals that is left, and the first mean of the products. */
  private double infeasibility = 1;

  private final double firstGap;
  private final Setting setting;

  /** A run on a {@code problem}, which starts from a point of its own. */
  InteriorPoint(
      RunContext context, NewtonSystems systems, MixedComplementarity problem, Setting setting) {
    this.setting = setting;
    this.context = context;
    this.systems = systems;
    this.problem = problem;
    int dim = problem.offset().length;
    int[] sides =
        IntStream.range(0, 2 * dim)
            .filter(side -> !isFixed(side / 2) && Double.isFinite(bound(side)))
            .toArray();
    entries = Arrays.stream(sides).map(side -> side / 2).toArray();
    signs = Arrays.stream(sides).mapToDouble(side -> side % 2 == 0 ? 1 : -1).toArray();
    bounds = Arrays.stream(sides).mapToDouble(this::bound).toArray();
    x = new double[dim];
    dualResidual = new double[dim];
    slacks = new double[sides.length];
    multipliers = new double[sides.length];
    slackResidual = new double[sides.length];
    start(setting.spread());
    firstGap = meanProduct(slacks, multipliers);
  }

  private double bound(int side) {
    return (side % 2 == 0 ? problem.lower() : problem.upper())[side / 2];
  }

  private boolean isFixed(int entry) {
    return problem.lower()[entry] == problem.upper()[entry];
  }

  /** One regularised Newton step from the point nearest to 0, shifted into the interior. */
  private void start(double spread) {
    Arrays.setAll(x, i -> Math.min(Math.max(0, problem.lower()[i]), problem.upper()[i]));
    double[] diagonal = new double[x.length];
    Arrays.fill(diagonal, 1e-6);
    Arrays.stream(entries).forEach(entry -> diagonal[entry] = 1);
    evaluate();
    VectorMath.addMultiple(-1, factor(diagonal).solver().apply(withoutFixed(dualResidual)), x);
    evaluate();
    double violation = 0;
    for (int k = 0; k < entries.length; k++) {
      slacks[k] = signs[k] * (x[entries[k]] - bounds[k]);
      multipliers[k] = signs[k] * dualResidual[entries[k]];
      violation = Math.max(violation, Math.max(-slacks[k], Math.abs(multipliers[k])));
    }
    double shift = spread * (violation > 0 ? violation : 1);
    for (int k = 0; k < entries.length; k++) {
      slacks[k] = Math.max(slacks[k], 0) + shift;
      // A bound that is far away must not dominate the mean of the products.
      multipliers[k] = (Math.max(multipliers[k], 0) + shift) * Math.min(1, 10 * shift / slacks[k]);
    }
  }

  @Override
  public void advance(DenseVector unused, DenseVector next) {
    evaluate();
    double[] diagonal = new double[x.length];
    Arrays.fill(diagonal, regularisation);
    Arrays.stream(entries).forEach(i -> diagonal[i] = setting.boundedShare() * regularisation);
    for (int k = 0; k < entries.length; k++) {
      dualResidual[entries[k]] -= signs[k] * multipliers[k];
      slackResidual[k] = signs[k] * (x[entries[k]] - bounds[k]) - slacks[k];
      diagonal[entries[k]] += multipliers[k] / slacks[k];
    }
    Direction direction = corrected(factor(diagonal));
    double step = Math.min(1, DAMPING * longestStep(direction));
    if (step > 0 && direction.error() < INACCURATE && RunContext.isBounded(direction.x())) {
      VectorMath.addMultiple(step, direction.x(), x);
      VectorMath.addMultiple(step, direction.slacks(), slacks);
      VectorMath.addMultiple(step, direction.multipliers(), multipliers);
      infeasibility *= 1 - step;
      regularisation =
          Math.max(
              direction.error() < ACCURATE ? regularisation / 10 : regularisation,
              setting.leastRegularisation());
    } else {
      regularisation *= 100;
    }
    context.project(new DenseVector(Arrays.copyOf(x, context.dim())), next);
  }

  private void evaluate() {
    context.oracle().charge(problem.matrix().numActives());
    VectorMath.copy(problem.apply(x), dualResidual);
  }

  /** Mehrotra's corrector, and then those of Gondzio (1996) while they lengthen the step. */
  private Direction corrected(Factored system) {
    double[] targets = new double[entries.length];
    Direction predictor = direction(system, targets);
    double predicted = Math.min(1, longestStep(predictor));
    double gap = meanProduct(slacks, multipliers);
    double share = gapAfter(predictor, predicted) / gap;
    double aim = share * share * share * gap;
    double trust = Math.min(1, predicted / TRUSTED_STEP);
    Arrays.setAll(targets, k -> aim - trust * predictor.slacks()[k] * predictor.multipliers()[k]);
    Direction best = direction(system, targets);
    for (int round = 0; round < MOST_CORRECTIONS && longestStep(best) < 0.9; round++) {
      double reach = Math.min(1, 1.5 * longestStep(best) + 0.1);
      for (int k = 0; k < targets.length; k++) {
        double product =
            (slacks[k] + reach * best.slacks()[k])
                * (multipliers[k] + reach * best.multipliers()[k]);
        targets[k] +=
            Math.max(Math.min(Math.max(product, aim / 10), 10 * aim) - product, -10 * aim);
      }
      Direction centred = direction(system, targets);
      if (!(longestStep(centred) > 1.01 * longestStep(best) && centred.error() < INACCURATE)) {
        break;
      }
      best = centred;
    }
    return best;
  }

  /** How far it has to go, as a share of the way from its start. */
  @Override
  public double gap() {
    double products = entries.length == 0 ? 0 : meanProduct(slacks, multipliers) / firstGap;
    return Math.max(LEAST_GAP, Math.max(infeasibility, products));
  }

  /**
   * Whether another start would not help. The gap alone does not say so, since the regularisation
   * can hold a run short of the solution while the products go to 0.
   */
  boolean hasConverged() {
    return gap() <= LEAST_GAP
        && VectorMath.norm(withoutFixed(dualResidual))
            <= LEAST_RESIDUAL * VectorMath.norm(problem.offset());
  }

  /** Factors the matrix plus a {@code diagonal}, with the identity for the fixed entries. */
  private Factored factor(double[] diagonal) {
    Triplets system = new Triplets(x.length, x.length, problem.matrix().numActives() + x.length);
    MatrixMath.forEachEntry(
        problem.matrix(), (i, j, value) -> system.add(i, j, isFixed(i) || isFixed(j) ? 0 : value));
    IntStream.range(0, x.length).forEach(i -> system.add(i, i, isFixed(i) ? 1 : diagonal[i]));
    SparseMatrix built = system.build();
    return new Factored(built, diagonal, systems.factor(built, 0));
  }

  private double[] withoutFixed(double[] right) {
    return IntStream.range(0, x.length).mapToDouble(i -> isFixed(i) ? 0 : right[i]).toArray();
  }

  /** Newton's direction toward residuals of 0, and these {@code targets} for the products. */
  private Direction direction(Factored system, double[] targets) {
    double[] right = Arrays.stream(dualResidual).map(entry -> -entry).toArray();
    for (int k = 0; k < entries.length; k++) {
      right[entries[k]] += signs[k] * multiplierChange(k, targets[k], slackResidual[k]);
    }
    double[] side = withoutFixed(right);
    double[] change = system.solver().apply(side);
    double[] ofSlacks = new double[entries.length];
    double[] ofMultipliers = new double[entries.length];
    for (int k = 0; k < entries.length; k++) {
      ofSlacks[k] = signs[k] * change[entries[k]] + slackResidual[k];
      ofMultipliers[k] = multiplierChange(k, targets[k], ofSlacks[k]);
    }
    return new Direction(change, ofSlacks, ofMultipliers, system.error(change, side));
  }

  private double multiplierChange(int k, double target, double slackChange) {
    return (target - multipliers[k] * slackChange) / slacks[k] - multipliers[k];
  }

  /** The step at which a slack or a multiplier reaches 0. */
  private double longestStep(Direction direction) {
    double steepest = 0;
    for (int k = 0; k < entries.length; k++) {
      steepest =
          Math.max(
              steepest,
              Math.max(
                  -direction.slacks()[k] / slacks[k],
                  -direction.multipliers()[k] / multipliers[k]));
    }
    return 1 / steepest;
  }

  private double gapAfter(Direction direction, double step) {
    return meanProduct(
        VectorMath.plusScaled(slacks, step, direction.slacks()),
        VectorMath.plusScaled(multipliers, step, direction.multipliers()));
  }

  private static double meanProduct(double[] slacks, double[] multipliers) {
    return VectorMath.dot(slacks, multipliers) / slacks.length;
  }
}
