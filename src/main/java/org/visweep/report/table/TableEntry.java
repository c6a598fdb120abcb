package org.visweep.report.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One configuration in a table, with a cell for each of the table's values.
 *
 * @param method the method's label
 * @param problem the name of its problem; empty if it speaks of all
 * @param runs the number of runs behind the cells; 0 where they are not statistics of runs
 */
public record TableEntry(
    String method,
    String problem,
    List<TableCell> cells,
    int converged,
    int runs,
    @Nullable Boolean inTheory) {
  /** A place in the table for which the job has no configuration. */
  public static final TableEntry NONE = new TableEntry("", "", List.of(), 0, 0, null);

  /** The cell of the value at {@code index}. */
  public TableCell cell(int index) {
    return index < cells.size() ? cells.get(index) : TableCell.EMPTY;
  }

  /** That cell's text; the first also says how many runs converged, unless all did. */
  public String text(int index) {
    String text = cell(index).text().isEmpty() ? "-" : cell(index).text();
    return index == 0 ? text + tally(converged, runs) : text;
  }

  /** Such as {@code " (3/5)"}; empty where all runs converged. */
  public static String tally(long converged, long runs) {
    return converged < runs ? " (" + converged + "/" + runs + ")" : "";
  }

  /** Whether the cell at {@code index} bears the mark for settings outside the theory. */
  public boolean flagged(int index) {
    return index == 0 && inTheory != null && !inTheory;
  }
}
