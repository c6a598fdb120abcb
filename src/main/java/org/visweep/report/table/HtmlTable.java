package org.visweep.report.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A table as the page's template reads it; the template does the escaping.
 *
 * @param data JSON, from which {@code tables.js} hides entries and makes LaTeX and CSV of the rest
 */
public record HtmlTable(
    String name,
    String title,
    List<List<Table.Heading>> header,
    List<List<Datum>> rows,
    String notes,
    String data) {

  /**
   * One cell.
   *
   * @param exact the value to sort by, in full; empty for a key
   */
  public record Datum(String text, String exact, boolean key, boolean best) {}

  /** The method and the problem of an entry; an empty place has no method. */
  private record Owner(String method, String problem) {}

  /** Each line has one of its {@code owners} for each group of {@code values} columns. */
  private record Data(
      int values, List<List<Owner>> owners, LatexCells latex, List<CsvTable.Row> csv) {}

  /** All of {@code table}. */
  public static HtmlTable of(Table table) {
    List<List<Owner>> owners =
        table.lines().stream()
            .map(line -> line.entries().stream().map(HtmlTable::owner).toList())
            .toList();
    return new HtmlTable(
        table.name(),
        table.caption(),
        table.header(DisplayNames::typeset),
        table.lines().stream().map(line -> row(table, line)).toList(),
        String.join(" ", table.notes("Bold", "†")),
        ScriptJson.of(
            new Data(table.values().size(), owners, LatexCells.of(table), CsvTable.rows(table))));
  }

  private static Owner owner(TableEntry entry) {
    return new Owner(DisplayNames.oneLine(entry.method()), entry.problem());
  }

  private static List<Datum> row(Table table, Table.Line line) {
    List<Datum> row = new ArrayList<>();
    table
        .keys(line, DisplayNames::typeset)
        .forEach(key -> row.add(new Datum(key, "", true, false)));
    for (TableEntry entry : line.entries()) {
      for (int i = 0; i < table.values().size(); i++) {
        TableCell cell = entry.cell(i);
        row.add(
            new Datum(
                DisplayNames.typeset(entry.text(i)) + (entry.flagged(i) ? " †" : ""),
                cell.fields().isEmpty() ? "" : cell.fields().get(0),
                false,
                cell.best()));
      }
    }
    return row;
  }
}
