package org.visweep.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The table's numbers in full, with columns of their own for what other formats show as marks. */
final class CsvTable {
  /** The fields of a line: its keys, and those of each group of columns. */
  record Row(List<String> keys, List<List<String>> groups) {
    String line() {
      List<String> fields = new ArrayList<>(keys);
      groups.forEach(fields::addAll);
      return Csv.line(fields);
    }
  }

  private CsvTable() {}

  static String render(Table table) {
    return rows(table).stream().map(Row::line).collect(Collectors.joining());
  }

  /** The header, and then each line. */
  static List<Row> rows(Table table) {
    boolean counted = table.any(entry -> entry.runs() > 0);
    List<Row> rows = new ArrayList<>();
    rows.add(
        new Row(
            table.rowKeys(),
            table.columns().stream().map(column -> headings(table, column, counted)).toList()));
    for (Table.Line line : table.lines()) {
      rows.add(
          new Row(
              line.keys(),
              line.entries().stream().map(one -> fields(table, one, counted)).toList()));
    }
    return rows;
  }

  private static List<String> fields(Table table, TableEntry entry, boolean counted) {
    List<String> fields = new ArrayList<>();
    for (int i = 0; i < table.values().size(); i++) {
      List<String> own = entry.cell(i).fields();
      for (int field = 0; field <= table.values().get(i).bounds().size(); field++) {
        fields.add(field < own.size() ? own.get(field) : "");
      }
    }
    if (counted) {
      fields.add(entry.runs() == 0 ? "" : Integer.toString(entry.converged()));
      fields.add(entry.runs() == 0 ? "" : Integer.toString(entry.runs()));
      fields.add(Objects.toString(entry.inTheory(), ""));
    }
    return fields;
  }

  private static List<String> headings(Table table, List<String> column, boolean counted) {
    StringBuilder group = new StringBuilder();
    for (int i = 0; i < column.size(); i++) {
      group.append(table.columnKeys().get(i)).append('=').append(column.get(i)).append(' ');
    }
    List<String> headings = new ArrayList<>();
    for (Table.Value value : table.values()) {
      headings.add(group + value.name());
      value.bounds().forEach(bound -> headings.add(group + value.name() + "_" + bound));
    }
    if (counted) {
      List.of("converged", "runs", "in_theory").forEach(name -> headings.add(group + name));
    }
    return headings;
  }
}
