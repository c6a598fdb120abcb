package org.visweep.report.table;

import java.util.List;

/**
 * One place in a table.
 *
 * @param text what readers see
 * @param fields what a CSV file holds: the value in full, then any bounds
 */
public record TableCell(String text, List<String> fields, boolean best) {
  /** Nothing to show. */
  public static final TableCell EMPTY = new TableCell("", List.of(), false);

  /** A cell that is not marked as the best. */
  public static TableCell of(String text, String... fields) {
    return new TableCell(text, List.of(fields), false);
  }
}
