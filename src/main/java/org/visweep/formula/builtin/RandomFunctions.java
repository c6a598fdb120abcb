package org.visweep.formula.builtin;

import java.util.List;
import java.util.Random;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Term;

/** The functions that draw a point of the space. */
final class RandomFunctions {
  static final List<Builtin> ALL =
      List.of(
          distribution(
              "uniform",
              "a, b",
              "a random point, each entry between `a` and `b`",
              (a, b, random) -> a + (b - a) * random.nextDouble()),
          distribution(
              "normal",
              "mean, sd",
              "a random point with Gaussian entries",
              (mean, sd, random) -> mean + sd * random.nextGaussian()));

  /** Draws one entry, given those of the two arguments. */
  @FunctionalInterface
  private interface Distribution {
    double draw(double first, double second, Random random);
  }

  private RandomFunctions() {}

  private static Builtin distribution(
      String name, String usage, String meaning, Distribution distribution) {
    FunctionKernel kernel =
        (arguments, result) -> {
          double[] first = arguments.vector(0);
          double[] second = arguments.vector(1);
          Random random = arguments.random();
          for (int i = 0; i < result.length; i++) {
            result[i] = distribution.draw(first[i], second[i], random);
          }
        };
    return new Builtin(
        name,
        Builtin.Signature.of(usage),
        meaning,
        Effect.RANDOM,
        call ->
            new Term.KernelCall(
                name, kernel, true, List.of(call.point(0), call.point(1)), call.pointType()));
  }
}
