package org.visweep.input.matrix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visweep.input.matrix.Line.Cell;

/** The lines of a table's file, sorted into rows, comments and empty ones. */
final class TableLines {
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[;,\\s]*+");
  private static final Pattern NO_CELLS = Pattern.compile("[\\s,;|\"]*+");

  /** Neither a spreadsheet's {@code #N/A} nor a column that is called {@code #} begins one. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+(%|#(?!N/A|[A-Z/0]++[!?]))(?![,;|])");

  /** Between cells, a {@code %} after a number is more likely its unit. */
  private static final Pattern TRAILING_COMMENT =
      Pattern.compile("(?<=[\\d.])\\s++(#|%(?=\\s*+\\p{L}))[^,;|\\t\"]*+$");

  private final List<Line> rows = new ArrayList<>();
  private final List<Line> comments = new ArrayList<>();
  private final List<Line> emptyRows = new ArrayList<>();
  private final BitSet blanks = new BitSet();
  private Optional<Character> declared = Optional.empty();

  TableLines(List<Line> all, TableOptions words) {
    int previous = words.skip();
    Iterator<Line> lines = all.stream().filter(line -> line.number() > words.skip()).iterator();
    while (lines.hasNext()) {
      Line line = lines.next();
      blanks.set(previous + 1, line.number());
      previous = line.number();
      Matcher declaration = DECLARATION.matcher(line.text());
      if (declaration.matches()) {
        declared = Optional.of(declaration.group(1).charAt(0));
      } else if (words.comments().orElse(true) && COMMENT.matcher(line.text()).lookingAt()) {
        comments.add(line);
      } else {
        while (line.endsInQuotes()) {
          Line rest = continuation(line, lines);
          previous = rest.number();
          line = line.withText(line.text() + " " + rest.text());
        }
        (NO_CELLS.matcher(line.text()).matches() ? emptyRows : rows).add(line);
      }
    }
  }

  /** The next line of a cell in quotes. Its closing quote must end the cell. */
  private static Line continuation(Line open, Iterator<Line> lines) {
    Line rest = lines.hasNext() ? lines.next() : null;
    if (rest == null || !rest.text().matches("([^\"]++|\"\")*+(\"([\\s,;|].*)?)?")) {
      throw open.error(
          open.text().lastIndexOf('"'), "this quote is not closed; close it, or remove it");
    }
    return rest;
  }

  /** The separator that a line such as {@code sep=;} names. */
  Optional<Character> declared() {
    return declared;
  }

  List<Line> rows() {
    return rows;
  }

  /** The lines that have separators or quotes, but nothing between them. */
  List<Line> emptyRows() {
    return emptyRows;
  }

  /** The numbers of the lines before the last that have nothing at all. */
  BitSet blanks() {
    return blanks;
  }

  List<Line> comments() {
    return comments;
  }

  /** The rows that have a cell, without a comment after their last number. */
  List<Line> filledRows(char separator) {
    return rows.stream()
        .map(line -> withoutComment(line, separator))
        .filter(line -> line.cells(separator).stream().anyMatch(cell -> !cell.text().isEmpty()))
        .toList();
  }

  private static Line withoutComment(Line line, char separator) {
    String text = line.text();
    if (!text.contains("#") && !(separator == Line.BLANKS && text.contains("%"))) {
      return line;
    }
    return line.withText(TRAILING_COMMENT.matcher(text).replaceFirst(""));
  }

  /** Refuses a comment that could as well be a row whose name begins with the mark. */
  void requireTrueComments(char separator) {
    List<Cell> model = List.of();
    for (int row = rows.size() - 1; row >= 0 && NumberSpan.of(model).isEmpty(); row--) {
      model = rows.get(row).cells(separator);
    }
    for (Line comment : comments) {
      if (mayBeRow(comment, separator, model)) {
        throw comment.error(
            0,
            "this line may be a comment, or a row of the table; add #comments to the file's name"
                + " to skip such lines, or #nocomments to read them");
      }
    }
  }

  private boolean mayBeRow(Line comment, char separator, List<Cell> model) {
    List<Cell> cells = comment.cells(separator);
    if (separator == Line.BLANKS && cells.get(0).text().matches("[#%]++")) {
      return false;
    }
    NumberSpan own = NumberSpan.of(cells);
    NumberSpan usual = NumberSpan.of(model);
    if (usual.isEmpty()) {
      return !own.isEmpty();
    }
    if (usual.end() == 1) {
      return DecimalMarks.isNumber(cells.get(0).text().substring(1));
    }
    boolean hasItsNumbers =
        !own.isEmpty() && own.end() == usual.end() && own.start() <= Math.max(1, usual.start());
    boolean isAmongNamedRows =
        separator != Line.BLANKS
            && usual.isLabelled()
            && cells.size() >= usual.end()
            && comment.number() > rows.get(0).number();
    return hasItsNumbers || isAmongNamedRows;
  }
}
