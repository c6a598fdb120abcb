package org.visweep.input.matrix;

/**
 * Where a table's numbers start.
 *
 * @param firstRow how many rows come before them
 * @param firstColumn how many columns name or count the rows
 */
record TableLayout(int firstRow, int firstColumn) {
  boolean indexed() {
    return firstColumn > 0;
  }

  TableLayout withIndex(boolean index) {
    return new TableLayout(firstRow, index ? Math.max(1, firstColumn) : 0);
  }

  /** This layout with its first row as a header. */
  TableLayout belowHeader() {
    return new TableLayout(firstRow + 1, firstColumn);
  }
}
