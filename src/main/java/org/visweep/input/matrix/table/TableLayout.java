package org.visweep.input.matrix.table;

/**
 * Where a table's numbers start.
 *
 * @param firstRow how many rows come before them
 * @param indexed whether the first column names the rows
 */
record TableLayout(int firstRow, boolean indexed) {
  int firstColumn() {
    return indexed ? 1 : 0;
  }

  TableLayout withIndex(boolean index) {
    return new TableLayout(firstRow, index);
  }
}
