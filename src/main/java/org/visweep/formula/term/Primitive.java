package org.visweep.formula.term;

import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

/**
 * The operations that processors have both for one number and for a vector register, and whose bits
 * Java specifies. A boolean is the number 1 or 0.
 */
public enum Primitive {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  /** {@code a * b + c}, with one rounding. */
  FMA,
  NEGATE,
  ABSOLUTE,
  SQRT,
  MIN,
  MAX,
  EQUAL,
  UNEQUAL,
  LESS,
  AT_MOST,
  /** {@code b} if {@code a} is not 0, else {@code c}. */
  WHERE,
  /** The bits that both operands have. */
  AND,
  /** The bits that either operand has. */
  OR,
  /** Moves the lowest 12 bits to the place of the sign and the exponent. */
  SHIFT_LEFT,
  /** Moves the sign and the exponent to the lowest 12 bits. */
  SHIFT_RIGHT;

  /** The bits of a double that follow its exponent. */
  public static final int FRACTION_BITS = 52;

  /** Whether it gives a boolean. */
  public boolean isComparison() {
    return this == EQUAL || this == UNEQUAL || this == LESS || this == AT_MOST;
  }

  /** Whether it works on the bits of its operands. */
  public boolean isBitwise() {
    return this == AND || this == OR || this == SHIFT_LEFT || this == SHIFT_RIGHT;
  }

  double apply(double a, double b, double c) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case FMA -> Math.fma(a, b, c);
      case NEGATE -> -a;
      case ABSOLUTE -> Math.abs(a);
      case SQRT -> Math.sqrt(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case EQUAL -> a == b ? 1 : 0;
      case UNEQUAL -> a != b ? 1 : 0;
      case LESS -> a < b ? 1 : 0;
      case AT_MOST -> a <= b ? 1 : 0;
      case WHERE -> a != 0 ? b : c;
      case AND -> longBitsToDouble(doubleToRawLongBits(a) & doubleToRawLongBits(b));
      case OR -> longBitsToDouble(doubleToRawLongBits(a) | doubleToRawLongBits(b));
      case SHIFT_LEFT -> longBitsToDouble(doubleToRawLongBits(a) << FRACTION_BITS);
      case SHIFT_RIGHT -> longBitsToDouble(doubleToRawLongBits(a) >>> FRACTION_BITS);
    };
  }
}
