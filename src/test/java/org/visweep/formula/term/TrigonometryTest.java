package org.visweep.formula.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.visweep.formula.term.FunctionAssert.primitives;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrigonometryTest {
  private final FunctionAssert sin = new FunctionAssert(Trigonometry::sin, HighPrecision::sin, 1.6);
  private final FunctionAssert cos = new FunctionAssert(Trigonometry::cos, HighPrecision::cos, 1.6);
  private final FunctionAssert tan = new FunctionAssert(Trigonometry::tan, HighPrecision::tan, 1.6);
  private final FunctionAssert atan =
      new FunctionAssert(Trigonometry::atan, HighPrecision::atan, 1.9);

  @Test
  void functionsOfAnglesAreAccurate() {
    for (FunctionAssert function : new FunctionAssert[] {sin, cos, tan}) {
      function
          .isAccurateBetween(-7, 7)
          .isAccurateBetween(-1.1e6, 1.1e6)
          .isAccurateOverExponents(1e-9, 1e9)
          .isAccurateOverExponents(Double.MIN_VALUE, Double.MAX_VALUE)
          .isAccurateAround(DoubleStream.of(0, Double.MIN_NORMAL, 0x1p20))
          .isAccurateAround(IntStream.range(-40, 40).mapToDouble(k -> k * Math.PI / 4));
    }
  }

  @Test
  void theyAreAccurateWhereMostDigitsOfAnAngleCancel() {
    double[] nearest =
        IntStream.range(1, 667_000)
            .mapToDouble(k -> Math.fma(k, Math.PI / 2, k * StrictMath.cos(Math.PI / 2)))
            .filter(x -> Math.abs(StrictMath.sin(2 * x)) < 1e-14)
            .toArray();
    assertThat(nearest).hasSizeGreaterThan(100);
    for (FunctionAssert function : new FunctionAssert[] {sin, cos, tan}) {
      function.isAccurateAt(DoubleStream.of(nearest));
    }
  }

  @Test
  void atanIsAccurate() {
    atan.isAccurateBetween(0.45, 0.6)
        .isAccurateBetween(-4, 4)
        .isAccurateOverExponents(1e-9, 1e18)
        .isAccurateOverExponents(Double.MIN_VALUE, Double.MAX_VALUE)
        .isAccurateAround(DoubleStream.of(0.5, 1, 2));
  }

  @Test
  void familiarValuesAreExact() {
    assertThat(cos.at(Math.PI)).isEqualTo(-1);
    assertThat(sin.at(Math.PI / 2)).isEqualTo(1);
    assertThat(4 * atan.at(1)).isEqualTo(Math.PI);
  }

  @Test
  void symmetriesAreExact() {
    sin.isOdd();
    tan.isOdd();
    atan.isOdd();
    FunctionAssert.overExponents(0.01, 1e7)
        .forEach(x -> assertThat(cos.at(-x)).isEqualTo(cos.at(x)));
  }

  @Test
  void specialCasesAreThoseOfStrictMath() {
    sin.hasSpecialCasesOf(StrictMath::sin);
    cos.hasSpecialCasesOf(StrictMath::cos);
    tan.hasSpecialCasesOf(StrictMath::tan);
    atan.hasSpecialCasesOf(StrictMath::atan);
  }

  @Test
  void theyTakeFewPrimitives() {
    assertThat(primitives(Trigonometry.sin(Symbolic.Operand.A))).isEqualTo(33);
    assertThat(primitives(Trigonometry.cos(Symbolic.Operand.A))).isEqualTo(33);
    assertThat(primitives(Trigonometry.tan(Symbolic.Operand.A))).isEqualTo(39);
    assertThat(primitives(Trigonometry.atan(Symbolic.Operand.A))).isEqualTo(31);
  }
}
