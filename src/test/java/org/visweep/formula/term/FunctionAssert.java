package org.visweep.formula.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** Checks a function of one number against a reference, and against {@link StrictMath}. */
final class FunctionAssert {
  /** Points in each sample. A longer search for the worst error sets this property. */
  static final int POINTS = Integer.getInteger("visweep.points", 400);

  /** The edges of the doubles, and NaNs of either sign whose payloads would pass for exponents. */
  static final double[] SPECIAL =
      DoubleStream.of(
              0,
              Double.MIN_VALUE,
              Double.MIN_NORMAL,
              Double.MAX_VALUE,
              Double.POSITIVE_INFINITY,
              Double.NaN,
              Double.longBitsToDouble(0x7ff80000000003ffL),
              Double.longBitsToDouble(-1))
          .flatMap(x -> DoubleStream.of(x, -x))
          .toArray();

  private final ScalarFunction rule;
  private final UnaryOperator<BigDecimal> reference;
  private final double maxUlps;

  FunctionAssert(
      UnaryOperator<Symbolic> function, UnaryOperator<BigDecimal> reference, double maxUlps) {
    this.rule = function.apply(Symbolic.Operand.A).rule();
    this.reference = reference;
    this.maxUlps = maxUlps;
  }

  static long primitives(Symbolic number) {
    return number.inOrder().stream().filter(part -> !part.parts().isEmpty()).count();
  }

  double at(double x) {
    return rule.apply(x, 0, 0);
  }

  FunctionAssert isAccurateBetween(double from, double to) {
    return isAccurateAt(new SplittableRandom(1).doubles(POINTS, from, to));
  }

  /** At numbers of one sign, evenly over their exponents. */
  FunctionAssert isAccurateOverExponents(double from, double to) {
    return isAccurateAt(overExponents(from, to));
  }

  /** At each edge and at the doubles on both sides of it. */
  FunctionAssert isAccurateAround(DoubleStream edges) {
    return isAccurateAt(edges.flatMap(x -> DoubleStream.of(Math.nextDown(x), x, Math.nextUp(x))));
  }

  FunctionAssert isAccurateAt(DoubleStream points) {
    points.forEach(
        x ->
            assertThat(HighPrecision.ulps(at(x), reference.apply(new BigDecimal(x))))
                .as("ulps at %s", x)
                .isLessThan(maxUlps));
    return this;
  }

  /** Compares boxed numbers, for which all NaNs are equal and the two zeros are not. */
  void hasSpecialCasesOf(DoubleUnaryOperator strict, double... further) {
    DoubleStream.concat(DoubleStream.of(SPECIAL), DoubleStream.of(further))
        .forEach(x -> assertThat((Object) at(x)).as("at %s", x).isEqualTo(strict.applyAsDouble(x)));
  }

  void isOdd() {
    DoubleStream.concat(overExponents(Double.MIN_VALUE, Double.MAX_VALUE), overExponents(0.01, 100))
        .forEach(x -> assertThat(at(-x)).as("at %s", x).isEqualTo(-at(x)));
  }

  static DoubleStream overExponents(double from, double to) {
    return new SplittableRandom(2)
        .longs(POINTS, Double.doubleToLongBits(from), Double.doubleToLongBits(to))
        .mapToDouble(Double::longBitsToDouble);
  }
}
