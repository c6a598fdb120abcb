package org.visweep.formula.term;

import static org.visweep.formula.term.Symbolic.number;

/**
 * A polynomial that approximates a part of an elementary function.
 *
 * <p>The coefficients in this package come from the Remez algorithm, in 70 digits on 240 Chebyshev
 * points, weighted for the relative error of the whole function. Each of the first two was rounded
 * to a double before the rest were fitted again. A stated error is that of the rounded coefficients
 * in exact arithmetic.
 */
final class Polynomial {
  private final double[] coefficients;

  /** The constant term comes first. */
  Polynomial(double... coefficients) {
    this.coefficients = coefficients.clone();
  }

  /** Its value, by Horner's rule. */
  Symbolic at(Symbolic x) {
    Symbolic value = number(coefficients[coefficients.length - 1]);
    for (int power = coefficients.length - 2; power >= 0; power--) {
      value = value.fma(x, number(coefficients[power]));
    }
    return value;
  }
}
