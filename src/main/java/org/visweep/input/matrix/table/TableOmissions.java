package org.visweep.input.matrix.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visweep.input.Plural;
import org.visweep.input.matrix.Line;
import org.visweep.input.matrix.Line.Cell;

/**
 * What one layout of a table leaves out, and which of that may have been meant as data.
 *
 * @param emptyRows the lines that have separators or quotes, but nothing between them
 * @param comments the numbers of the lines that are comments
 * @param width the number of columns of numbers
 */
record TableOmissions(
    TableRows rows, TableLayout layout, List<Line> emptyRows, BitSet comments, int width) {
  private static final Pattern LIKE_A_NUMBER =
      Pattern.compile("(?i)[^\\p{L}\\p{Nd}]{0,3}+\\p{Nd}\\S*+|[-+]?(nan\\W.*|nat|missing|pi|π)");

  List<String> skipped() {
    List<String> parts = new ArrayList<>();
    int headers = rows.hasHeader(layout) ? 1 : 0;
    count(parts, layout.firstRow() - headers, "title line");
    if (headers > 0) {
      parts.add("the header in line " + rows.line(layout.firstRow() - 1).number());
    }
    if (layout.indexed()) {
      parts.add("the index in the first column");
    }
    count(parts, comments.cardinality(), "comment");
    int last = rows.line(rows.size() - 1).number();
    count(parts, last - rows.size() - comments.get(0, last).cardinality(), "empty line");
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

  /** Refuses an entry that is surely missing, and warns of any that may be. */
  List<String> warnings(TableWords words) {
    return Stream.of(
            emptyRow().or(this::blankLine),
            emptyEnd(),
            words.header().isEmpty()
                ? numberInHeader().or(this::bareLabel)
                : Optional.<String>empty())
        .flatMap(Optional::stream)
        .toList();
  }

  /** The line after which an empty one may be a row; 0 for the start of the file. */
  private int start() {
    int first = layout.firstRow();
    if (rows.hasHeader(layout)) {
      return rows.line(first - 1).number();
    }
    return first == 0 && rows.margin() == 0 ? 0 : rows.line(first).number();
  }

  private Optional<String> emptyRow() {
    int start = start();
    List<Line> among = emptyRows.stream().filter(line -> line.number() > start).toList();
    for (Line line : among) {
      // This is how pandas and Python's csv module write a row of one empty cell.
      if (width == 1 && line.text().strip().equals("\"\"")) {
        throw line.error(0, "this entry is empty; write its number, or 0");
      }
    }
    return among.stream().findFirst().map(line -> skippedLine(line.number()));
  }

  /** In one column, spreadsheets and R write an empty cell as a blank line. */
  private Optional<String> blankLine() {
    if (width > 1 || layout.indexed()) {
      return Optional.empty();
    }
    int start = start();
    List<Integer> blanks =
        IntStream.range(layout.firstRow(), rows.size())
            .filter(row -> row == 0 || rows.line(row - 1).number() < rows.line(row).number() - 1)
            .map(row -> rows.line(row).number() - 1)
            .filter(number -> number > start && !comments.get(number - 1) && !comments.get(number))
            .boxed()
            .toList();
    int height = rows.size() - layout.firstRow();
    boolean isDoubleSpaced = height > 2 && blanks.size() >= height - 1;
    return isDoubleSpaced ? Optional.empty() : blanks.stream().findFirst().map(this::skippedLine);
  }

  private String skippedLine(int number) {
    return "line %d is empty and is skipped; if it stands for missing numbers fill it in, or else delete it"
        .formatted(number);
  }

  private Optional<String> emptyEnd() {
    boolean atStart = rows.margin() > 0 && rows.line(0).number() == 1;
    if (rows.size() - layout.firstRow() > 1 || (!atStart && emptyAtTheEnd() == 0)) {
      return Optional.empty();
    }
    return Optional.of(
        "the empty cell at the %s of its row is skipped; if it is an entry fill it in, or else delete it"
            .formatted(atStart ? "start" : "end"));
  }

  private Optional<String> numberInHeader() {
    List<Cell> header = rows.above(layout.firstRow());
    if (!rows.hasHeader(layout)
        || header.stream().skip(layout.firstColumn()).noneMatch(TableHeading::isName)) {
      return Optional.empty();
    }
    return header.stream()
        .filter(cell -> LIKE_A_NUMBER.matcher(cell.text()).matches())
        .findFirst()
        .map(cell -> skippedHeading("has " + cell.quoted()));
  }

  /** A name and a separator, above rows that have names, may be a row without its numbers. */
  private Optional<String> bareLabel() {
    int first = layout.firstRow();
    boolean isBare =
        layout.indexed()
            && rows.above(first).size() == 1
            && rows.slots(first - 1) == width + 1
            && rows.line(first - 1).number() == rows.line(first).number() - 1
            && TableHeading.isName(rows.get(first).get(0));
    return isBare
        ? Optional.of(skippedHeading("looks like a row with empty cells"))
        : Optional.empty();
  }

  private String skippedHeading(String doubt) {
    return "line %d is skipped as a heading, though it %s; if it is data write its numbers plainly, or else add #header to the file's name"
        .formatted(rows.line(layout.firstRow() - 1).number(), doubt);
  }
}
