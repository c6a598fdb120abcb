package org.visweep.formula.runtime;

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

  /** Whether a vector of {@code length} entries has one at {@code index}, counted from 1. */
  public static boolean isIndex(double index, int length) {
    return index >= 1 && index <= length && index == Math.rint(index);
  }

  /** The entry at {@code index}, counted from 1. */
  public static double entry(double[] vector, double index) {
    if (!isIndex(index, vector.length)) {
      throw new ArithmeticException(
          "a formula asked for entry " + index + " of a vector of " + vector.length);
    }
    return vector[(int) index - 1];
  }
}
