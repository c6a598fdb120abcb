package org.visweep.input.matrix;

import java.util.List;
import java.util.regex.Pattern;
import org.visweep.input.Numerals;
import org.visweep.input.matrix.Line.Cell;

/** Finds what separates the cells of a table in a text file. */
final class Separator {
  private static final List<Character> CANDIDATES = List.of(';', '\t', '|', ',');
  private static final int SAMPLE = 51;

  /** That of a single column: no line has it. */
  private static final char NONE = '\n';

  /** What no program writes for two numbers: {@code 1,05} or {@code -0,5}. */
  private static final Pattern SURELY_ONE = Pattern.compile(",0\\d|" + Numerals.MINUS + "0,");

  private Separator() {}

  /** The separator that the last lines use, as titles and headers come first. */
  static char of(List<Line> lines, TableOptions words, boolean vector) {
    if (!words.index().orElse(false) && isColumnWithCommas(lines, words, vector)) {
      return NONE;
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

  /** Tabs may only indent, and commas may be decimal ones, in a line that blanks divide. */
  private static boolean separates(char candidate, Line line) {
    List<Cell> cells = line.cells(candidate);
    if (cells.size() < 2 || candidate == ';') {
      return cells.size() > 1;
    }
    boolean mayGroup = candidate != ',' && !cells.get(0).text().isEmpty();
    return cells.stream()
        .skip(1)
        .filter(cell -> !line.text().startsWith("\"", cell.offset()))
        .filter(cell -> !(mayGroup && CellKinds.isNumber(cell)))
        .noneMatch(cell -> hasSeveralNumbers(line.withText(cell.text())));
  }

  private static boolean hasSeveralNumbers(Line part) {
    List<Cell> words = part.cells(Line.BLANKS);
    return words.size() > 1 && words.stream().allMatch(CellKinds::isNumber);
  }

  /** A single column is saved without separators, so {@code 1,5} may be one number. */
  private static boolean isColumnWithCommas(List<Line> lines, TableOptions words, boolean vector) {
    List<Line> numbers = lines.stream().dropWhile(line -> !isOneNumber(line)).toList();
    if (!numbers.stream().allMatch(Separator::isOneNumber)
        || numbers.stream().noneMatch(line -> line.text().contains(","))) {
      return false;
    }
    boolean isSurelyOne = numbers.stream().anyMatch(line -> SURELY_ONE.matcher(line.text()).find());
    int titles = lines.size() - numbers.size();
    if (titles > 0 && lines.get(titles - 1).text().contains(",")) {
      return vector && isSurelyOne;
    }
    boolean isRagged = numbers.stream().anyMatch(line -> !line.text().contains(","));
    if (words.decimalComma().isPresent()
        || (isRagged && numbers.stream().anyMatch(line -> line.text().matches(".*,\\d{3}\\..*")))) {
      return true;
    }
    if (numbers.size() < 2 || !(vector || (isRagged && titles > 0))) {
      return false;
    }
    if (isSurelyOne) {
      return true;
    }
    Line first =
        numbers.stream().filter(line -> line.text().contains(",")).findFirst().orElseThrow();
    throw first.error(
        first.text().indexOf(','),
        "this comma may part two columns, or stand inside a number. For one column, add"
            + " #decimalcomma or #decimalpoint to the file's name; for two, add #index if the"
            + " first counts the rows, or make 'sep=,' the first line");
  }

  private static boolean isOneNumber(Line line) {
    return DecimalMarks.isNumber(line.text().strip());
  }
}
