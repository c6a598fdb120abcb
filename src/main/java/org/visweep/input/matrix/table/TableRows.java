package org.visweep.input.matrix.table;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.Stream;
import org.visweep.input.matrix.Line;
import org.visweep.input.matrix.Line.Cell;

/**
 * The rows of a table, none of which is empty, without the margin and without empty cells at the
 * end. They are split when asked for: the cells of a large table would not fit in memory at once.
 */
final class TableRows extends AbstractList<List<Cell>> {
  private final List<Line> lines;
  private final char separator;
  private final int margin;

  TableRows(List<Line> lines, char separator) {
    this.lines = lines;
    this.separator = separator;
    long empty = Integer.MAX_VALUE;
    for (int i = lines.size() - 1; i >= 0 && empty > 0; i--) {
      List<Cell> cells = lines.get(i).cells(separator);
      empty = Math.min(empty, cells.stream().takeWhile(cell -> cell.text().isEmpty()).count());
    }
    margin = (int) empty;
  }

  @Override
  public List<Cell> get(int row) {
    List<Cell> cells = lines.get(row).cells(separator);
    int end = cells.size();
    while (cells.get(end - 1).text().isEmpty()) {
      end--;
    }
    return cells.subList(margin, end);
  }

  @Override
  public int size() {
    return lines.size();
  }

  Line line(int row) {
    return lines.get(row);
  }

  char separator() {
    return separator;
  }

  /** How many columns on the left are empty throughout, as when a sheet starts at B2. */
  int margin() {
    return margin;
  }

  /** How many cells a row has, with the empty ones at its end. */
  int slots(int row) {
    return lines.get(row).cells(separator).size() - margin;
  }

  /** The row above {@code row}; it has no cells if there is none. */
  List<Cell> above(int row) {
    return row == 0 ? List.of() : get(row - 1);
  }

  /** The first cell of each row from {@code row} on. */
  List<Cell> firstColumn(int row) {
    return from(row).map(cells -> cells.get(0)).toList();
  }

  Stream<List<Cell>> from(int row) {
    return subList(row, size()).stream();
  }

  /** Whether a row above the numbers has a cell for each of their columns. */
  boolean hasHeader(TableLayout layout) {
    int width = get(layout.firstRow()).size() - layout.firstColumn();
    return layout.firstRow() > 0 && above(layout.firstRow()).size() >= width;
  }
}
