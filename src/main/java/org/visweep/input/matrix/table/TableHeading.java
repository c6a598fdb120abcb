package org.visweep.input.matrix.table;

import java.util.List;
import java.util.regex.Pattern;
import org.visweep.input.Numerals;
import org.visweep.input.matrix.Line;
import org.visweep.input.matrix.Line.Cell;

/** Finds the titles, the header row and the index column that a table marks as such by words. */
final class TableHeading {
  /** Missing values and mistyped numbers, which must not pass for a header. */
  private static final Pattern NOT_A_NAME =
      Pattern.compile(
          "(?i)[-+−.(\\[$€£'\"]*+\\s*+\\d[^a-z]*+([a-z][^a-z]*+)?|[-+]?(nan|na|<na>|n/a|null|none|true|false)|#[a-z/0]++[!?]?|[?.~]|"
              .replace("~", Numerals.MINUS));

  private static final Pattern INDEX_NAME = Pattern.compile("(?i)|index|idx|id|row|unnamed: 0");

  private TableHeading() {}

  /** The layout that the table's words show. {@link TableDoubts} has those that numbers allow. */
  static TableLayout plain(TableRows rows) {
    List<Cell> lastRow = rows.get(rows.size() - 1);
    int first = 0;
    while (first < rows.size() - 1 && isTitle(rows.get(first), lastRow)) {
      first++;
    }
    return INDEX_NAME.matcher(rows.get(first).get(0).text()).matches()
            && numbersColumns(rows, first)
        ? new TableLayout(first + 1, true)
        : from(rows, first);
  }

  /** The layout in which the numbers start at the row {@code first}. */
  static TableLayout from(TableRows rows, int first) {
    int width = rows.get(first).size();
    List<Cell> header = rows.above(first);
    List<Cell> index = rows.firstColumn(first);
    boolean counted = counts(index);
    boolean indexed =
        index.stream().allMatch(TableHeading::isName)
            || (header.size() == width && header.get(0).text().isEmpty())
            || (counted
                && header.size() == width
                && INDEX_NAME.matcher(header.get(0).text()).matches())
            || (counted && header.size() == width - 1 && isQuoted(rows.line(first)));
    return new TableLayout(first, indexed && width > 1);
  }

  private static boolean isTitle(List<Cell> row, List<Cell> lastRow) {
    List<Cell> filled = row.stream().filter(cell -> !cell.text().isEmpty()).toList();
    long names = filled.stream().filter(TableHeading::isName).count();
    if (names > 0 && filled.stream().noneMatch(DecimalMarks::isNumber)) {
      // A row's label before cells that are all missing is no title.
      return names > 1 || filled.size() == 1 || !isName(lastRow.get(0));
    }
    // Words and numbers, as in "Case 2", unless the numbers fill a row as wide as the table.
    long width = lastRow.stream().filter(cell -> !cell.text().isEmpty()).count();
    return isName(filled.get(0))
        && (isName(lastRow.get(0))
            ? names > 1 && filled.size() != width
            : names > 1 || filled.size() != width);
  }

  /** Whether a row counts the columns beside an index, as the {@code ,0,1,2} of pandas does. */
  static boolean numbersColumns(TableRows rows, int row) {
    List<Cell> top = rows.get(row);
    if (row == rows.size() - 1 || top.size() < 2 || !counts(top.subList(1, top.size()))) {
      return false;
    }
    List<Cell> index = rows.firstColumn(row + 1);
    return counts(index) || index.stream().allMatch(TableHeading::isName);
  }

  static boolean isName(Cell cell) {
    return !DecimalMarks.isNumber(cell) && !NOT_A_NAME.matcher(cell.text()).matches();
  }

  /** R's {@code write.table} quotes its row numbers, and gives their column no header. */
  private static boolean isQuoted(Line line) {
    return line.text().startsWith("\"") && !line.text().endsWith("\"");
  }

  /** Whether the cells count up from 0 or from 1. */
  static boolean counts(List<Cell> cells) {
    long start = countsFrom(cells);
    return start == 0 || start == 1;
  }

  /** The number from which the cells count up, or -1 if they do not. */
  static long countsFrom(List<Cell> cells) {
    long start = Numerals.parseCount(cells.get(0).text());
    for (int i = 0; i < cells.size(); i++) {
      if (Numerals.parseCount(cells.get(i).text()) != start + i) {
        return -1;
      }
    }
    return start;
  }
}
