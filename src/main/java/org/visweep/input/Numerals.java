package org.visweep.input;

import java.util.regex.Pattern;

/** Numbers as data files spell them. */
public final class Numerals {
  /**
   * A class of characters for patterns: the hyphen, the minus sign, and every dash but the wavy.
   */
  public static final String MINUS = "[\\p{Pd}−˗⁃⁻₋➖&&[^〜〰]]";

  private static final Pattern DASH = Pattern.compile(MINUS);

  /** Marks of direction and spaces without width, which come along when a number is copied. */
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\u200B-\\u200F\\u202A-\\u202E\\u2060\\u2066-\\u2069\\uFEFF]");

  private static final Pattern INFINITY = Pattern.compile("(?i)[+-]?(inf|infinity|∞)");
  private static final int LONGEST = 1100;

  private Numerals() {}

  /**
   * The value of a decimal number or an infinity, or NaN for any other text. Fortran's exponent
   * {@code D} and any dash for a minus are understood; Java's {@code 1f} and {@code 0x1p3} are not.
   */
  public static double parse(String text) {
    String plain = plain(text);
    int start = skipSign(plain, 0);
    int point = skipDigits(plain, start);
    int end = plain.startsWith(".", point) ? skipDigits(plain, point + 1) : point;
    if (point == start && end <= point + 1) {
      double sign = plain.startsWith("-") ? -1 : 1;
      return INFINITY.matcher(plain).matches() ? sign * Double.POSITIVE_INFINITY : Double.NaN;
    }
    if (end < plain.length() && "eEdD".indexOf(plain.charAt(end)) >= 0) {
      int exponent = skipSign(plain, end + 1);
      int after = skipDigits(plain, exponent);
      end = after > exponent ? after : end;
    }
    return end == plain.length() && end <= LONGEST
        ? Double.parseDouble(plain.replace('d', 'e').replace('D', 'e'))
        : Double.NaN;
  }

  private static String plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return DASH.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll("-");
      }
    }
    return text;
  }

  /** The value of an integer of at most 18 digits and no sign, or -1 for any other text. */
  public static long parseCount(String text) {
    boolean digits = !text.isEmpty() && text.length() <= 18 && skipDigits(text, 0) == text.length();
    return digits ? Long.parseLong(text) : -1;
  }

  private static int skipSign(String text, int from) {
    return text.startsWith("-", from) || text.startsWith("+", from) ? from + 1 : from;
  }

  private static int skipDigits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
