package org.visweep.input.matrix;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.Stream;
import org.visweep.input.matrix.Line.Cell;

/**
 * The rows of a table, none of which is empty, without the margin and without empty cells at the
 * end. They are split when asked for: the cells of a large table would not fit in memory at once.
 */
final class TableRows extends AbstractList<List<Cell>> {
  private final List<Line> lines;
  private final char separator;
  private final int margin;
  private final int width;

  TableRows(List<Line> lines, char separator) {
    this.lines = lines;
    this.separator = separator;
    long empty = Integer.MAX_VALUE;
    for (int i = lines.size() - 1; i >= 0 && empty > 0; i--) {
      List<Cell> cells = lines.get(i).cells(separator);
      empty = Math.min(empty, cells.stream().takeWhile(cell -> cell.text().isEmpty()).count());
    }
    margin = (int) empty;
    width = Integer.MAX_VALUE;
  }

  private TableRows(TableRows whole, int width) {
    lines = whole.lines;
    separator = whole.separator;
    margin = whole.margin;
    this.width = width;
  }

  /** The first {@code count} columns. A row with nothing in them has one empty cell. */
  TableRows firstColumns(int count) {
    return new TableRows(this, count);
  }

  /** Whether columns on the right are left out. */
  boolean isCut() {
    return width < Integer.MAX_VALUE;
  }

  @Override
  public List<Cell> get(int row) {
    List<Cell> cells = lines.get(row).cells(separator);
    int end = margin + Math.min(width, cells.size() - margin);
    while (end > margin + 1 && cells.get(end - 1).text().isEmpty()) {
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
    return Math.min(width, lines.get(row).cells(separator).size() - margin);
  }

  /** The row above {@code row}; it has no cells if there is none. */
  List<Cell> above(int row) {
    return row == 0 ? List.of() : get(row - 1);
  }

  /** The cells that the rows from {@code row} on have in a {@code column}. */
  List<Cell> column(int row, int column) {
    return from(row)
        .filter(cells -> column < cells.size())
        .map(cells -> cells.get(column))
        .toList();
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
