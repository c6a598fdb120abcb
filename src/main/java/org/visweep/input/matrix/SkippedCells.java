package org.visweep.input.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visweep.input.InputException;
import org.visweep.input.Plural;

/**
 * What one layout of a table leaves out.
 *
 * @param width the number of columns of numbers
 */
record SkippedCells(TableLines lines, TableRows rows, TableLayout layout, int width) {
  /** Empty places that may stand for numbers, as this many more rows and columns. */
  record Gap(int rows, int columns, InputException refusal) {}

  List<String> skipped(TableOptions words) {
    List<String> parts = new ArrayList<>();
    int headers = rows.hasHeader(layout) ? 1 : 0;
    count(parts, words.skip() + layout.firstRow() - headers, "title line");
    if (headers > 0) {
      parts.add("the header in line " + rows.line(layout.firstRow() - 1).number());
    }
    if (layout.indexed()) {
      int columns = layout.firstColumn();
      parts.add("the index in the first " + (columns == 1 ? "column" : columns + " columns"));
    }
    if (rows.isCut()) {
      parts.add("the remarks on the right");
    }
    count(parts, lines.comments().size(), "comment");
    count(parts, lines.blanks().cardinality() + lines.emptyRows().size(), "empty line");
    count(parts, rows.margin() + emptyAtTheEnd(), "empty column");
    return parts;
  }

  private static void count(List<String> parts, int count, String noun) {
    if (count > 0) {
      parts.add(Plural.counted(count, noun));
    }
  }

  private int emptyAtTheEnd() {
    return Math.max(0, rows.slots(layout.firstRow()) - layout.firstColumn() - width);
  }

  /** Refuses an entry that is certainly missing, and returns those that may be. */
  Optional<Gap> gap() {
    List<Line> empty = Stream.concat(emptyRows(), blankLines()).toList();
    if (empty.isEmpty()) {
      return emptyEnd();
    }
    return Optional.of(
        new Gap(empty.size(), 0, ambiguity(empty.get(0), 0, "this empty line may be a row")));
  }

  /** The line after which an empty one may be a row; 0 for the start of the file. */
  private int start() {
    int first = layout.firstRow();
    if (rows.hasHeader(layout)) {
      return rows.line(first - 1).number();
    }
    return first == 0 && rows.margin() == 0 ? 0 : rows.line(first).number();
  }

  /** A row without its name is no row of data. */
  private Stream<Line> emptyRows() {
    int start = start();
    List<Line> among =
        lines.emptyRows().stream()
            .filter(line -> !layout.indexed() && line.number() > start)
            .toList();
    for (Line line : among) {
      // This is how pandas and Python's csv module write a row of one empty cell.
      if (width == 1 && line.text().strip().equals("\"\"")) {
        throw line.error(0, "this entry is empty; write its number, or 0");
      }
    }
    return among.stream();
  }

  /** In one column, spreadsheets and R write an empty cell as a blank line. */
  private Stream<Line> blankLines() {
    if (width > 1 || layout.indexed()) {
      return Stream.empty();
    }
    int start = start();
    Line last = rows.line(rows.size() - 1);
    Set<Integer> comments = lines.comments().stream().map(Line::number).collect(Collectors.toSet());
    List<Line> blanks =
        lines.blanks().stream()
            .filter(number -> number > start && number < last.number())
            .filter(number -> !comments.contains(number - 1) && !comments.contains(number + 1))
            .mapToObj(number -> new Line(last.file(), number, ""))
            .toList();
    return isDoubleSpaced() ? Stream.empty() : blanks.stream();
  }

  private boolean isDoubleSpaced() {
    return rows.size() - layout.firstRow() > 2
        && IntStream.range(layout.firstRow() + 1, rows.size())
            .allMatch(row -> rows.line(row).number() == rows.line(row - 1).number() + 2);
  }

  private Optional<Gap> emptyEnd() {
    Line line = rows.line(layout.firstRow());
    int atStart = line.number() == 1 ? rows.margin() : 0;
    int count = atStart + emptyAtTheEnd();
    if (rows.size() - layout.firstRow() > 1 || count == 0) {
      return Optional.empty();
    }
    int offset = atStart > 0 ? 0 : line.text().length();
    return Optional.of(
        new Gap(0, count, ambiguity(line, offset, "this empty cell may be an entry")));
  }

  private static InputException ambiguity(Line line, int offset, String reading) {
    return line.error(
        offset,
        reading
            + " that is missing, or stand for nothing; fill it in, or else delete it or add"
            + " #skipempty to the file's name");
  }
}
