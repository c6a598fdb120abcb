package org.visweep.input.matrix.table;

import java.util.List;
import java.util.regex.Pattern;
import org.visweep.input.Numerals;
import org.visweep.input.matrix.Line;

/** Finds what separates the cells of a table in a text file. */
final class Separator {
  private static final List<Character> CANDIDATES = List.of(';', '\t', '|', ',');
  private static final int SAMPLE = 51;
  private static final String SIGN = "\\p{Cf}*+[+" + Numerals.MINUS + "]?";

  /** A blank between two numbers, as in the middle of {@code 1,5 2,5}. */
  private static final Pattern BLANK_BETWEEN_NUMBERS = Pattern.compile("\\d\\s++" + SIGN + "\\d");

  private static final Pattern COMMA_NUMBER =
      Pattern.compile("\\s*+" + SIGN + "\\d++(,\\d++)?([eE][-+]?\\d++)?\\s*+");

  /** What no program writes for two whole numbers: {@code 1,05} or {@code -0,5}. */
  private static final Pattern SURELY_DECIMAL = Pattern.compile(",0\\d|" + Numerals.MINUS + "0,");

  private Separator() {}

  /** The separator that the last lines use, as titles and headers come first. */
  static char of(List<Line> lines, boolean vector) {
    if (vector && isColumnWithDecimalCommas(lines)) {
      return ';';
    }
    List<Line> sample =
        lines.subList(Math.max(lines.size() / 2, lines.size() - SAMPLE), lines.size());
    for (char candidate : CANDIDATES) {
      if (2 * sample.stream().filter(line -> separates(candidate, line)).count() >= sample.size()) {
        return candidate;
      }
    }
    return Line.BLANKS;
  }

  private static boolean separates(char candidate, Line line) {
    List<Line.Cell> cells = line.cells(candidate);
    if (cells.size() < 2) {
      return false;
    }
    // Tabs may only indent, and commas may be decimal ones, in a line that blanks divide.
    return candidate == ';'
        || cells.stream()
            .skip(1)
            .noneMatch(cell -> BLANK_BETWEEN_NUMBERS.matcher(cell.text()).find());
  }

  /** A spreadsheet saves a single column without separators, so {@code 1,5} may be one number. */
  private static boolean isColumnWithDecimalCommas(List<Line> lines) {
    List<Line> numbers =
        lines.stream().dropWhile(line -> !COMMA_NUMBER.matcher(line.text()).matches()).toList();
    if (numbers.size() < 2
        || !numbers.stream().allMatch(line -> COMMA_NUMBER.matcher(line.text()).matches())
        || numbers.stream().noneMatch(line -> line.text().contains(","))) {
      return false;
    }
    if (numbers.stream().anyMatch(line -> SURELY_DECIMAL.matcher(line.text()).find())) {
      return true;
    }
    if (numbers.size() < lines.size()
        && lines.get(lines.size() - numbers.size() - 1).text().contains(",")) {
      return false;
    }
    Line first =
        numbers.stream().filter(line -> line.text().contains(",")).findFirst().orElseThrow();
    throw first.error(
        first.text().indexOf(','),
        "a vector is one row or one column, and this comma may part two columns or be a decimal"
            + " comma; keep one column, add #index to the file's name if the first counts the rows,"
            + " or for decimal commas make 'sep=;' the first line");
  }
}
