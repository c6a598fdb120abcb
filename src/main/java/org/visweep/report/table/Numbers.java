package org.visweep.report.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.visweep.input.Plural;

/** Formats numbers for readers and for programs, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** {@code value} with {@code digits} significant digits, never rounding whole places away. */
  public static String rounded(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return exact(value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value).round(new MathContext(digits));
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent < -3 || exponent > 5) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }
    return exponent >= digits
        ? Long.toString(Math.round(value))
        : decimal.setScale(digits - 1 - exponent).toPlainString();
  }

  /** A count, or a statistic of counts, to one decimal at most. */
  public static String count(double value) {
    return exact(Double.isFinite(value) ? Math.round(value * 10) / 10.0 : value);
  }

  /** Text that reads back as {@code value} in MATLAB, NumPy, R and SQL. */
  public static String exact(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "Inf" : "-Inf";
    }
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : Double.toString(value).replace('E', 'e');
  }

  /** Such as {@code 1 run} and {@code 1,200 runs}. */
  public static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s", count, Plural.of(noun, count));
  }
}
