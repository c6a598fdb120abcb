package org.visweep.linalg;

import java.util.Random;
import java.util.function.BiConsumer;
import org.apache.spark.ml.linalg.DenseVector;

/**
 * Lanczos's method for the largest eigenvalue of a symmetric map of norm at most 1. It keeps three
 * vectors: lost orthogonality repeats eigenvalues but does not move the largest (Paige, 1980).
 */
final class Lanczos {
  private static final double TOLERANCE = 1e-9;
  private static final double ROUNDING = 1e-15;
  private static final double WORK_LIMIT = 4e9;
  private static final int FEWEST_STEPS = 300;
  private static final int MOST_STEPS = 30_000;

  /** Few maps are done sooner, and on a small one a test costs many times as much as a step. */
  private static final int FIRST_CHECK = 16;

  private Lanczos() {}

  /**
   * The eigenvalue or, if the work limit comes first, the estimate plus its residual, which errs
   * upwards.
   *
   * @param map writes the image of its first argument into its second
   * @param cost the multiply-adds in one use of the map
   */
  static double largest(BiConsumer<DenseVector, DenseVector> map, int dim, double cost) {
    int limit = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, WORK_LIMIT / (cost + 4.0 * dim)));
    Estimate found = estimate(map, dim, limit);
    return found.value() + found.error();
  }

  /** Whether a few steps find an eigenvalue above a {@code level}. If so, there is one. */
  static boolean exceeds(BiConsumer<DenseVector, DenseVector> map, int dim, double level) {
    return estimate(map, dim, FEWEST_STEPS).value() > level;
  }

  /** A lower bound on the eigenvalue, and its residual unless that is negligible. */
  private record Estimate(double value, double error) {}

  private static Estimate estimate(BiConsumer<DenseVector, DenseVector> map, int dim, int limit) {
    Tridiagonal projected = new Tridiagonal();
    DenseVector previous = VectorMath.zeros(dim);
    DenseVector current = start(dim);
    DenseVector next = VectorMath.zeros(dim);
    double link = 0;
    int nextCheck = Math.min(dim, FIRST_CHECK);
    for (int step = 1; ; step++) {
      map.accept(current, next);
      VectorMath.addMultiple(-link, previous.values(), next.values());
      double entry = VectorMath.dot(current.values(), next.values());
      VectorMath.addMultiple(-entry, current.values(), next.values());
      projected.add(link, entry);
      link = VectorMath.norm(next.values());
      if (step == nextCheck || step == limit || link <= TOLERANCE) {
        double estimate = projected.largestEigenvalue();
        double residual = link * projected.lastEntryOfEigenvector(estimate);
        if (residual <= TOLERANCE * Math.abs(estimate) + ROUNDING) {
          return new Estimate(estimate, 0);
        }
        if (step == limit) {
          return new Estimate(estimate, residual);
        }
        nextCheck = step + 1 + step / 32;
      }
      VectorMath.scale(1 / link, next.values());
      DenseVector spare = previous;
      previous = current;
      current = next;
      next = spare;
    }
  }

  /** A unit vector with no structure. The Java specification fixes this generator's numbers. */
  private static DenseVector start(int dim) {
    Random random = new Random(1);
    double[] values = new double[dim];
    for (int i = 0; i < dim; i++) {
      values[i] = random.nextDouble() - 0.4;
    }
    VectorMath.scale(1 / VectorMath.norm(values), values);
    return new DenseVector(values);
  }
}
