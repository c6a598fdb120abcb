package org.visweep.report.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.visweep.report.table.LatexCells.Panel;
import org.visweep.report.table.LatexCells.Row;

/**
 * A float for each page of the table, which needs the package booktabs and no other. Columns that
 * do not fit the line go on below. {@code latex.js} does the same for what a reader has chosen.
 */
final class LatexTable {
  private static final int LINES_A_PAGE = 40;
  private static final int HEADER_LINES = 4;

  // In em: the line of the article class, and a column of two.
  private static final double LINE = 34;
  private static final double COLUMN = 23;

  private static final String FITTED =
      """
      % Shrinks to a narrower line, where graphicx is loaded.
      \\ifdim\\wd8>\\linewidth\\ifdefined\\resizebox\\sbox8{\\resizebox{\\linewidth}{!}{\\usebox8}}\\fi\\fi\\usebox8
      """;

  private final LatexCells cells;
  private final double width;

  private LatexTable(LatexCells cells) {
    this.cells = cells;
    width = cells.keyWidth() + cells.panels().stream().mapToDouble(Panel::width).sum();
  }

  static String render(Table table) {
    return new LatexTable(LatexCells.of(table)).render();
  }

  private String render() {
    StringBuilder text = new StringBuilder("% Needs \\usepackage{booktabs}.\n");
    List<List<String>> pages = pages();
    for (int page = 0; page < pages.size(); page++) {
      text.append(page == 0 ? "" : "\\clearpage\n").append("\\begin{table}\n\\centering\n");
      text.append(
          page == 0
              ? "\\caption{" + cells.caption() + "}\\label{tab:" + cells.name() + "}\\smallskip\n"
              : cells.caption() + " (continued)\\par\\smallskip\n");
      text.append(String.join("\\par\\medskip\n", pages.get(page)));
      text.append("\\par\\smallskip{\\footnotesize " + cells.notes() + "\\par}\n\\end{table}\n");
    }
    return text.toString();
  }

  /** The tabulars of each page. */
  private List<List<String>> pages() {
    List<List<String>> pages = new ArrayList<>(List.of(new ArrayList<>()));
    int used = 0;
    for (List<Integer> panels : blocks()) {
      for (int first = 0, end = 0; first < cells.rows().size(); first = end) {
        if (used > 0 && used + HEADER_LINES + cells.rows().get(first).lines() > LINES_A_PAGE) {
          pages.add(new ArrayList<>());
          used = 0;
        }
        used += HEADER_LINES;
        do {
          used += cells.rows().get(end++).lines();
        } while (end < cells.rows().size() && used + cells.rows().get(end).lines() <= LINES_A_PAGE);
        pages.get(pages.size() - 1).add(tabular(panels, cells.rows().subList(first, end)));
      }
    }
    return pages;
  }

  /** The indices of the panels that stand side by side. */
  private List<List<Integer>> blocks() {
    List<List<Integer>> blocks = new ArrayList<>();
    double used = Double.POSITIVE_INFINITY;
    for (int i = 0; i < cells.panels().size(); i++) {
      if (used + cells.panels().get(i).width() > LatexCells.LINE) {
        blocks.add(new ArrayList<>());
        used = cells.keyWidth();
      }
      blocks.get(blocks.size() - 1).add(i);
      used += cells.panels().get(i).width();
    }
    return blocks;
  }

  private String tabular(List<Integer> indices, List<Row> rows) {
    List<Panel> panels = indices.stream().map(cells.panels()::get).toList();
    List<String> headings = new ArrayList<>(cells.keyHeadings());
    panels.forEach(panel -> headings.addAll(panel.headings()));
    int keys = cells.keyHeadings().size();
    StringBuilder text = new StringBuilder(width > COLUMN ? "\\sbox8{" : "{");
    text.append(width > LINE ? "\\footnotesize" : "").append("\\setlength{\\tabcolsep}{0.5em}%\n");
    text.append("\\begin{tabular}{" + "l".repeat(keys) + "r".repeat(headings.size() - keys));
    text.append("}\n\\toprule\n");
    for (int level = 0; level < panels.get(0).above().size(); level++) {
      text.append(headingsAbove(panels, level));
    }
    text.append(String.join(" & ", headings)).append(" \\\\\n\\midrule\n");
    for (Row row : rows) {
      List<String> line = new ArrayList<>(row.keys());
      indices.forEach(i -> line.addAll(row.panels().get(i)));
      text.append(String.join(" & ", line)).append(" \\\\\n");
    }
    return text + "\\bottomrule\n\\end{tabular}}\n" + (width > COLUMN ? FITTED : "");
  }

  private String headingsAbove(List<Panel> panels, int level) {
    List<String> line = new ArrayList<>(Collections.nCopies(cells.keyHeadings().size(), ""));
    StringBuilder rules = new StringBuilder();
    int column = line.size();
    for (int i = 0; i < panels.size(); ) {
      List<String> path = panels.get(i).above().subList(0, level + 1);
      int span = 0;
      for (; i < panels.size() && panels.get(i).above().subList(0, level + 1).equals(path); i++) {
        span += panels.get(i).headings().size();
      }
      line.add(
          span > 1 ? "\\multicolumn{" + span + "}{c}{" + path.get(level) + "}" : path.get(level));
      rules.append(span > 1 ? "\\cmidrule(lr){" + (column + 1) + "-" + (column + span) + "}" : "");
      column += span;
    }
    return String.join(" & ", line) + " \\\\" + rules + "\n";
  }
}
