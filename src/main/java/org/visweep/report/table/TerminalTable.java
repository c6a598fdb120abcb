package org.visweep.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.visweep.report.table.Table.Heading;

/** Aligned columns for a terminal. Its own characters are ASCII, which every locale can print. */
final class TerminalTable {
  private static final String GAP = "  ";

  private TerminalTable() {}

  static String render(Table table) {
    StringBuilder text = new StringBuilder();
    text.append(DisplayNames.oneLine(table.caption())).append('\n');
    if (!table.lines().isEmpty()) {
      appendGrid(table, text.append('\n'));
      text.append('\n');
    }
    table.notes("*", "!").forEach(note -> text.append(DisplayNames.oneLine(note)).append('\n'));
    return text.toString();
  }

  private static void appendGrid(Table table, StringBuilder text) {
    List<List<Heading>> header = table.header(UnaryOperator.identity());
    int[] widths = new int[table.width()];
    table.lines().forEach(line -> widen(widths, cells(table, line)));
    for (int level = header.size() - 1; level >= 0; level--) {
      widen(widths, header.get(level));
    }
    header.forEach(row -> append(text, row, widths, table.rowKeys().size()));
    text.append("-".repeat(span(widths, 0, widths.length))).append('\n');
    table.lines().forEach(line -> append(text, cells(table, line), widths, table.rowKeys().size()));
  }

  /** Marks stand before a number, so that last digits stay in line. */
  private static List<Heading> cells(Table table, Table.Line line) {
    List<Heading> cells = new ArrayList<>();
    table.keys(line, UnaryOperator.identity()).forEach(key -> cells.add(new Heading(key, 1)));
    for (TableEntry entry : line.entries()) {
      for (int i = 0; i < table.values().size(); i++) {
        String marks = (entry.flagged(i) ? "!" : "") + (entry.cell(i).best() ? "*" : "");
        cells.add(new Heading(marks + entry.text(i).replace(" ± ", " +- "), 1));
      }
    }
    return cells;
  }

  private static void widen(int[] widths, List<Heading> row) {
    int column = 0;
    for (Heading cell : row) {
      widths[column] += Math.max(0, length(cell.text()) - span(widths, column, cell.width()));
      column += cell.width();
    }
  }

  private static void append(StringBuilder text, List<Heading> row, int[] widths, int keys) {
    StringBuilder line = new StringBuilder();
    int column = 0;
    for (Heading cell : row) {
      int room = span(widths, column, cell.width()) - length(cell.text());
      String shown = DisplayNames.oneLine(cell.text());
      if (cell.width() > 1 && room >= 4) {
        line.append("-".repeat(room / 2 - 1)).append(' ').append(shown).append(' ');
        line.append("-".repeat(room - room / 2 - 1));
      } else {
        line.append(column < keys ? shown + " ".repeat(room) : " ".repeat(room) + shown);
      }
      line.append(GAP);
      column += cell.width();
    }
    text.append(line.toString().stripTrailing()).append('\n');
  }

  private static int span(int[] widths, int first, int count) {
    int span = GAP.length() * (count - 1);
    for (int i = first; i < first + count; i++) {
      span += widths[i];
    }
    return span;
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }
}
