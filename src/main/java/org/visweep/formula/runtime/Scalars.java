package org.visweep.formula.runtime;

import org.visweep.input.InputException;

/** The operations on numbers that Java has no operator for. A truth is the number 1 or 0. */
public final class Scalars {
  /** The most turns of one {@code while} in one iteration. */
  private static final int MAX_TURNS = 10_000;

  private Scalars() {}

  /** The number for a truth. */
  public static double truth(boolean holds) {
    return holds ? 1 : 0;
  }

  /** {@code a * a}, with {@code a} worked out once. */
  public static double square(double a) {
    return a * a;
  }

  /** {@code a / b} if {@code b} is positive. */
  public static double ratio(double a, double b, double otherwise) {
    return b > 0 ? a / b : otherwise;
  }

  /** The smaller number; a NaN is skipped. */
  public static double least(double a, double b) {
    return Double.isNaN(a) ? b : Double.isNaN(b) ? a : Math.min(a, b);
  }

  /** The larger number; a NaN is skipped. */
  public static double greatest(double a, double b) {
    return Double.isNaN(a) ? b : Double.isNaN(b) ? a : Math.max(a, b);
  }

  /** The remainder from 1 to {@code divisor}, as turns are counted; Java's {@code %} is slow. */
  public static double remainder(double a, double divisor) {
    return a - divisor * Math.floor((a - 1) / divisor);
  }

  /** One more than a loop's {@code turns}, unless that is too many. */
  public static double turn(double turns) {
    if (turns + 1 >= MAX_TURNS) {
      throw new Breakdown(
          Breakdown.Cause.SEARCH_FAILED, "a while loop turned 10,000 times in one iteration");
    }
    return turns + 1;
  }

  /** The {@code epochs} that a method charges, unless they are negative or not finite. */
  public static double cost(double epochs) {
    if (!(epochs >= 0 && epochs < Double.POSITIVE_INFINITY)) {
      throw new InputException("charge got " + shown(epochs) + "; it takes 0 or more epochs");
    }
    return epochs;
  }

  /** {@code a} where {@code condition} holds, else {@code b}. */
  public static double where(double condition, double a, double b) {
    return condition != 0 ? a : b;
  }

  /** The remainder with the sign of {@code b}; as in MATLAB, it is {@code a} if {@code b} is 0. */
  public static double mod(double a, double b) {
    if (b == 0) {
      return a;
    }
    double rest = a % b;
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest + 0.0;
  }

  /** The nearest whole number; as in MATLAB, a half goes away from 0. */
  public static double round(double a) {
    double whole = Math.floor(Math.abs(a));
    return Math.copySign(Math.abs(a) - whole >= 0.5 ? whole + 1 : whole, a);
  }

  /** {@code a}, moved toward 0 by {@code by} and no further. */
  public static double soft(double a, double by) {
    return Math.max(a - by, 0) + Math.min(a + by, 0);
  }

  /** {@code a}, held between two bounds. */
  public static double clip(double a, double lower, double upper) {
    return Math.min(Math.max(a, lower), upper);
  }

  /**
   * How many numbers {@code first:step:last} has. One that rounding alone puts past the end counts.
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
