package org.visweep.formula.term;

import static org.visweep.formula.term.Bits.ROUNDER;
import static org.visweep.formula.term.Symbolic.number;

/** The sine, the cosine, the tangent and its inverse. */
public final class Trigonometry {
  /** Larger angles need more digits of π than are here, and are left to {@link StrictMath}. */
  private static final double MAX_ANGLE = 0x1p20;

  // π / 2 in three parts. The second has 33 bits, so that its product with k is exact.
  private static final double HALF_PI = Math.PI / 2;
  private static final double HALF_PI_MIDDLE = 0x1.1a626331p-54;
  private static final double HALF_PI_LOW = 0x1.1701b839a252p-88;

  /** {@code sin(r) = r - r³ P(r²)} for {@code |r| ≤ π / 4}, within 2^-57. */
  private static final Polynomial SIN =
      new Polynomial(
          0.1666666666666663,
          -0.008333333333321842,
          0.00019841269829361217,
          -2.7557313539909543e-6,
          2.505073468623464e-8,
          -1.5895455595404412e-10);

  /** {@code cos(r) = 1 + r² P(r²)} for {@code |r| ≤ π / 4}, within 2^-63. */
  private static final Polynomial COS =
      new Polynomial(
          -0.5,
          0.041666666666666595,
          -0.0013888888888873342,
          2.4801587289002262e-5,
          -2.7557314217108185e-7,
          2.0875705407559926e-9,
          -1.135874994349462e-11);

  /** {@code r cot(r) = 1 + r² P(r²)} for {@code |r| ≤ π / 4}, within 2^-57. */
  private static final Polynomial COT =
      new Polynomial(
          -0.33333333333333454,
          -0.022222222222146034,
          -0.0021164021180677278,
          -0.00021164019376986387,
          -2.1377907590119225e-5,
          -2.1640076609064263e-6,
          -2.2014893033144982e-7,
          -2.1025824701920294e-8,
          -3.1033613690635187e-9);

  /** {@code atan(t) = t + t³ P(t²)} for {@code |t| ≤ 1 / 2}, within 2^-57. */
  private static final Polynomial ATAN =
      new Polynomial(
          -0.3333333333333298,
          0.19999999999903126,
          -0.14285714276387415,
          0.11111110659690539,
          -0.09090896245705572,
          0.07692073922085674,
          -0.0666381066473657,
          0.058582989570468695,
          -0.051220049228585016,
          0.04186499400908923,
          -0.027434837040914737,
          0.010116748739420868);

  private Trigonometry() {}

  /**
   * An angle as {@code k π / 2 + r - excess}, with a whole k, {@code |r| ≤ π / 4} and a tiny rest.
   */
  private record Reduction(Symbolic k, Symbolic r, Symbolic excess) {
    static Reduction from(Symbolic angle) {
      Symbolic k = angle.fma(number(2 / Math.PI), number(ROUNDER)).minus(number(ROUNDER));
      Symbolic coarse = k.fma(number(-HALF_PI), angle);
      Symbolic r = k.fma(number(-HALF_PI_MIDDLE), coarse);
      Symbolic excess = k.fma(number(HALF_PI_LOW), k.fma(number(HALF_PI_MIDDLE), r.minus(coarse)));
      return new Reduction(k, r, excess);
    }

    /** 0, 2, -0 or -2, as {@code k + shift} is 0, 1, 2 or 3 modulo 4. */
    Symbolic quadrant(int shift) {
      return Bits.asExponent(k.fma(number(0x1p10), number(ROUNDER + shift * 0x1p10)));
    }
  }

  /** The sine of an angle in radians. */
  public static Symbolic sin(Symbolic x) {
    return shiftedSine(x, 0).unless(isHuge(x), (a, b, c) -> StrictMath.sin(a), x);
  }

  /** The cosine of an angle in radians. */
  public static Symbolic cos(Symbolic x) {
    return shiftedSine(x, 1).unless(isHuge(x), (a, b, c) -> StrictMath.cos(a), x);
  }

  /**
   * The tangent: with {@code c = r cot(r)}, it is {@code r / c} for even k, else {@code -c / r}.
   */
  public static Symbolic tan(Symbolic x) {
    Reduction angle = Reduction.from(x);
    Symbolic r = angle.r();
    Symbolic square = r.times(r);
    DoubleDouble c = DoubleDouble.fma(square, COT.at(square), number(1));
    Symbolic isEven = angle.quadrant(0).is(number(0));
    Symbolic numerator = isEven.choose(r, c.high().negated());
    Symbolic numeratorExcess = isEven.choose(angle.excess(), c.low());
    Symbolic denominator = isEven.choose(c.high(), r);
    Symbolic denominatorLow = isEven.choose(c.low(), angle.excess().negated());
    Symbolic divisor = denominator.plus(denominatorLow);
    Symbolic quotient = numerator.over(divisor);
    // The remainder of the division brings in the low parts.
    Symbolic excess =
        quotient
            .fma(denominator, numerator.negated())
            .plus(quotient.fma(denominatorLow, numeratorExcess));
    return quotient
        .minus(excess.over(divisor))
        .unless(isHuge(x), (a, b, d) -> StrictMath.tan(a), x);
  }

  /**
   * The inverse tangent. From 1/2 to 2 it is {@code π / 4 + atan((x - 1) / (x + 1))}, whose
   * numerator is exact there, and above that {@code π / 2 + atan(-1 / x)}.
   */
  public static Symbolic atan(Symbolic x) {
    Symbolic size = x.abs();
    Symbolic isSmall = size.isBelow(number(0.5));
    Symbolic isLarge = number(2).isBelow(size);
    Symbolic numerator = isSmall.choose(size, isLarge.choose(number(-1), size.minus(number(1))));
    Symbolic denominator = isSmall.choose(number(1), isLarge.choose(size, size.plus(number(1))));
    Symbolic rightAngles = isSmall.choose(number(0), isLarge.choose(number(1), number(0.5)));
    Symbolic t = numerator.over(denominator);
    Symbolic square = t.times(t);
    Symbolic low = rightAngles.times(number(HALF_PI_MIDDLE + HALF_PI_LOW));
    Symbolic rest = t.plus(square.times(t).fma(ATAN.at(square), low));
    return Bits.withSignOf(x, rightAngles.fma(number(HALF_PI), rest));
  }

  /** {@code sin(x + shift π / 2)}. */
  private static Symbolic shiftedSine(Symbolic x, int shift) {
    Reduction angle = Reduction.from(x);
    Symbolic r = angle.r();
    Symbolic square = r.times(r);
    // Subtracting the small terms keeps the sign of a zero, where adding them would not.
    Symbolic sine = r.minus(square.times(r).fma(SIN.at(square), angle.excess()));
    Symbolic cosine = square.fma(COS.at(square), number(1));
    Symbolic quadrant = angle.quadrant(shift);
    return quadrant.is(number(0)).choose(sine, cosine).times(Bits.withSignOf(quadrant, number(1)));
  }

  private static Symbolic isHuge(Symbolic angle) {
    return number(MAX_ANGLE).isBelow(angle.abs());
  }
}
