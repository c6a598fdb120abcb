package org.visweep.formula.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.visweep.formula.term.FunctionAssert.primitives;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExponentialsTest {
  private final FunctionAssert exp = new FunctionAssert(Exponentials::exp, HighPrecision::exp, 1.1);
  private final FunctionAssert tanh =
      new FunctionAssert(Exponentials::tanh, HighPrecision::tanh, 1.7);

  @Test
  void expIsAccurateFromUnderflowToOverflow() {
    exp.isAccurateBetween(-2, 2)
        .isAccurateBetween(-750, 712)
        .isAccurateBetween(-746, -707)
        .isAccurateOverExponents(1e-20, 1)
        .isAccurateOverExponents(-1e-20, -1);
  }

  @Test
  void expIsAccurateAtTheEdgesOfItsReduction() {
    exp.isAccurateAround(IntStream.range(-1077, 1025).mapToDouble(k -> (k + 0.5) * Math.log(2)))
        .isAccurateAround(
            DoubleStream.of(Math.log(Double.MAX_VALUE), Math.log(Double.MIN_NORMAL), -746, 710));
  }

  @Test
  void expOfOneIsE() {
    assertThat(exp.at(1)).isEqualTo(Math.E);
  }

  @Test
  void tanhIsAccurate() {
    tanh.isAccurateBetween(0.17, 0.26)
        .isAccurateBetween(-1, 1)
        .isAccurateBetween(-22, 22)
        .isAccurateOverExponents(Double.MIN_VALUE, 1)
        .isAccurateOverExponents(Double.MIN_VALUE, Double.MIN_NORMAL)
        .isAccurateAround(IntStream.range(0, 60).mapToDouble(k -> (k + 0.5) * Math.log(2) / 2));
  }

  @Test
  void tanhIsOddAndNeverPassesOne() {
    tanh.isOdd();
    assertThat(IntStream.range(0, 25_000).mapToDouble(k -> tanh.at(k / 1000.0)).max()).hasValue(1);
  }

  @Test
  void specialCasesAreThoseOfStrictMath() {
    exp.hasSpecialCasesOf(StrictMath::exp, -745.14, -745.13, -1e5, 709.79, 1e5);
    tanh.hasSpecialCasesOf(StrictMath::tanh, 20, -20, 400, -1e18);
  }

  @Test
  void theyTakeFewPrimitives() {
    assertThat(primitives(Exponentials.exp(Symbolic.Operand.A))).isEqualTo(25);
    assertThat(primitives(Exponentials.tanh(Symbolic.Operand.A))).isEqualTo(29);
  }
}
