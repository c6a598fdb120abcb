package org.visweep.formula.term;

/** A number as the sum of a {@code high} part and a far smaller {@code low} one. */
record DoubleDouble(Symbolic high, Symbolic low) {
  /** {@code a * b}, exactly. */
  static DoubleDouble product(Symbolic a, Symbolic b) {
    Symbolic high = a.times(b);
    return new DoubleDouble(high, a.fma(b, high.negated()));
  }

  /** {@code a * b + c}, where the product is at most half of {@code c} in size. */
  static DoubleDouble fma(Symbolic a, Symbolic b, Symbolic c) {
    Symbolic high = a.fma(b, c);
    return new DoubleDouble(high, a.fma(b, c.minus(high)));
  }

  /** {@code this * factor + addend}, on the same condition. */
  DoubleDouble fma(Symbolic factor, Symbolic addend) {
    return fma(high, factor, addend).plusSmall(low, factor);
  }

  /** This plus {@code a * b}, which must be as small as the low part. */
  DoubleDouble plusSmall(Symbolic a, Symbolic b) {
    return new DoubleDouble(high, a.fma(b, low));
  }

  /** This plus a number that is as small as the low part. */
  DoubleDouble plusSmall(Symbolic addend) {
    return new DoubleDouble(high, low.plus(addend));
  }

  DoubleDouble times(Symbolic factor) {
    return product(high, factor).plusSmall(low, factor);
  }

  Symbolic rounded() {
    return high.plus(low);
  }
}
