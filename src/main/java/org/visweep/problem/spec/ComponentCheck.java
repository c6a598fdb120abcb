package org.visweep.problem.spec;

import java.util.Locale;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.runtime.Breakdown;
import org.visweep.formula.runtime.ProblemAccess;
import org.visweep.input.Node;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.RandomStream;
import org.visweep.problem.SeededInstance;

/**
 * Checks that a problem's operator is the mean of its components. Papers often use their sum
 * instead.
 */
final class ComponentCheck {
  /**
   * The limit on the number of components times the dimension, above which the check is skipped.
   */
  private static final long MOST_WORK = 100_000_000;

  private ComponentCheck() {}

  /** Refuses the {@code entry} if the two differ at a random point near the start. */
  static void requireAgreement(
      SeededInstance seeded, ProblemAccess.Components components, Node.Mapping entry) {
    int dim = seeded.space().dim();
    if ((long) dim * components.count() > MOST_WORK) {
      return;
    }
    DenseVector point = new DenseVector(new RandomStream(0, "check").uniform(0, 1, dim));
    VectorMath.addScaled(point.values(), 1, seeded.start().values(), point.values());
    DenseVector image = VectorMath.zeros(dim);
    double[] mean = new double[dim];
    double largest = 0;
    try {
      for (int index = 1; index <= components.count(); index++) {
        components.component().apply(point, index, image);
        VectorMath.addScaled(mean, 1.0 / components.count(), image.values(), mean);
        largest = Math.max(largest, VectorMath.norm(image.values()));
      }
      seeded.instance().operator().forThread().apply(point, image);
    } catch (ArithmeticException | Breakdown undefinedThere) {
      return;
    }
    if (VectorMath.distance(mean, image.values()) > 1e-9 * largest) {
      throw entry
          .find("component")
          .orElse(entry)
          .error(
              String.format(
                  Locale.ROOT,
                  "the mean of the components is not the operator, which at one point is %.2f times"
                      + " as long; if F is their sum, multiply 'component' by their number",
                  VectorMath.norm(image.values()) / VectorMath.norm(mean)));
    }
  }
}
