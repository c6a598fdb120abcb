package org.visweep.formula.operation;

import static org.visweep.formula.operation.Bits.ROUNDER;
import static org.visweep.formula.operation.Symbolic.of;

/** Powers with any exponent. They are so nearly correctly rounded that exact ones stay exact. */
public final class Powers {
  private Powers() {}

  /** {@code base^exponent}, with the special cases of {@link StrictMath#pow}. */
  public static Symbolic pow(Symbolic base, Symbolic exponent) {
    Symbolic isZero = base.is(of(0));
    Symbolic size = isZero.choose(of(1), base.abs());
    Logarithms.Reduction reduction = Logarithms.Reduction.from(size);
    DoubleDouble logarithm =
        Logarithms.preciseLog(reduction.k(), reduction.fraction(size)).times(exponent);
    // For 0^0 this is NaN, which passes neither limit and leaves 1^0.
    Symbolic estimate =
        isZero.choose(exponent.times(of(Double.NEGATIVE_INFINITY)), logarithm.high());
    Symbolic unlessTiny =
        estimate
            .isBelow(of(Exponentials.UNDERFLOW))
            .choose(of(0), Exponentials.preciseExp(logarithm));
    Symbolic magnitude =
        of(Exponentials.OVERFLOW)
            .isBelow(estimate)
            .choose(of(Double.POSITIVE_INFINITY), unlessTiny);
    // One test finds both a base that is extreme or NaN, and an exponent of 2^39 or more in size.
    Symbolic isRare =
        of(Logarithms.MAX_EXPONENT).isBelow(exponent.abs().fma(of(0x1p-29), reduction.k().abs()));
    return signed(magnitude, base, exponent)
        .unless(isRare, Powers::rarePower, base, exponent, magnitude);
  }

  /** The power, from that of {@code |base|}, for an exponent below 2^40 in size. */
  private static Symbolic signed(Symbolic magnitude, Symbolic base, Symbolic exponent) {
    Symbolic isWhole = exponent.plus(of(ROUNDER)).minus(of(ROUNDER)).is(exponent);
    // The factor puts the last bit of a whole exponent in the sign: -0 if it is odd, else 0.
    Symbolic parity = Bits.asExponent(exponent.fma(of(0x1p11), of(ROUNDER)));
    return isWhole.choose(
        of(Primitive.OR, magnitude, of(Primitive.AND, base, parity)),
        base.isBelow(of(0)).choose(of(Double.NaN), magnitude));
  }

  private static double rarePower(double base, double exponent, double magnitude) {
    // StrictMath errs by hundreds of ulp for a base near 1 and a huge exponent.
    boolean isNearOne = 0.5 < Math.abs(base) && Math.abs(base) < 2;
    return isNearOne && Double.isFinite(exponent)
        ? magnitude * StrictMath.pow(Math.signum(base), exponent)
        : StrictMath.pow(base, exponent);
  }
}
