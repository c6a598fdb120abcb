package org.visweep.formula.term;

import static org.visweep.formula.term.Symbolic.number;

/** Reads and writes the sign and the exponent of a double, with no conversion to an integer. */
final class Bits {
  /**
   * Adding this rounds a number below 2^51 in size to a whole one, and leaves that in the lowest
   * bits of the sum, in two's complement.
   */
  static final double ROUNDER = 0x1.8p52;

  /** What the exponent's bits hold for the number 1. */
  static final int BIAS = 1023;

  private Bits() {}

  /**
   * The double whose sign and exponent are the lowest 12 bits of {@code rounded}. Of {@code ROUNDER
   * + BIAS + k} it makes {@code 2^k}, for k from -1022 to 1023.
   */
  static Symbolic asExponent(Symbolic rounded) {
    return Symbolic.of(Primitive.SHIFT_LEFT, rounded);
  }

  /** The sign and the exponent of {@code x}, read as an integer, plus 2^52. */
  static Symbolic exponentOf(Symbolic x) {
    return Symbolic.of(Primitive.OR, Symbolic.of(Primitive.SHIFT_RIGHT, x), number(0x1p52));
  }

  /** {@code -|x|}. */
  static Symbolic negativeAbs(Symbolic x) {
    return Symbolic.of(Primitive.OR, x, number(-0.0));
  }

  /** A {@code magnitude}, whose sign bit is clear, with the sign of {@code x}. */
  static Symbolic withSignOf(Symbolic x, Symbolic magnitude) {
    return Symbolic.of(Primitive.OR, magnitude, Symbolic.of(Primitive.AND, x, number(-0.0)));
  }
}
