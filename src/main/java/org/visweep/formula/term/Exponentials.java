package org.visweep.formula.term;

import static org.visweep.formula.term.Bits.BIAS;
import static org.visweep.formula.term.Bits.ROUNDER;
import static org.visweep.formula.term.Symbolic.number;

/** The exponential function and the hyperbolic tangent. */
public final class Exponentials {
  /** Below this, the exponential function rounds to 0. */
  static final double UNDERFLOW = -746;

  /** Above this, the exponential function is infinite. */
  static final double OVERFLOW = 710;

  static final double LN_2 = 0x1.62e42fefa39efp-1;
  private static final double LN_2_LOW = 0x1.abc9e3b39803fp-56;
  private static final double LOG2_E = 0x1.71547652b82fep0;

  /** Beyond this, the hyperbolic tangent rounds to 1. */
  private static final double SATURATION = 20;

  /** {@code exp(r) = 1 + r + r² P(r)} for {@code |r| ≤ ln(2) / 2}, within 2^-56. */
  private static final Polynomial EXP =
      new Polynomial(
          0.5000000000000011,
          0.16666666666666652,
          0.041666666666547475,
          0.008333333333459756,
          0.0013888888938072064,
          0.00019841269463803757,
          2.480149870520672e-5,
          2.755767625451871e-6,
          2.7628410981476365e-7,
          2.4963407245040048e-8);

  /** {@code exp(r) = 1 + r + r² / 2 + r³ P(r)} on the same interval, within 2^-63. */
  private static final Polynomial PRECISE_EXP =
      new Polynomial(
          0.1666666666666668,
          0.041666666666666775,
          0.008333333333320215,
          0.0013888888888875439,
          0.00019841269888633034,
          2.4801587271579564e-5,
          2.755724223110887e-6,
          2.7557361413561146e-7,
          2.510961774580376e-8,
          2.0878664550588847e-9);

  /** {@code tanh(r) = r + r³ P(r²)} for {@code |r| ≤ ln(2) / 4}, within 2^-57. */
  private static final Polynomial TANH =
      new Polynomial(
          -0.3333333333333249,
          0.1333333333278478,
          -0.05396825278342794,
          0.021869370803110435,
          -0.0088573113457326,
          0.0034448661572595595);

  private Exponentials() {}

  /** {@code e^x}, as {@code 2^k e^r} with {@code x = k ln(2) + r}. */
  public static Symbolic exp(Symbolic x) {
    Symbolic raised = x.isBelow(number(UNDERFLOW)).choose(number(UNDERFLOW), x);
    Symbolic clamped = number(OVERFLOW).isBelow(x).choose(number(OVERFLOW), raised);
    Symbolic k = nearestMultipleOfLn2(clamped);
    Symbolic r = k.fma(number(-LN_2_LOW), k.fma(number(-LN_2), clamped));
    return timesPowerOfTwo(EXP.at(r).fma(r, number(1)).fma(r, number(1)), k);
  }

  /**
   * {@code e^x} within 0.51 ulp, unless it is subnormal. The result means nothing outside {@link
   * #UNDERFLOW} and {@link #OVERFLOW}.
   */
  static Symbolic preciseExp(DoubleDouble x) {
    Symbolic k = nearestMultipleOfLn2(x.high());
    Symbolic r = k.fma(number(-LN_2), x.high());
    Symbolic rLow = k.fma(number(-LN_2_LOW), x.low());
    DoubleDouble power =
        DoubleDouble.fma(r, PRECISE_EXP.at(r), number(0.5)).fma(r, number(1)).fma(r, number(1));
    return timesPowerOfTwo(power.plusSmall(power.high(), rLow).rounded(), k);
  }

  /**
   * The hyperbolic tangent. With {@code -|x| = k ln(2) / 2 + r}, {@code w = 2^k} and {@code t =
   * tanh(r)}, the addition formula gives {@code tanh|x| = -(m + p t) / (p + m t)}, where {@code m =
   * w - 1} and {@code p = w + 1}.
   */
  public static Symbolic tanh(Symbolic x) {
    Symbolic negative = Bits.negativeAbs(x);
    Symbolic clamped = negative.isBelow(number(-SATURATION)).choose(number(-SATURATION), negative);
    Symbolic rounded = clamped.fma(number(2 * LOG2_E), number(ROUNDER + BIAS));
    Symbolic k = rounded.minus(number(ROUNDER + BIAS));
    Symbolic r = k.fma(number(-LN_2 / 2), clamped);
    Symbolic square = r.times(r);
    Symbolic t = r.plus(square.times(r).fma(TANH.at(square), k.times(number(-LN_2_LOW / 2))));
    Symbolic w = Bits.asExponent(rounded);
    Symbolic m = w.minus(number(1));
    Symbolic p = w.plus(number(1));
    // The plain quotient errs by over 2 ulp. As m² is near it, only their difference is divided.
    Symbolic guess = m.times(m);
    // This is guess p + m, without the rounding that p has for a tiny w.
    Symbolic offset = guess.fma(w, guess.plus(m));
    Symbolic excess = guess.fma(m, p).fma(t, offset).over(m.fma(t, p));
    return Bits.withSignOf(x, guess.minus(excess));
  }

  private static Symbolic nearestMultipleOfLn2(Symbolic x) {
    return x.fma(number(LOG2_E), number(ROUNDER)).minus(number(ROUNDER));
  }

  /**
   * {@code x 2^k}, by two factors, as {@code 2^k} itself may be no normal number. Half of an odd k
   * rounds up in one and down in the other.
   */
  private static Symbolic timesPowerOfTwo(Symbolic x, Symbolic k) {
    return x.times(Bits.asExponent(k.fma(number(0.5 + 0x1p-20), number(ROUNDER + BIAS))))
        .times(Bits.asExponent(k.fma(number(0.5 - 0x1p-20), number(ROUNDER + BIAS))));
  }
}
