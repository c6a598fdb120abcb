package org.visweep.input;

import java.util.regex.Pattern;

/**
 * MATLAB's rule for blanks in brackets: {@code [1 -2]} has two entries, {@code [1 - 2]} has one.
 */
public final class BlankSeparators {
  /** The message for a blank that could either separate two values or be part of a sum. */
  public static final String JOINED =
      "the two sides of this blank may be two values or one; for two, put a comma here, inside [ ];"
          + " for one, put a blank after the sign";

  /** No rule looks at more characters than this on either side. */
  private static final int REACH = 5;

  private static final String WORDS = "(?<![\\p{L}\\p{N}_])(and|or|not)(?![\\p{L}\\p{N}_])";
  private static final Pattern ENDS_VALUE = Pattern.compile("([\\p{L}\\p{N}_)\\]∞'’′]|\\d\\.)\\z");
  private static final Pattern ENDS_NAME = Pattern.compile("\\p{L}[\\p{N}_]*\\z");
  private static final Pattern ENDS_WORD = Pattern.compile(WORDS + "\\z");
  private static final Pattern STARTS_SIGNED = Pattern.compile("[-+−–][^\\s>]");
  private static final Pattern STARTS_VALUE =
      Pattern.compile("(?!" + WORDS + ")([\\p{L}\\p{N}_(\\[∞]|\\.(\\d|inf))");

  private BlankSeparators() {}

  /** What the blanks between two pieces of a formula do in brackets. */
  public enum Gap {
    NONE,
    /** They separate two entries that could not be one, as in {@code [1 2]}. */
    BEFORE_VALUE,
    /** They separate two entries that could also be a sum, as in {@code [1 -2]}. */
    BEFORE_SIGN
  }

  /** What the blanks of {@code text} from {@code from} up to {@code to} do. */
  public static Gap gap(String text, int from, int to) {
    String before = text.substring(Math.max(0, from - REACH), from);
    String after = text.substring(to, Math.min(text.length(), to + REACH));
    if (from == to || !ENDS_VALUE.matcher(before).find() || ENDS_WORD.matcher(before).find()) {
      return Gap.NONE;
    }
    if (STARTS_SIGNED.matcher(after).lookingAt()) {
      return Gap.BEFORE_SIGN;
    }
    boolean isCall = after.startsWith("(") && ENDS_NAME.matcher(before).find();
    return STARTS_VALUE.matcher(after).lookingAt() && !isCall ? Gap.BEFORE_VALUE : Gap.NONE;
  }
}
