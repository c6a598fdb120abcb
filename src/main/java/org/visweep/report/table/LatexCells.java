package org.visweep.report.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A table's cells as LaTeX, measured in em, with text wrapped so that the keys and any one panel
 * fit the line.
 *
 * @param keyWidth that of all columns of keys, with the space between them
 */
record LatexCells(
    String name,
    String caption,
    String notes,
    List<String> keyHeadings,
    double keyWidth,
    List<Panel> panels,
    List<Row> rows) {
  /** The line of the article class, in the em of its footnotes. */
  static final double LINE = 40;

  private static final double GAP = 1;
  private static final double BOLD = 1.16;
  private static final double DAGGER = 0.5;
  private static final double NARROWEST_TEXT = 6;
  private static final double NARROWEST_HEADING = 7;

  /**
   * Columns that stay side by side: a {@code group}, or one of its columns if all are too wide.
   *
   * @param above the group's headings, from the top
   */
  record Panel(int group, List<String> above, List<String> headings, double width) {}

  /** The keys, the cells of each panel, and how many lines of text they take. */
  record Row(List<String> keys, List<List<String>> panels, int lines) {}

  private record Cell(String text, UnaryOperator<String> latex, boolean isBold, boolean isFlagged) {
    static Cell of(String text) {
      return new Cell(text, Latex::text, false, false);
    }

    double width() {
      return width(text) + (isFlagged ? DAGGER : 0);
    }

    private double width(String part) {
      return Latex.width(part) * (isBold ? BOLD : 1);
    }

    int lines(double room) {
      return width() <= room ? 1 : (int) Math.ceil(1.3 * width() / room);
    }

    String within(double room) {
      return within(room, "t", "raggedright");
    }

    String asHeading(double room) {
      return within(room, "b", "raggedleft");
    }

    private String within(double room, String baseline, String alignment) {
      boolean fits = width() <= room;
      String body = fits ? latex.apply(text) : breakable(room - DAGGER);
      String marked =
          (isBold ? "{\\bfseries\\boldmath " + body + "}" : body)
              + (isFlagged ? "$^\\dagger$" : "");
      return fits
          ? marked
          : String.format(
              Locale.ROOT,
              "\\parbox[%s]{%.1fem}{\\%s %s\\strut}",
              baseline,
              room - 0.05,
              alignment,
              marked);
    }

    /**
     * A name may be broken after an underscore, and a word that is wider than the {@code room} may
     * be broken anywhere.
     */
    private String breakable(double room) {
      StringBuilder all = new StringBuilder();
      for (String word : text.split("(?<= |\\p{L}-|_)", -1)) {
        List<String> letters =
            word.codePoints().mapToObj(Character::toString).map(Latex::text).toList();
        all.append(
            width(word.strip()) <= room
                ? latex.apply(word)
                : String.join("\\allowbreak{}", letters));
      }
      return all.toString().replace("\\_", "\\_\\allowbreak{}");
    }
  }

  /** A column's heading and cells. */
  private record Column(List<Cell> cells, boolean isText) {
    double width() {
      return cells.stream().mapToDouble(Cell::width).max().orElseThrow();
    }

    double room(double textRoom, double mostRoom) {
      return Math.min(width(), Math.min(mostRoom, isText ? textRoom : mostRoom));
    }
  }

  static LatexCells of(Table table) {
    List<Column> keys =
        IntStream.range(0, table.rowKeys().size()).mapToObj(i -> keyColumn(table, i)).toList();
    List<List<Column>> groups =
        IntStream.range(0, table.columns().size())
            .mapToObj(
                group ->
                    IntStream.range(0, table.values().size())
                        .mapToObj(value -> column(table, group, value))
                        .toList())
            .toList();
    double textRoom = textRoom(keys, groups);
    double mostKeyRoom = Math.max(1, 0.7 * LINE / Math.max(1, keys.size()) - GAP);
    double keyRoom = width(keys, textRoom, LINE) > 0.7 * LINE ? mostKeyRoom : LINE;
    Builder cells = new Builder(table.lines().size(), textRoom);
    double keyWidth = width(keys, textRoom, keyRoom);
    List<String> keyHeadings = cells.add(keys, keyRoom);
    double room = Math.max(NARROWEST_TEXT, LINE - keyWidth - GAP);
    double narrowest =
        groups.stream().mapToDouble(all -> width(all, textRoom, room)).min().orElse(0);
    double headingRoom = Math.min(room, Math.max(NARROWEST_HEADING, narrowest - GAP));
    List<Panel> panels = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      List<Column> all = groups.get(group);
      List<Cell> above =
          table.headings(group, DisplayNames::typeset).stream().map(Cell::of).toList();
      double least =
          GAP + Math.min(headingRoom, above.stream().mapToDouble(Cell::width).max().orElse(0));
      boolean fits = width(all, textRoom, room) <= room + GAP;
      for (List<Column> part : fits ? List.of(all) : all.stream().map(List::of).toList()) {
        panels.add(
            new Panel(
                group,
                above.stream().map(heading -> heading.asHeading(headingRoom)).toList(),
                cells.add(part, room),
                Math.max(least, width(part, textRoom, room))));
      }
    }
    return new LatexCells(
        table.name(),
        Latex.text(table.caption()),
        Latex.text(String.join(" ", table.notes("Bold", "†"))),
        keyHeadings,
        keyWidth,
        panels,
        cells.rows());
  }

  /** The widest that a column of text may be, for the keys and each whole group to fit the line. */
  private static double textRoom(List<Column> keys, List<List<Column>> groups) {
    double[] keyWidths = keys.stream().mapToDouble(Column::width).toArray();
    double room = LINE;
    for (List<Column> group : groups) {
      double numbers = width(group.stream().filter(one -> !one.isText).toList(), LINE, LINE);
      double[] texts =
          DoubleStream.concat(
                  Arrays.stream(keyWidths),
                  group.stream().filter(Column::isText).mapToDouble(Column::width))
              .sorted()
              .toArray();
      double left = LINE - numbers - GAP * texts.length - 0.01;
      for (int i = 0; i < texts.length; left -= texts[i++]) {
        if (texts[i] > left / (texts.length - i)) {
          room = Math.min(room, left / (texts.length - i));
          break;
        }
      }
    }
    // If wrapping cannot make a group fit, it is split, and its text need not be narrow.
    return room < NARROWEST_TEXT ? 2 * NARROWEST_TEXT : room;
  }

  private static double width(List<Column> columns, double textRoom, double mostRoom) {
    return columns.stream().mapToDouble(column -> column.room(textRoom, mostRoom) + GAP).sum();
  }

  private static Column keyColumn(Table table, int index) {
    List<Cell> cells = new ArrayList<>();
    cells.add(Cell.of(DisplayNames.typeset(DisplayNames.heading(table.rowKeys().get(index)))));
    table
        .lines()
        .forEach(line -> cells.add(Cell.of(table.key(line, index, DisplayNames::typeset))));
    return new Column(cells, true);
  }

  private static Column column(Table table, int group, int index) {
    Table.Value value = table.values().get(index);
    boolean isText = value.equals(Table.CHOSEN);
    List<Cell> cells = new ArrayList<>(List.of(Cell.of(DisplayNames.typeset(value.name()))));
    for (Table.Line line : table.lines()) {
      TableEntry entry = line.entries().get(group);
      String text = entry.text(index);
      cells.add(
          new Cell(
              isText ? DisplayNames.typeset(text) : text,
              text.equals("-") ? dash -> "--" : isText ? Latex::text : Latex::numbers,
              entry.cell(index).best(),
              entry.flagged(index)));
    }
    return new Column(cells, isText);
  }

  /** Gathers the rows from columns: first the keys, and then panel by panel. */
  private static final class Builder {
    private final List<List<List<String>>> parts = new ArrayList<>();
    private final int[] lines;
    private final double textRoom;

    Builder(int rows, double textRoom) {
      this.textRoom = textRoom;
      lines = new int[rows];
      IntStream.range(0, rows).forEach(row -> parts.add(new ArrayList<>()));
    }

    /** Adds some {@code columns} to each row, and returns their headings. */
    List<String> add(List<Column> columns, double mostRoom) {
      List<String> headings = new ArrayList<>();
      parts.forEach(row -> row.add(new ArrayList<>()));
      for (Column column : columns) {
        double room = column.room(textRoom, mostRoom);
        headings.add(column.cells.get(0).within(room));
        for (int row = 0; row < lines.length; row++) {
          Cell cell = column.cells.get(row + 1);
          parts.get(row).get(parts.get(row).size() - 1).add(cell.within(room));
          lines[row] = Math.max(lines[row], cell.lines(room));
        }
      }
      return headings;
    }

    List<Row> rows() {
      return IntStream.range(0, lines.length)
          .mapToObj(
              row -> {
                List<List<String>> all = parts.get(row);
                return new Row(all.get(0), all.subList(1, all.size()), lines[row]);
              })
          .toList();
    }
  }
}
