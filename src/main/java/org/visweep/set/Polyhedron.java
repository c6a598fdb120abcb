package org.visweep.set;

import java.util.Arrays;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.linalg.Deadline;
import org.visweep.linalg.VectorMath;

/**
 * Projection onto a polyhedron by the dual active-set method of Goldfarb and Idnani (1983).
 *
 * <p>It starts from the active constraints of the last projection. While those stay the same, a
 * projection is two products with the normals and two triangular solves.
 */
final class Polyhedron implements ConvexSet {
  private static final double ROUNDING = 2 * Math.ulp(1.0);

  /** Each removal rounds the factors a little, so after this many they are built anew. */
  private static final int REMOVALS_BETWEEN_RESTARTS = 2000;

  private static final int NONE = -1;

  private final Constraints constraints;
  private final ActiveSetQr basis;
  private final DenseVector products;
  private final double[] excess;
  private final double[] normal;

  /** The last projection in which each constraint proved to follow from the active ones. */
  private final long[] impliedIn;

  // These four have an entry for each column of the basis.
  private final int[] active;
  private final double[] multipliers;
  private final double[] coordinates;
  private final double[] weights;

  private long projections;
  private int removals;
  private double tolerance;

  /** A constraint that contradicted the active ones, or NONE. */
  private int contradiction = NONE;

  private Polyhedron(Constraints constraints) {
    this.constraints = constraints;
    int capacity = Math.min(constraints.count(), constraints.dim());
    basis = new ActiveSetQr(constraints.dim(), capacity);
    products = VectorMath.zeros(constraints.generalCount());
    excess = new double[constraints.count()];
    normal = new double[constraints.dim()];
    impliedIn = new long[constraints.count()];
    active = new int[capacity];
    multipliers = new double[capacity];
    coordinates = new double[capacity];
    weights = new double[capacity];
  }

  /** The polyhedron, after one projection has shown that it is not empty. */
  static Polyhedron of(Constraints constraints) {
    Polyhedron trial = new Polyhedron(constraints);
    trial.project(VectorMath.zeros(constraints.dim()), VectorMath.zeros(constraints.dim()));
    if (trial.contradiction != NONE) {
      throw new EmptySetException(
          "the polyhedron is empty: "
              + constraints.name(trial.contradiction)
              + " contradicts the other constraints; check their signs and right sides");
    }
    return new Polyhedron(constraints);
  }

  @Override
  public Polyhedron forRun() {
    return new Polyhedron(constraints);
  }

  /** Drops the warm start, so that the next projection has the bits of a first one. */
  void restart() {
    removals = 0;
    basis.clear();
  }

  @Override
  public void project(DenseVector point, DenseVector result) {
    double[] x = result.values();
    double size = VectorMath.norm(point.values());
    if (!Double.isFinite(size)) {
      Arrays.fill(x, Double.NaN);
      return;
    }
    projections++;
    if (removals > REMOVALS_BETWEEN_RESTARTS) {
      restart();
    }
    VectorMath.copy(point.values(), x);
    constraints.measure(point, products, excess);
    tolerance = ROUNDING * size + Double.MIN_NORMAL;
    if (isAnyViolated()) {
      releaseSlackConstraints();
      basis.addCombination(coordinates, x);
      restoreFeasibility(result, size + absoluteSum(coordinates));
    }
    constraints.clamp(x);
  }

  /** Drops inequalities until no multiplier is negative, and leaves the move in the coordinates. */
  private void releaseSlackConstraints() {
    while (true) {
      findMoveOntoActivePlanes();
      basis.solve(coordinates, multipliers);
      int worst = NONE;
      double least = 0;
      for (int k = 0; k < basis.size(); k++) {
        multipliers[k] = -multipliers[k];
        if (multipliers[k] < least && !constraints.isEquality(active[k])) {
          least = multipliers[k];
          worst = k;
        }
      }
      if (worst == NONE) {
        return;
      }
      release(worst);
    }
  }

  private void findMoveOntoActivePlanes() {
    for (int k = 0; k < basis.size(); k++) {
      coordinates[k] = -excess[active[k]];
    }
    basis.solveTransposed(coordinates);
  }

