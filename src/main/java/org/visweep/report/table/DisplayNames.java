package org.visweep.report.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.visweep.column.RunColumn;
import org.visweep.input.Decimals;
import org.visweep.input.Greek;

/** Prepares keys, settings and labels for display. */
public final class DisplayNames {

  private static final Pattern WORD = Pattern.compile("\\b[a-z]+\\b");
  private static final Pattern COMPUTED =
      Pattern.compile("(?<![\\w.])\\d{1,6}\\.\\d{11,22}(?:[eE][+-]?\\d{1,2})?(?![\\w.])");
  private static final Pattern FILE = Pattern.compile("\\.[A-Za-z]{3,4}\\b");
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");

  private DisplayNames() {}

  /** Whether the values of {@code key} are names, which are shown as typed and without the key. */
  public static boolean isName(String key) {
    return RunColumn.LABELS.contains(key);
  }

  /** The heading of {@code key}. */
  public static String heading(String key) {
    return key.equals("problem_label") ? "problem" : key;
  }

  /**
   * A key or formula with letters for the names of Greek letters, and without the long tails of
   * computed numbers. A file's name stays as it is.
   */
  public static String typeset(String formula) {
    if (FILE.matcher(formula).find()) {
      return formula;
    }
    String greek = WORD.matcher(formula).replaceAll(word -> Greek.letter(word.group()));
    return COMPUTED.matcher(greek).replaceAll(number -> brief(Double.parseDouble(number.group())));
  }

  /** Six digits, or more where it would look like a round number: 1.9999997 is not 2. */
  private static String brief(double value) {
    BigDecimal full = Decimals.rounded(value).stripTrailingZeros();
    int digits = 6;
    while (digits < full.precision()
        && full.round(new MathContext(digits)).stripTrailingZeros().precision() < 4) {
      digits++;
    }
    return Decimals.text(Decimals.significant(value, digits));
  }

  /** {@code text} without line breaks or other control characters. */
  public static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** {@code text} on one line of at most {@code length} characters. */
  public static String shortened(String text, int length) {
    return oneLine(
        text.codePointCount(0, text.length()) <= length
            ? text
            : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...");
  }
}
