package org.visweep.formula.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.visweep.formula.term.FunctionAssert.primitives;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LogarithmsTest {
  private final FunctionAssert log = new FunctionAssert(Logarithms::log, HighPrecision::log, 1.2);
  private final FunctionAssert log1p =
      new FunctionAssert(Logarithms::log1p, HighPrecision::log1p, 1.2);
  private final FunctionAssert log10 =
      new FunctionAssert(Logarithms::log10, HighPrecision::log10, 1.2);

  @Test
  void logAndLog10AreAccurate() {
    for (FunctionAssert function : new FunctionAssert[] {log, log10}) {
      function
          .isAccurateBetween(0.5, 2)
          .isAccurateBetween(1 - 1e-9, 1 + 1e-9)
          .isAccurateOverExponents(Double.MIN_VALUE, Double.MAX_VALUE)
          .isAccurateOverExponents(Double.MIN_VALUE, 0x1p-1018)
          .isAccurateOverExponents(0x1p1018, Double.MAX_VALUE)
          .isAccurateAround(DoubleStream.of(1, 2, Double.MIN_NORMAL))
          .isAccurateAround(
              edges(-1023, -1022, -1021, -1020, -2, -1, 0, 1, 1019, 1020, 1021, 1023));
    }
  }

  @Test
  void log1pIsAccurate() {
    log1p
        .isAccurateBetween(-1, 2)
        .isAccurateBetween(0.41, 0.5)
        .isAccurateBetween(-1, -1 + 1e-12)
        .isAccurateOverExponents(Double.MIN_VALUE, Double.MAX_VALUE)
        .isAccurateOverExponents(-Double.MIN_VALUE, -1)
        .isAccurateOverExponents(1e-18, 1e18)
        .isAccurateAround(edges(-30, -2, -1, 0, 1, 52, 53, 54, 1019, 1020).map(x -> x - 1));
  }

  @Test
  void logUndoesExpAtOne() {
    assertThat(Logarithms.log(Exponentials.exp(Symbolic.Operand.A)).rule().apply(1, 0, 0))
        .isEqualTo(1);
  }

  @Test
  void log10OfAPowerOfTenIsWhole() {
    IntStream.rangeClosed(-307, 308)
        .forEach(k -> assertThat(log10.at(Double.parseDouble("1e" + k))).isEqualTo(k));
  }

  @Test
  void specialCasesAreThoseOfStrictMath() {
    log.hasSpecialCasesOf(StrictMath::log, 1, -1);
    log1p.hasSpecialCasesOf(StrictMath::log1p, -1, Math.nextDown(-1.0), -2);
    log10.hasSpecialCasesOf(StrictMath::log10, 1, -1);
  }

  @Test
  void theyTakeFewPrimitives() {
    assertThat(primitives(Logarithms.log(Symbolic.Operand.A))).isEqualTo(29);
    assertThat(primitives(Logarithms.log1p(Symbolic.Operand.A))).isEqualTo(34);
    assertThat(primitives(Logarithms.log10(Symbolic.Operand.A))).isEqualTo(31);
  }

  private static DoubleStream edges(int... exponents) {
    return IntStream.of(exponents).mapToDouble(k -> Math.scalb(Math.sqrt(2), k));
  }
}
