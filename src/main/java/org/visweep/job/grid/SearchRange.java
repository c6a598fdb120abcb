package org.visweep.job.grid;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** One {@code between} or {@code logbetween} in the formula of a {@code parameter}. */
public record SearchRange(String parameter, double low, double high, boolean logarithmic) {
  /** A range has at least this many values, each with no more digits than that takes. */
  private static final int STEPS = 1000;

  /** The number at a {@code share} of the way from the low end to the high one, as it is typed. */
  public String at(double share) {
    if (share <= 0 || share >= 1) {
      return Ranges.decimal(share <= 0 ? low : high);
    }
    double value = logarithmic ? low * StrictMath.exp(share * length()) : low + share * length();
    double step = (logarithmic ? value * Math.min(length(), 1) : length()) / STEPS;
    int decimals = -(int) Math.floor(StrictMath.log10(step));
    double rounded = new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    return Ranges.decimal(Math.max(low, Math.min(high, rounded)));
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
