package org.visweep.formula.term;

import static org.visweep.formula.term.Symbolic.number;

/** The functions that are made of comparisons and plain arithmetic, and whole powers. */
public final class Piecewise {

  private static final Symbolic ZERO = number(0);
  private static final Symbolic ONE = number(1);

  /** Adding this rounds a smaller number to a whole one, and a larger one is whole already. */
  private static final double ROUNDER = 0x1p52;

  private Piecewise() {}

  /** -1, 0 or 1; a zero keeps its sign. */
  public static Symbolic sign(Symbolic a) {
    return ZERO.isBelow(a).choose(ONE, a.isBelow(ZERO).choose(number(-1), a));
  }

  public static Symbolic floor(Symbolic a) {
    Symbolic large = number(ROUNDER);
    Symbolic nearest = withSignOf(a, a.abs().plus(large).minus(large));
    Symbolic below = a.isBelow(nearest).choose(nearest.minus(ONE), nearest);
    return a.abs().isBelow(large).choose(below, a);
  }

  public static Symbolic ceil(Symbolic a) {
    return floor(a.negated()).negated();
  }

  /** The nearest whole number; as in MATLAB, a half goes away from 0. */
  public static Symbolic round(Symbolic a) {
    Symbolic size = a.abs();
    Symbolic whole = floor(size);
    return withSignOf(a, number(0.5).isAtMost(size.minus(whole)).choose(whole.plus(ONE), whole));
  }

  private static Symbolic withSignOf(Symbolic a, Symbolic size) {
    return Symbolic.of(Primitive.OR, size, Symbolic.of(Primitive.AND, a, number(-0.0)));
  }

  /** Whether {@code a} is {@code remainder} plus a whole multiple of {@code divisor}. */
  public static Symbolic isCongruent(Symbolic a, Symbolic remainder, Symbolic divisor) {
    Symbolic multiple = a.minus(remainder);
    Symbolic count = multiple.over(divisor).abs();
    Symbolic large = number(ROUNDER);
    Symbolic whole = count.isBelow(large).choose(count.plus(large).minus(large), count);
    // The remainder does not come back if subtracting it has rounded.
    return whole.is(count).choose(a.minus(multiple), number(Double.NaN)).is(remainder);
  }

  /** {@code a / b} if {@code b} is positive. */
  public static Symbolic ratio(Symbolic a, Symbolic b, Symbolic otherwise) {
    return ZERO.isBelow(b).choose(a.over(b), otherwise);
  }

  /** The {@code extreme} of two numbers or, if one is NaN, the other. */
  public static Symbolic skippingNaN(Symbolic extreme, Symbolic a, Symbolic b) {
    return a.isNot(a).choose(b, b.isNot(b).choose(a, extreme));
  }

  /** {@code a}, moved toward 0 by {@code by} and no further. */
  public static Symbolic soft(Symbolic a, Symbolic by) {
    return a.minus(by).max(ZERO).plus(a.plus(by).min(ZERO));
  }

  /** {@code a} to an {@code exponent} of 1 or more, by squaring. */
  public static Symbolic power(Symbolic a, int exponent) {
    if (exponent == 1) {
      return a;
    }
    Symbolic root = power(a, exponent / 2);
    return exponent % 2 == 0 ? root.times(root) : root.times(root).times(a);
  }
}
