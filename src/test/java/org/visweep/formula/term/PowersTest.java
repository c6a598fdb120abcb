package org.visweep.formula.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PowersTest {
  private final ScalarFunction rule = Powers.pow(Symbolic.Operand.A, Symbolic.Operand.B).rule();
  private final SplittableRandom random = new SplittableRandom(3);

  @Test
  void isNearlyCorrectlyRounded() {
    assertAccurate(FunctionAssert.overExponents(0x1p-1019, 0x1p1019), -708, 709.7, 0.6);
    assertAccurate(FunctionAssert.overExponents(0.01, 100), -100, 100, 0.6);
  }

  @Test
  void isAccurateWhereTheErrorOfTheLogarithmCountsMost() {
    assertAccurate(FunctionAssert.overExponents(1.39, 1.44), 650, 709.7, 0.6);
    assertAccurate(FunctionAssert.overExponents(0.69, 0.72), -708, -650, 0.6);
  }

  @Test
  void isAccurateForHugeExponents() {
    assertAccurate(FunctionAssert.overExponents(1e-15, 1e-3).map(x -> 1 + x), -708, 709.7, 0.6);
    assertAccurate(FunctionAssert.overExponents(1e-15, 1e-3).map(x -> 1 - x), -708, 709.7, 0.6);
  }

  @Test
  void isAccurateAtTheEndsOfTheRange() {
    assertAccurate(FunctionAssert.overExponents(1e-9, 1e9), -747, -707, 1);
    assertAccurate(FunctionAssert.overExponents(1e-9, 1e9), 709, 711, 0.6);
    assertAccurate(FunctionAssert.overExponents(Double.MIN_VALUE, 0x1p-1018), -747, 711, 1);
    assertAccurate(FunctionAssert.overExponents(0x1p1018, Double.MAX_VALUE), -747, 711, 1);
  }

  @Test
  void powersOfTenAreTheirLiterals() {
    for (int k = -323; k <= 308; k++) {
      // 10^23 lies exactly halfway between two doubles.
      if (k != 23) {
        assertThat(pow(10, k)).isEqualTo(Double.parseDouble("1e" + k));
      }
    }
  }

  @Test
  void powersOfTwoAreExact() {
    for (int k = -1080; k <= 1030; k++) {
      assertThat(pow(2, k)).isEqualTo(Math.scalb(1.0, k));
      assertThat(pow(0.5, -k)).isEqualTo(Math.scalb(1.0, k));
    }
  }

  @Test
  void wholePowersOfWholeNumbersAndTheirRootsAreExact() {
    for (int base = 2; base <= 300; base++) {
      double power = 1;
      for (int k = 0; power < 0x1p53; k++, power *= base) {
        assertThat(pow(base, k)).isEqualTo(power);
        assertThat(pow(-base, k)).isEqualTo(k % 2 == 0 ? power : -power);
      }
      assertThat(pow((double) base * base, 0.5)).isEqualTo(base);
    }
    assertThat(pow(8, 1.0 / 3)).isEqualTo(2);
  }

  @Test
  void theFirstPowerIsTheBase() {
    FunctionAssert.overExponents(Double.MIN_VALUE, Double.MAX_VALUE)
        .flatMap(x -> DoubleStream.of(x, -x))
        .forEach(x -> assertThat(pow(x, 1)).isEqualTo(x));
  }

  @Test
  void specialCasesAreThoseOfStrictMath() {
    double[] numbers =
        DoubleStream.concat(
                DoubleStream.of(FunctionAssert.SPECIAL),
                DoubleStream.of(
                        0.25, 1, 4, 0x1p38 + 1, 0x1p39 + 1, 0x1p40 + 0.5, 0x1p52 + 1, 0x1p53, 1e300)
                    .flatMap(x -> DoubleStream.of(x, -x)))
            .toArray();
    for (double base : numbers) {
      for (double exponent : numbers) {
        double expected = StrictMath.pow(base, exponent);
        // Boxed, all NaNs are equal and the two zeros are not.
        if (expected == 0 || Math.abs(expected) == 1 || !Double.isFinite(expected)) {
          assertThat((Object) pow(base, exponent)).as("%s^%s", base, exponent).isEqualTo(expected);
        } else {
          assertThat(Math.abs(pow(base, exponent) - expected))
              .as("%s^%s", base, exponent)
              .isLessThanOrEqualTo(Math.ulp(expected));
        }
      }
    }
  }

  @Test
  void takesFewPrimitives() {
    assertThat(FunctionAssert.primitives(Powers.pow(Symbolic.Operand.A, Symbolic.Operand.B)))
        .isEqualTo(104);
  }

  private double pow(double base, double exponent) {
    return rule.apply(base, exponent, 0);
  }

  /** Gives each base an exponent for which the power's logarithm is between two numbers. */
  private void assertAccurate(DoubleStream bases, double from, double to, double maxUlps) {
    bases.forEach(
        base -> {
          double exponent = random.nextDouble(from, to) / StrictMath.log(base);
          BigDecimal truth = HighPrecision.pow(new BigDecimal(base), new BigDecimal(exponent));
          assertThat(HighPrecision.ulps(pow(base, exponent), truth))
              .as("ulps of %s^%s", base, exponent)
              .isLessThan(maxUlps);
        });
  }
}
