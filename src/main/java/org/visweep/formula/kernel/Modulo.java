package org.visweep.formula.kernel;

/** MATLAB's {@code mod}, which allows for the rounding in a divisor that is not whole. */
public final class Modulo {
  private Modulo() {}

  /**
   * The remainder with the sign of {@code b}, or {@code a} if that is 0. That of 0.3 and 0.1 is 0,
   * though the double 0.3 is just below three of 0.1.
   */
  public static double of(double a, double b) {
    if (b != Math.rint(b)) {
      double whole = Math.rint(a / b);
      if (Math.abs(a / b - whole) < Math.ulp(1.0) * Math.abs(whole)) {
        return 0;
      }
    }
    if (b == 0) {
      return a;
    }
    double rest = a % b;
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest + 0.0;
  }
}
