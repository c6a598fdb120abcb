package org.visweep.formula.term;

import static org.visweep.formula.term.Bits.BIAS;
import static org.visweep.formula.term.Symbolic.number;

/**
 * Logarithms. Each writes its argument as {@code 2^k (1 + f)}, with {@code 1 + f} between {@code
 * √½} and {@code √2}, and uses {@code log(1 + f) = 2 atanh(s)} with {@code s = f / (2 + f)}.
 */
public final class Logarithms {
  /** Where k is larger in size, {@code 2^-k} or the argument may be no normal number. */
  static final int MAX_EXPONENT = 1020;

  /** It has 42 bits, so that its product with k is exact. */
  private static final double LN_2 = 0x1.62e42fefa38p-1;

  private static final double LN_2_LOW = 0x1.ef35793c7673p-45;
  private static final double LOG10_2 = 0x1.34413509f79ffp-2;
  private static final double LOG10_2_LOW = -0x1.9dc1da994fd21p-59;
  private static final double LOG10_E = 0x1.bcb7b1526e50ep-2;
  private static final double LOG10_E_LOW = 0x1.95355baaafad3p-57;
  private static final double TWELFTH_LOW = 0x1.5555555555555p-58;

  /** {@code 2 atanh(s) = 2 s - s³ P(s²)} for {@code |s| ≤ 0.1716}, within 2^-59. */
  private static final Polynomial ATANH =
      new Polynomial(
          -0.6666666666666734,
          -0.39999999999416685,
          -0.28571428742026844,
          -0.22222198603655283,
          -0.1818356301825193,
          -0.15314077995568473,
          -0.14795728268702707);

  /** {@code 2 atanh(u / 2) = u + u³ / 12 + u⁵ P(u²)} for {@code |u| ≤ 0.3432}, within 2^-73. */
  private static final Polynomial PRECISE_ATANH =
      new Polynomial(
          0.012499999999999994,
          0.00223214285714405,
          0.00043402777769120085,
          8.877841232454207e-5,
          1.877997854062373e-5,
          4.0699050675114805e-6,
          8.9079054322559e-7,
          2.2853587862129682e-7);

  private Logarithms() {}

  /** The whole number {@code k} that is nearest to a binary logarithm, and {@code 2^-k}. */
  record Reduction(Symbolic k, Symbolic scale) {
    static Reduction from(Symbolic x) {
      // The exponent of x √½ is k - 1. Unlike x √2, it cannot overflow.
      Symbolic exponent = Bits.exponentOf(x.times(number(Math.sqrt(0.5))));
      Symbolic k = exponent.minus(number(0x1p52 + BIAS - 1));
      return new Reduction(k, Bits.asExponent(number(Bits.ROUNDER + BIAS).minus(k)));
    }

    /** The {@code f} of {@code x = 2^k (1 + f)}, exactly. */
    Symbolic fraction(Symbolic x) {
      return x.fma(scale, number(-1));
    }
  }

  /** The natural logarithm. */
  public static Symbolic log(Symbolic x) {
    Reduction reduction = Reduction.from(x);
    Symbolic k = reduction.k();
    Symbolic value = natural(k, reduction.fraction(x), k.times(number(-LN_2_LOW)));
    return onWholeRange(x, k, value, (a, b, c) -> StrictMath.log(a));
  }

  /** {@code log(1 + x)}, also where that sum would lose the digits of {@code x}. */
  public static Symbolic log1p(Symbolic x) {
    Symbolic sum = x.plus(number(1));
    Reduction reduction = Reduction.from(sum);
    DoubleDouble f = DoubleDouble.fma(x, reduction.scale(), reduction.scale().minus(number(1)));
    Symbolic k = reduction.k();
    Symbolic value = natural(k, f.high(), k.times(number(-LN_2_LOW)).minus(f.low()));
    Symbolic withSignedZero = x.is(number(0)).choose(x, value);
    return number(0)
        .isBelow(sum)
        .choose(withSignedZero, ofNonPositive(sum))
        .unless(
            number(Math.scalb(1.0, MAX_EXPONENT)).isBelow(x), (a, b, c) -> StrictMath.log1p(a), x);
  }

  /** The logarithm to base 10. */
  public static Symbolic log10(Symbolic x) {
    Reduction reduction = Reduction.from(x);
    Symbolic k = reduction.k();
    Symbolic f = reduction.fraction(x);
    Symbolic low = f.fma(number(LOG10_E_LOW), k.times(number(LOG10_2_LOW)));
    Symbolic small = excess(f, number(0)).fma(number(-LOG10_E), low);
    Symbolic value = k.fma(number(LOG10_2), f.fma(number(LOG10_E), small));
    return onWholeRange(x, k, value, (a, b, c) -> StrictMath.log10(a));
  }

  /**
   * {@code log(2^k (1 + f))} to about 65 bits. A power needs them, since it multiplies the error by
   * up to 745.
   */
  static DoubleDouble preciseLog(Symbolic k, Symbolic f) {
    Symbolic minusHalf = f.times(number(-0.5));
    Symbolic u = f.over(number(1).minus(minusHalf));
    // What the logarithm loses by the rounding of u: the remainder, over 1 + u / 2.
    Symbolic lost = u.fma(minusHalf, f.minus(u)).over(u.fma(number(0.5), number(1)));
    DoubleDouble square = DoubleDouble.product(u, u);
    Symbolic tail = PRECISE_ATANH.at(square.high());
    DoubleDouble cofactor =
        DoubleDouble.fma(square.high(), tail, number(1.0 / 12))
            .plusSmall(number(TWELFTH_LOW))
            .plusSmall(square.low(), tail)
            .times(u);
    Symbolic linear = k.fma(number(LN_2), u);
    Symbolic linearLow = u.minus(k.fma(number(-LN_2), linear));
    return DoubleDouble.fma(square.high(), cofactor.high(), linear)
        .plusSmall(square.high(), cofactor.low())
        .plusSmall(square.low(), cofactor.high())
        .plusSmall(linearLow.plus(lost))
        .plusSmall(k, number(LN_2_LOW));
  }

  /** {@code k LN_2 + log(1 + f) - correction}. */
  private static Symbolic natural(Symbolic k, Symbolic f, Symbolic correction) {
    return k.fma(number(LN_2), f.minus(excess(f, correction)));
  }

  /** {@code f - log(1 + f) + addend}, by {@code 2 s = f - s f}. */
  private static Symbolic excess(Symbolic f, Symbolic addend) {
    Symbolic s = f.over(f.plus(number(2)));
    Symbolic square = s.times(s);
    return s.fma(square.fma(ATANH.at(square), f), addend);
  }

  /** A logarithm, from its {@code value} for positive {@code x} that are not extreme. */
  private static Symbolic onWholeRange(
      Symbolic x, Symbolic k, Symbolic value, ScalarFunction ofExtreme) {
    Symbolic isPositive = number(0).isBelow(x);
    Symbolic isExtreme = number(MAX_EXPONENT).isBelow(isPositive.choose(k.abs(), number(0)));
    return isPositive.choose(value, ofNonPositive(x)).unless(isExtreme, ofExtreme, x);
  }

  private static Symbolic ofNonPositive(Symbolic x) {
    return x.is(number(0)).choose(number(Double.NEGATIVE_INFINITY), number(Double.NaN));
  }
}
