package org.visweep.report.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** A pipe table of GitHub's Markdown, which has one row of headings. */
final class MarkdownTable {
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&$~#@]|:(?=//)");

  private MarkdownTable() {}

  static String render(Table table) {
    StringBuilder text = new StringBuilder();
    if (!table.title().isEmpty()) {
      text.append("**").append(escape(table.title().strip())).append("**\n\n");
    }
    if (!table.lines().isEmpty()) {
      append(text, headings(table));
      int keys = table.rowKeys().size();
      text.append("|:--".repeat(keys)).append("|--:".repeat(table.width() - keys)).append("|\n");
      table.lines().forEach(line -> append(text, cells(table, line)));
      text.append('\n');
    }
    return text + escape(String.join(" ", table.notes("Bold", "†"))) + "\n";
  }

  private static List<String> headings(Table table) {
    List<String> joined = new ArrayList<>(Collections.nCopies(table.width(), ""));
    for (List<Table.Heading> row : table.header(DisplayNames::typeset)) {
      int column = 0;
      for (Table.Heading heading : row) {
        for (int end = column + heading.width(); column < end; column++) {
          String above = joined.get(column);
          joined.set(column, (above.isEmpty() ? "" : above + ", ") + escape(heading.text()));
        }
      }
    }
    return joined;
  }

  private static List<String> cells(Table table, Table.Line line) {
    List<String> cells = new ArrayList<>();
    table.keys(line, DisplayNames::typeset).forEach(key -> cells.add(escape(key)));
    for (TableEntry entry : line.entries()) {
      for (int i = 0; i < table.values().size(); i++) {
        String bold = entry.cell(i).best() ? "**" : "";
        cells.add(
            bold
                + escape(DisplayNames.typeset(entry.text(i)))
                + bold
                + (entry.flagged(i) ? " †" : ""));
      }
    }
    return cells;
  }

  private static void append(StringBuilder text, List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  private static String escape(String text) {
    return MARKUP.matcher(DisplayNames.oneLine(text)).replaceAll("\\\\$0");
  }
}
