package org.visweep.formula;

/**
 * What acts on numbers, and on vectors entry by entry: each with its value for the interpreter and
 * its Java for the compiler, which must agree bit for bit. A truth is the number 1 or 0.
 */
@SuppressWarnings("ImmutableEnumChecker") // The rules hold no state.
enum Operation {
  SAME("%s", (a, b, c) -> a),
  NEGATE("(-%s)", (a, b, c) -> -a),
  ADD("(%s + %s)", (a, b, c) -> a + b),
  SUBTRACT("(%s - %s)", (a, b, c) -> a - b),
  MULTIPLY("(%s * %s)", (a, b, c) -> a * b),
  DIVIDE("(%s / %s)", (a, b, c) -> a / b),
  SQUARE("square(%s)", (a, b, c) -> a * a),
  RATIO("ratio(%s, %s, %s)", Machine::ratio),
  ABS("Math.abs(%s)", (a, b, c) -> Math.abs(a)),
  SQRT("Math.sqrt(%s)", (a, b, c) -> Math.sqrt(a)),
  MIN("Math.min(%s, %s)", (a, b, c) -> Math.min(a, b)),
  MAX("Math.max(%s, %s)", (a, b, c) -> Math.max(a, b)),
  LEAST("least(%s, %s)", (a, b, c) -> Machine.least(a, b)),
  GREATEST("greatest(%s, %s)", (a, b, c) -> Machine.greatest(a, b)),
  // Math's versions of these five differ between processors, and between compiler tiers.
  POWER("StrictMath.pow(%s, %s)", (a, b, c) -> StrictMath.pow(a, b)),
  EXP("StrictMath.exp(%s)", (a, b, c) -> StrictMath.exp(a)),
  LOG("StrictMath.log(%s)", (a, b, c) -> StrictMath.log(a)),
  SIN("StrictMath.sin(%s)", (a, b, c) -> StrictMath.sin(a)),
  COS("StrictMath.cos(%s)", (a, b, c) -> StrictMath.cos(a)),
  REMAINDER("remainder(%s, %s)", (a, b, c) -> Machine.remainder(a, b)),
  LESS("truth(%s < %s)", (a, b, c) -> Machine.truth(a < b)),
  AT_MOST("truth(%s <= %s)", (a, b, c) -> Machine.truth(a <= b)),
  GREATER("truth(%s > %s)", (a, b, c) -> Machine.truth(a > b)),
  AT_LEAST("truth(%s >= %s)", (a, b, c) -> Machine.truth(a >= b)),
  EQUAL("truth(%s == %s)", (a, b, c) -> Machine.truth(a == b)),
  UNEQUAL("truth(%s != %s)", (a, b, c) -> Machine.truth(a != b));

  @FunctionalInterface
  private interface Rule {
    double apply(double a, double b, double c);
  }

  private final String java;
  private final Rule rule;

  Operation(String java, Rule rule) {
    this.java = java;
    this.rule = rule;
  }

  /** The value; operands that the operation does not have are ignored. */
  double apply(double a, double b, double c) {
    return rule.apply(a, b, c);
  }

  String java(Object... operands) {
    return java.formatted(operands);
  }

  /** Where a reduction by this operation starts. */
  double identity() {
    return switch (this) {
      case MULTIPLY -> 1;
      case MIN -> Double.POSITIVE_INFINITY;
      case MAX -> Double.NEGATIVE_INFINITY;
      case LEAST, GREATEST -> Double.NaN;
      default -> 0;
    };
  }
}
