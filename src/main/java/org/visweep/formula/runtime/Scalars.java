package org.visweep.formula.runtime;

import org.visweep.input.InputException;

/** The operations on numbers that stay Java code: those that can fail, and those that are rare. */
public final class Scalars {
  /** The most trips of one {@code while} in one iteration. */
  private static final int MAX_TRIPS = 10_000;

  private Scalars() {}

  /** A loop's {@code trips} plus 1, unless that exceeds the limit. */
  public static double nextTrip(double trips) {
    if (trips + 1 >= MAX_TRIPS) {
      throw new Breakdown(
          Breakdown.Cause.SEARCH_FAILED, "a while loop turned 10,000 times in one iteration");
    }
    return trips + 1;
  }

  /** The {@code epochs} that a method charges, unless they are negative or not finite. */
  public static double cost(double epochs) {
    if (!(epochs >= 0 && epochs < Double.POSITIVE_INFINITY)) {
      throw new InputException("charge got " + shown(epochs) + "; it takes 0 or more epochs");
    }
    return epochs;
  }

  /**
   * How many numbers {@code first:step:last} has. One that is past the end only through rounding is
   * included.
   */
  public static double count(double first, double step, double last) {
    double steps = (last - first) / step;
    double slack = 4 * Math.ulp(Math.max(Math.abs(first), Math.abs(last))) / Math.abs(step);
    return step == 0 ? 0 : Math.max(0, Math.floor(steps + Math.min(slack, 0.25)) + 1);
  }

  /** A number as a message shows it, without a point if it is whole. */
  public static String shown(double number) {
    return Double.toString(number).replaceFirst("\\.0$", "");
  }
}
