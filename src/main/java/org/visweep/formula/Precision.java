package org.visweep.formula;

/**
 * Follows the interpreter's arithmetic, to tell a comparison that is false from one that doubles
 * cannot decide, as with {@code 0.5^n > 0} and {@code 1 - 0.5^n < 1} at a large {@code n}.
 */
public final class Precision {
  private boolean hasLostNumber;
  private boolean endsInTie;

  /** Whether a number was lost, and the last comparison then met two equal sides, or a NaN. */
  public boolean isExhausted() {
    return hasLostNumber && endsInTie;
  }

  void observe(Operation operation, double a, double b, double result) {
    boolean isOrdinary = a != 0 && b != 0 && Double.isFinite(a) && Double.isFinite(b);
    switch (operation) {
      case ADD, SUBTRACT ->
          hasLostNumber |=
              isOrdinary && (result == a || result == (operation == Operation.ADD ? b : -b));
      case MULTIPLY, DIVIDE, RATIO, SQUARE, POWER, EXP ->
          hasLostNumber |=
              isOrdinary && (Math.abs(result) < Double.MIN_NORMAL || Double.isInfinite(result));
      case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> endsInTie = !(a < b || a > b);
      default -> {}
    }
  }
}
