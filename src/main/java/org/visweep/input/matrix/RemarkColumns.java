package org.visweep.input.matrix;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.visweep.input.matrix.Line.Cell;

/** Finds the columns of text to the right of a table's numbers. */
final class RemarkColumns {
  private static final Pattern HEADING = Pattern.compile("(?i)(remark|note|comment)s?");

  private RemarkColumns() {}

  /** The table without them, if its numbers start at the row {@code first}. */
  static TableRows remove(TableRows rows, int first) {
    List<Cell> header = rows.above(first);
    int numbers = 0;
    int all = 0;
    for (List<Cell> row : rows.subList(first, rows.size())) {
      numbers = Math.max(numbers, NumberSpan.of(row).end());
      all = Math.max(all, row.size());
    }
    if (numbers == 0 || (numbers == all && header.size() <= all)) {
      return rows;
    }
    boolean isNamed =
        numbers < header.size() && HEADING.matcher(header.get(numbers).text()).matches();
    // In a single row, a remark cannot be told from a mistyped number.
    boolean isText = rows.size() - first > 1 && startsWithText(rows, first, numbers);
    return isNamed || isText ? rows.firstColumns(numbers) : rows;
  }

  /** Whether the first column from {@code start} on that is not empty holds text. */
  private static boolean startsWithText(TableRows rows, int first, int start) {
    return rows
        .from(first)
        .flatMapToInt(
            row -> IntStream.range(start, row.size()).filter(k -> !row.get(k).text().isEmpty()))
        .min()
        .stream()
        .anyMatch(column -> CellKinds.areNames(rows.column(first, column)));
  }
}
