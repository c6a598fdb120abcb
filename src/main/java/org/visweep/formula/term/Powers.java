package org.visweep.formula.term;

import static org.visweep.formula.term.Bits.ROUNDER;
import static org.visweep.formula.term.Symbolic.number;

/** Powers with any exponent. They are so nearly correctly rounded that exact ones stay exact. */
final class Powers {
  private Powers() {}

  /** {@code base^exponent}, with the special cases of {@link StrictMath#pow}. */
  static Symbolic pow(Symbolic base, Symbolic exponent) {
    Symbolic isZero = base.is(number(0));
    Symbolic size = isZero.choose(number(1), base.abs());
    Logarithms.Reduction reduction = Logarithms.Reduction.from(size);
    DoubleDouble logarithm =
        Logarithms.preciseLog(reduction.k(), reduction.fraction(size)).times(exponent);
    // For 0^0 this is NaN, which passes neither limit and leaves 1^0.
    Symbolic estimate =
        isZero.choose(exponent.times(number(Double.NEGATIVE_INFINITY)), logarithm.high());
    Symbolic unlessTiny =
        estimate
            .isBelow(number(Exponentials.UNDERFLOW))
            .choose(number(0), Exponentials.preciseExp(logarithm));
    Symbolic magnitude =
        number(Exponentials.OVERFLOW)
            .isBelow(estimate)
            .choose(number(Double.POSITIVE_INFINITY), unlessTiny);
    // One test finds both a base that is extreme or NaN, and an exponent of 2^39 or more in size.
    Symbolic isRare =
        number(Logarithms.MAX_EXPONENT)
            .isBelow(exponent.abs().fma(number(0x1p-29), reduction.k().abs()));
    return signed(magnitude, base, exponent)
        .unless(isRare, Powers::rarePower, base, exponent, magnitude);
  }

  /** The power, from that of {@code |base|}, for an exponent below 2^40 in size. */
  private static Symbolic signed(Symbolic magnitude, Symbolic base, Symbolic exponent) {
    Symbolic isWhole = exponent.plus(number(ROUNDER)).minus(number(ROUNDER)).is(exponent);
    // The factor puts the last bit of a whole exponent in the sign: -0 if it is odd, else 0.
    Symbolic parity = Bits.asExponent(exponent.fma(number(0x1p11), number(ROUNDER)));
    return isWhole.choose(
        Symbolic.of(Primitive.OR, magnitude, Symbolic.of(Primitive.AND, base, parity)),
        base.isBelow(number(0)).choose(number(Double.NaN), magnitude));
  }

  private static double rarePower(double base, double exponent, double magnitude) {
    // StrictMath errs by hundreds of ulp for a base near 1 and a huge exponent.
    boolean isNearOne = 0.5 < Math.abs(base) && Math.abs(base) < 2;
    return isNearOne && Double.isFinite(exponent)
        ? magnitude * StrictMath.pow(Math.signum(base), exponent)
        : StrictMath.pow(base, exponent);
  }
}
