package org.visweep.formula;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.visweep.input.Decimals;
import org.visweep.input.Node;

/** One {@code between} or {@code logbetween} in the formula of a {@code parameter}. */
public record SearchRange(String parameter, double low, double high, boolean logarithmic) {
  /** A range has at least this many values, each with no more digits than that takes. */
  private static final int STEPS = 1000;

  /** The range that a {@code call} of the function {@code at} some place gives. */
  static SearchRange read(String parameter, Node.Scalar at, CallInText call) {
    String name = at.text();
    if (call.arguments().size() != 2) {
      throw at.error("write " + name + "(low, high)");
    }
    String example = name + "(0.1, 0.9) / L";
    double low = call.bound(0, example);
    double high = call.bound(1, example);
    if (!(high - low > 1e-9 * Math.abs(high) + 1e-290)) {
      throw at.error(
          low > high
              ? "this range is empty; write its lower end first"
              : "this range is empty; give two ends that differ, or just the number");
    }
    boolean isLogarithmic = name.startsWith("log");
    if (isLogarithmic && !(low > 1e-100 && high < 1e100)) {
      throw at.error(
          "the ends of logbetween are numbers above 0, not exponents, as in logbetween(1e-3, 1);"
              + " they lie within 1e-100 and 1e100");
    }
    return new SearchRange(parameter, low, high, isLogarithmic);
  }

  /** The number at a {@code share} of the way from the low end to the high one, as it is typed. */
  public String at(double share) {
    if (share <= 0 || share >= 1) {
      return Decimals.text(share <= 0 ? low : high);
    }
    double value = logarithmic ? low * StrictMath.exp(share * length()) : low + share * length();
    double step = (logarithmic ? value * Math.min(length(), 1) : length()) / STEPS;
    int decimals = -(int) Math.floor(StrictMath.log10(step));
    double rounded = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    return Decimals.text(Math.max(low, Math.min(high, rounded)));
  }

  /**
   * The number that lies a {@code share} of its length above it, or below it if that is negative.
   */
  public String beyond(double share) {
    double end = share < 0 ? low : high;
    return Decimals.text(
        logarithmic ? end * StrictMath.exp(share * length()) : end + share * length());
  }

  /** How far along it a {@code value} lies, from 0 to 1. */
  public double share(double value) {
    return (logarithmic ? StrictMath.log(value) - StrictMath.log(low) : value - low) / length();
  }

  private double length() {
    return logarithmic ? StrictMath.log(high) - StrictMath.log(low) : high - low;
  }

  @Override
  public String toString() {
    return "%sbetween(%s, %s)".formatted(logarithmic ? "log" : "", at(0), at(1));
  }
}
