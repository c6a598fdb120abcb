package org.visweep.input.matrix;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visweep.input.Numerals;
import org.visweep.input.matrix.Line.Cell;

/** Tells numbers from names, and both from what stands where a number was meant. */
final class CellKinds {
  /** What programs and people write for a number that they lack. */
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-+]?(nan(\\W.*)?|pi|π)|[<(\\[]?(n[./]?[ad]\\.?|nat|null|nil|none|true|false|tb[acd]|to"
              + " ?do|missing|unknown|pending|xx++)[>)\\]]?|#[a-z/0]++[!?]?|\uFFFD|[?.…*"
              + Numerals.MINUS
              + "]*+");

  /** A number with a unit or a typo: {@code $5}, {@code ~4 kg}, {@code 1O5}, {@code 1/2}. */
  private static final Pattern LIKE_A_NUMBER =
      Pattern.compile("[^\\p{L}\\p{Nd}#]{0,3}+\\p{Nd}\\P{L}*+(\\p{L}\\P{L}*+|\\P{Nd}*+)");

  /** Dates, times, spans, quarters and ordinals. */
  private static final Pattern NUMERIC_NAME =
      Pattern.compile(
          "(?i)\\d++([-:]\\d++)++([T ].*)?|\\d{1,4}([./]\\d{1,4}){2}( .*)?|\\d{4}[- ]?[QMW]\\d++"
              + "|\\d++(st|nd|rd|th)\\b.*");

  private static final Pattern NUMBERED_NAME = Pattern.compile("\\d++[- _]?(\\p{L}.*)");

  private CellKinds() {}

  static boolean isNumber(Cell cell) {
    return DecimalMarks.isNumber(cell.text());
  }

  static boolean isYear(Cell cell) {
    return cell.text().matches("(19|20)\\d\\d");
  }

  /** Whether the cell is empty, or says that its number is lacking. */
  static boolean isMissing(Cell cell) {
    return MISSING.matcher(cell.text()).matches();
  }

  static boolean isName(Cell cell) {
    return !isNumber(cell)
        && !isMissing(cell)
        && (!LIKE_A_NUMBER.matcher(cell.text()).matches()
            || NUMERIC_NAME.matcher(cell.text()).matches());
  }

  /**
   * Whether the cells of a row or a column are text. {@code 93 north} and {@code 94 south} are, but
   * {@code 93 kg} and {@code 94 kg} are numbers with a unit.
   */
  static boolean areNames(List<Cell> cells) {
    return cells.stream().noneMatch(CellKinds::isNumber)
        && (cells.stream().anyMatch(CellKinds::isName) || wordsAfterNumbers(cells) > 1);
  }

  private static long wordsAfterNumbers(List<Cell> cells) {
    return cells.stream()
        .map(cell -> NUMBERED_NAME.matcher(cell.text()))
        .filter(Matcher::matches)
        .map(name -> name.group(1))
        .distinct()
        .count();
  }
}
