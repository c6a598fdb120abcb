package org.visweep.report.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A table as the page's template reads it; the template does the escaping.
 *
 * @param latex the same rows as LaTeX, for readers to copy
 */
public record HtmlTable(
    String title,
    List<List<Table.Heading>> header,
    List<List<Datum>> rows,
    String notes,
    String latex) {

  /**
   * One cell.
   *
   * @param exact the value to sort by, in full; empty for a key
   * @param method the label under which it is hidden; empty if it never is
   */
  public record Datum(String text, String exact, String method, boolean key, boolean best) {}

  /** All of {@code table}. */
  public static HtmlTable of(Table table) {
    return new HtmlTable(
        table.title().isEmpty() ? table.name() : table.title(),
        table.header(DisplayNames::greek),
        table.lines().stream().map(line -> row(table, line)).toList(),
        String.join(" ", table.notes("Bold", "†")),
        LatexTable.render(table));
  }

  private static List<Datum> row(Table table, Table.Line line) {
    List<Datum> row = new ArrayList<>();
    table
        .keys(line, DisplayNames::greek)
        .forEach(key -> row.add(new Datum(key, "", "", true, false)));
    for (TableEntry entry : line.entries()) {
      for (int i = 0; i < table.values().size(); i++) {
        TableCell cell = entry.cell(i);
        row.add(
            new Datum(
                DisplayNames.greek(entry.text(i)) + (entry.flagged(i) ? " †" : ""),
                cell.fields().isEmpty() ? "" : cell.fields().get(0),
                DisplayNames.oneLine(entry.method()),
                false,
                cell.best()));
      }
    }
    return row;
  }
}
