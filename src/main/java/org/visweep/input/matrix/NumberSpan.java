package org.visweep.input.matrix;

import java.util.List;
import org.visweep.input.matrix.Line.Cell;

/** The cells of a row from its first number up to, but without, the cell after its last. */
record NumberSpan(int start, int end) {
  /** The span is empty if the row has no number. */
  static NumberSpan of(List<Cell> row) {
    int end = row.size();
    while (end > 0 && !CellKinds.isNumber(row.get(end - 1))) {
      end--;
    }
    int start = 0;
    while (start < end && !CellKinds.isNumber(row.get(start))) {
      start++;
    }
    return new NumberSpan(start, end);
  }

  boolean isEmpty() {
    return start == end;
  }

  /** Whether names stand before the numbers. */
  boolean isLabelled() {
    return start > 0;
  }

  /** The cells that another {@code row} has in these columns. */
  List<Cell> in(List<Cell> row) {
    return row.subList(Math.min(start, row.size()), Math.min(end, row.size()));
  }
}
