package org.visweep.report.table;

import java.util.ArrayList;
import java.util.List;

/** A float for each page of the table, which needs the package booktabs and no other. */
final class LatexTable {
  private static final int ROWS_A_PAGE = 36;
  private static final int MOST_PLAIN_COLUMNS = 7;
  private static final String FITTED =
      """
      % Shrinks to the line if it must, where graphicx is loaded.
      \\ifdim\\wd8>\\linewidth\\ifdefined\\resizebox\\sbox8{\\resizebox{\\linewidth}{!}{\\usebox8}}\\fi\\fi\\usebox8
      """;

  private LatexTable() {}

  static String render(Table table) {
    StringBuilder text = new StringBuilder("% Needs \\usepackage{booktabs}.\n");
    String caption = Latex.text(table.title().isEmpty() ? table.name() : table.title());
    String notes = Latex.text(String.join(" ", table.notes("Bold", "†")));
    int rows = table.lines().size();
    for (int first = 0; first == 0 || first < rows; first += ROWS_A_PAGE) {
      text.append(first == 0 ? "" : "\\clearpage\n").append("\\begin{table}\n\\centering\n");
      text.append(
          first == 0
              ? "\\caption{" + caption + "}\\label{tab:" + table.name() + "}\\smallskip\n"
              : caption + " (continued)\\par\\smallskip\n");
      if (rows > 0) {
        appendTabular(
            text, table, table.lines().subList(first, Math.min(rows, first + ROWS_A_PAGE)));
      }
      text.append("\\par\\smallskip{\\footnotesize ")
          .append(notes)
          .append("\\par}\n\\end{table}\n");
    }
    return text.toString();
  }

  private static void appendTabular(StringBuilder text, Table table, List<Table.Line> lines) {
    int keys = table.rowKeys().size();
    boolean wide = table.width() > MOST_PLAIN_COLUMNS;
    text.append(wide ? "\\sbox8{\\footnotesize\\setlength{\\tabcolsep}{4pt}%\n" : "");
    text.append("\\begin{tabular}{").append("l".repeat(keys));
    text.append("r".repeat(table.width() - keys)).append("}\n\\toprule\n");
    table.header(DisplayNames::greek).forEach(row -> appendHeadings(text, row));
    text.append("\\midrule\n");
    for (Table.Line line : lines) {
      List<String> cells = new ArrayList<>();
      table.keys(line, DisplayNames::greek).forEach(key -> cells.add(Latex.text(key)));
      for (TableEntry entry : line.entries()) {
        for (int i = 0; i < table.values().size(); i++) {
          cells.add(cell(entry, i, table.values().get(i)));
        }
      }
      text.append(String.join(" & ", cells)).append(" \\\\\n");
    }
    text.append("\\bottomrule\n\\end{tabular}").append(wide ? "}\n" + FITTED : "\n");
  }

  private static String cell(TableEntry entry, int index, Table.Value value) {
    String text = entry.text(index);
    String latex =
        value.equals(Table.CHOSEN) ? Latex.text(DisplayNames.greek(text)) : Latex.numbers(text);
    String marked = entry.cell(index).best() ? "{\\bfseries\\boldmath " + latex + "}" : latex;
    return (text.equals("-") ? "--" : marked) + (entry.flagged(index) ? "$^\\dagger$" : "");
  }

  private static void appendHeadings(StringBuilder text, List<Table.Heading> row) {
    List<String> cells = new ArrayList<>();
    StringBuilder rules = new StringBuilder();
    int column = 0;
    for (Table.Heading heading : row) {
      String latex = Latex.text(heading.text());
      if (heading.width() > 1) {
        latex = "\\multicolumn{" + heading.width() + "}{c}{" + latex + "}";
        rules.append("\\cmidrule(lr){" + (column + 1) + "-" + (column + heading.width()) + "}");
      }
      cells.add(latex);
      column += heading.width();
    }
    text.append(String.join(" & ", cells)).append(" \\\\").append(rules).append('\n');
  }
}
