package org.visweep.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The table's numbers in full, with columns of their own for what other formats show as marks. */
final class CsvTable {
  private CsvTable() {}

  static String render(Table table) {
    boolean counted = table.any(entry -> entry.runs() > 0);
    StringBuilder text = new StringBuilder(Csv.line(headings(table, counted)));
    for (Table.Line line : table.lines()) {
      List<String> fields = new ArrayList<>(line.keys());
      for (TableEntry entry : line.entries()) {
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
      }
      text.append(Csv.line(fields));
    }
    return text.toString();
  }

  private static List<String> headings(Table table, boolean counted) {
    List<String> headings = new ArrayList<>(table.rowKeys());
    for (List<String> column : table.columns()) {
      StringBuilder group = new StringBuilder();
      for (int i = 0; i < column.size(); i++) {
        group.append(table.columnKeys().get(i)).append('=').append(column.get(i)).append(' ');
      }
      for (Table.Value value : table.values()) {
        headings.add(group + value.name());
        value.bounds().forEach(bound -> headings.add(group + value.name() + "_" + bound));
      }
      if (counted) {
        List.of("converged", "runs", "in_theory").forEach(name -> headings.add(group + name));
      }
    }
    return headings;
  }
}
