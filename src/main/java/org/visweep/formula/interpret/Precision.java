package org.visweep.formula.interpret;

import org.visweep.formula.term.Operation;

/**
 * Follows the interpreter's arithmetic, to tell a comparison that is false from one that doubles
 * cannot decide, as with {@code 0.5^n > 0} and {@code 1 - 0.5^n < 1} at a large {@code n}.
 */
public final class Precision {
  private boolean hasLostNumber;
  private boolean endsInTie;

  /**
   * Whether underflow, overflow or rounding lost a number, and the last comparison then had equal
   * sides or a NaN.
   */
  public boolean isExhausted() {
    return hasLostNumber && endsInTie;
  }

  void observe(Operation operation, double a, double b, double result) {
    boolean isOrdinary = a != 0 && b != 0 && Double.isFinite(a) && Double.isFinite(b);
    switch (operation.kind()) {
      case SUM -> {
        double added = operation.equals(Operation.ADD) ? b : -b;
        hasLostNumber |= isOrdinary && (result == a || result == added);
      }
      case SCALING ->
          hasLostNumber |=
              isOrdinary && (Math.abs(result) < Double.MIN_NORMAL || Double.isInfinite(result));
      case COMPARISON -> endsInTie = !(a < b || a > b);
      case PLAIN -> {}
    }
  }
}
