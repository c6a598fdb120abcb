package org.visweep.formula.term;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The elementary functions to 30 digits or more, from their Taylor series. */
final class HighPrecision {
  private static final MathContext DIGITS = new MathContext(36);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** By Machin's formula, with enough digits to reduce the largest double. */
  private static final BigDecimal PI = machin(new MathContext(360));

  private static final BigDecimal LN_2 = logNearOne(TWO);
  private static final BigDecimal LN_10 = log(BigDecimal.TEN);

  private HighPrecision() {}

  /** How many units in the last place of the {@code truth} a {@code value} is away from it. */
  static double ulps(double value, BigDecimal truth) {
    double nearest = truth.doubleValue();
    if (!Double.isFinite(value) || !Double.isFinite(nearest)) {
      return value == nearest ? 0 : Double.POSITIVE_INFINITY;
    }
    boolean isRoundedUp = new BigDecimal(nearest).abs().compareTo(truth.abs()) > 0;
    double ulp = Math.ulp(isRoundedUp ? Math.nextDown(Math.abs(nearest)) : nearest);
    BigDecimal error = new BigDecimal(value).subtract(truth, DIGITS).abs();
    return error.divide(new BigDecimal(ulp), MathContext.DECIMAL32).doubleValue();
  }

  static BigDecimal exp(BigDecimal x) {
    int k = (int) Math.rint(x.doubleValue() / Math.log(2));
    BigDecimal r = x.subtract(LN_2.multiply(BigDecimal.valueOf(k)), DIGITS);
    return factorialSeries(ONE, 0, r, 1).multiply(TWO.pow(k, DIGITS), DIGITS);
  }

  static BigDecimal tanh(BigDecimal x) {
    BigDecimal twice = x.multiply(TWO, DIGITS);
    BigDecimal lessOne =
        twice.abs().compareTo(ONE) < 0
            ? factorialSeries(twice, 1, twice, 1)
            : exp(twice).subtract(ONE, DIGITS);
    return lessOne.divide(lessOne.add(TWO), DIGITS);
  }

  static BigDecimal log(BigDecimal x) {
    int k = (int) Math.rint(Math.log(x.doubleValue()) / Math.log(2));
    BigDecimal reduced = k == 0 ? x : x.multiply(TWO.pow(-k, DIGITS), DIGITS);
    return logNearOne(reduced).add(LN_2.multiply(BigDecimal.valueOf(k)), DIGITS);
  }

  static BigDecimal log1p(BigDecimal x) {
    return log(x.add(ONE));
  }

  static BigDecimal log10(BigDecimal x) {
    return log(x).divide(LN_10, DIGITS);
  }

  static BigDecimal pow(BigDecimal base, BigDecimal exponent) {
    return exp(log(base).multiply(exponent, DIGITS));
  }

  static BigDecimal sin(BigDecimal x) {
    BigDecimal halfTurns = x.divide(PI, 0, RoundingMode.HALF_EVEN);
    BigDecimal r = x.subtract(halfTurns.multiply(PI), DIGITS);
    BigDecimal sine = factorialSeries(r, 1, r.multiply(r, DIGITS).negate(), 2);
    return halfTurns.toBigInteger().testBit(0) ? sine.negate() : sine;
  }

  static BigDecimal cos(BigDecimal x) {
    return sin(x.add(PI.multiply(new BigDecimal("0.5"))));
  }

  static BigDecimal tan(BigDecimal x) {
    return sin(x).divide(cos(x), DIGITS);
  }

  /** Halves the angle until the series is quick. */
  static BigDecimal atan(BigDecimal x) {
    if (Math.abs(x.doubleValue()) < 0.3) {
      return oddSeries(x.round(DIGITS), x.multiply(x, DIGITS).negate(), DIGITS);
    }
    BigDecimal secant = x.multiply(x).add(ONE, DIGITS).sqrt(DIGITS);
    return atan(x.divide(secant.add(ONE), DIGITS)).multiply(TWO);
  }

  private static BigDecimal logNearOne(BigDecimal x) {
    BigDecimal s = x.subtract(ONE).divide(x.add(ONE), DIGITS);
    return oddSeries(s, s.multiply(s, DIGITS), DIGITS).multiply(TWO);
  }

  private static BigDecimal machin(MathContext digits) {
    BigDecimal fifth = new BigDecimal("0.2");
    BigDecimal small = ONE.divide(BigDecimal.valueOf(239), digits);
    return oddSeries(fifth, fifth.pow(2).negate(), digits)
        .multiply(BigDecimal.valueOf(16))
        .subtract(oddSeries(small, small.pow(2).negate(), digits).multiply(BigDecimal.valueOf(4)));
  }

  /** {@code x (1 + ratio / 3 + ratio² / 5 + ...)}. */
  private static BigDecimal oddSeries(BigDecimal x, BigDecimal ratio, MathContext digits) {
    BigDecimal sum = ZERO;
    BigDecimal power = x;
    for (int n = 1; ; n += 2) {
      BigDecimal next = sum.add(power.divide(BigDecimal.valueOf(n), digits), digits);
      if (next.compareTo(sum) == 0) {
        return sum;
      }
      sum = next;
      power = power.multiply(ratio, digits);
    }
  }

  /** The sum over j of {@code first ratio^j start! / (start + j step)!}, for a step of 1 or 2. */
  private static BigDecimal factorialSeries(
      BigDecimal first, int start, BigDecimal ratio, int step) {
    BigDecimal sum = ZERO;
    BigDecimal term = first;
    for (long n = (long) start + step; ; n += step) {
      BigDecimal next = sum.add(term, DIGITS);
      if (next.compareTo(sum) == 0) {
        return sum;
      }
      sum = next;
      term = term.multiply(ratio).divide(BigDecimal.valueOf(step == 1 ? n : n * (n - 1)), DIGITS);
    }
  }
}