  /** Adds violated constraints one by one; {@code reach} bounds the norm of the point so far. */
  private void restoreFeasibility(DenseVector result, double reach) {
    double size = reach;
    double[] x = result.values();
    int stepsPerTolerance = 10 * excess.length + 20;
    double rounding = ROUNDING;
    for (int step = 1; ; step++) {
      // Only rounding can make the method cycle, so a growing tolerance ends every cycle.
      if (step % stepsPerTolerance == 0) {
        rounding *= 16;
      }
      tolerance = rounding * size + Double.MIN_NORMAL;
      constraints.measure(result, products, excess);
      if (hasDrifted()) {
        findMoveOntoActivePlanes();
        basis.addCombination(coordinates, x);
        constraints.measure(result, products, excess);
      }
      for (int k = 0; k < basis.size(); k++) {
        excess[active[k]] = 0;
      }
      int violated = mostViolated();
      if (violated == NONE) {
        return;
      }
      enforce(violated, x);
      size = Math.max(size, reach + VectorMath.norm(x));
    }
  }

  private boolean hasDrifted() {
    for (int k = 0; k < basis.size(); k++) {
      if (Math.abs(excess[active[k]]) > tolerance) {
        return true;
      }
    }
    return false;
  }

  /** One that was active last time is mostly violated again, and then spares the search. */
  private boolean isAnyViolated() {
    return (basis.size() > 0 && excess[active[0]] > tolerance) || mostViolated() != NONE;
  }

  private int mostViolated() {
    int worst = NONE;
    double largest = tolerance;
    for (int i = 0; i < excess.length; i++) {
      double violation = constraints.isEquality(i) ? Math.abs(excess[i]) : excess[i];
      if (violation > largest && impliedIn[i] != projections) {
        largest = violation;
        worst = i;
      }
    }
    return worst;
  }

  /** Moves {@code x} onto a violated constraint, releasing those whose multipliers reach zero. */
  private void enforce(int constraint, double[] x) {
    double sign = Math.signum(excess[constraint]);
    double violation = Math.abs(excess[constraint]);
    double multiplier = 0;
    while (true) {
      Deadline.check();
      constraints.copyNormal(constraint, normal);
      double length = basis.split(normal, coordinates);
      basis.solve(coordinates, weights);
      // How much the rounding in the active constraints grows in this combination of them.
      double amplification = 1 + absoluteSum(weights);
      double noise = 4 * ROUNDING * amplification;
      boolean dependent = length <= noise || basis.size() == active.length;
      int blocking = firstToReachZero(sign, dependent ? noise : 0);
      boolean implied = multiplier == 0 && violation <= 4 * tolerance * amplification;
      if (dependent && (implied || blocking == NONE)) {
        impliedIn[constraint] = projections;
        if (!implied && contradiction == NONE) {
          contradiction = constraint;
        }
        return;
      }
      double full = dependent ? Double.POSITIVE_INFINITY : violation / (length * length);
      double partial = blocking == NONE ? full : multipliers[blocking] / (sign * weights[blocking]);
      double step = Math.max(0, Math.min(full, partial));
      for (int k = 0; k < basis.size(); k++) {
        multipliers[k] -= sign * step * weights[k];
      }
      multiplier += sign * step;
      if (!dependent) {
        VectorMath.addMultiple(-sign * step, normal, x);
        violation -= step * length * length;
      }
      if (blocking == NONE || (!dependent && full <= partial)) {
        active[basis.size()] = constraint;
        multipliers[basis.size()] = multiplier;
        basis.append(normal, length, coordinates);
        return;
      }
      release(blocking);
    }
  }

  /** The sum of the absolute values that belong to the columns of the basis. */
  private double absoluteSum(double[] values) {
    double sum = 0;
    for (int k = 0; k < basis.size(); k++) {
      sum += Math.abs(values[k]);
    }
    return sum;
  }

  private int firstToReachZero(double sign, double noise) {
    int first = NONE;
    double shortest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < basis.size(); k++) {
      double rate = sign * weights[k];
      if (rate > noise && !constraints.isEquality(active[k]) && multipliers[k] / rate < shortest) {
        shortest = multipliers[k] / rate;
        first = k;
      }
    }
    return first;
  }

  private void release(int position) {
    int following = basis.size() - position - 1;
    System.arraycopy(active, position + 1, active, position, following);
    System.arraycopy(multipliers, position + 1, multipliers, position, following);
    basis.remove(position);
    removals++;
  }
}
