package org.visweep.input.matrix.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.input.InputException;
import org.visweep.input.matrix.Line;
import org.visweep.input.matrix.Line.Cell;
import org.visweep.input.matrix.MatrixLimits;
import org.visweep.input.matrix.MatrixReading;

/** A matrix as rows of text: CSV, TSV, MATLAB's {@code -ascii} and NumPy's {@code savetxt}. */
public final class TextTableFile {
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[;,\\s]*+");
  private static final Pattern NO_CELLS = Pattern.compile("[\\s,;|\"]*+");

  /** A spreadsheet's error value, such as {@code #N/A} or {@code #DIV/0!}, is not a comment. */
  private static final Pattern COMMENT = Pattern.compile("\\s*+(%|#(?!N/A|[A-Z/0]++[!?]))");

  private final String name;
  private final List<Line> lines = new ArrayList<>();
  private final List<Line> emptyRows = new ArrayList<>();
  private final BitSet comments = new BitSet();
  private String declared = "";

  private TextTableFile(String name, List<Line> all) {
    this.name = name;
    for (Line line : all) {
      Matcher declaration = DECLARATION.matcher(line.text());
      if (declaration.matches()) {
        declared = declaration.group(1);
        comments.set(line.number());
      } else if (NO_CELLS.matcher(line.text()).matches()) {
        emptyRows.add(line);
      } else if (COMMENT.matcher(line.text()).lookingAt()) {
        comments.set(line.number());
      } else {
        lines.add(line);
      }
    }
  }

  /** The readings of a file's lines; {@code vector} says that one row or one column is expected. */
  public static List<MatrixReading> read(
      String name, List<Line> all, TableWords words, boolean vector) {
    TextTableFile table = new TextTableFile(name, all);
    if (!table.declared.isEmpty() || table.lines.isEmpty()) {
      return table.readings((table.declared + ",").charAt(0), words);
    }
    return table.readings(Separator.of(table.lines, vector && !words.index().orElse(false)), words);
  }

  /** The readings of lines in which commas are known to part the cells. */
  public static List<MatrixReading> readCommas(String name, List<Line> all, TableWords words) {
    return new TextTableFile(name, all).readings(',', words);
  }

  private List<MatrixReading> readings(char separator, TableWords words) {
    if (!lines.isEmpty()) {
      // Splitting all lines takes long, so the one in the middle stands for them.
      List<Cell> sample = lines.get(lines.size() / 2).cells(separator);
      long filled = sample.stream().filter(cell -> !cell.text().isEmpty()).count();
      MatrixLimits.check(name, 1, 1, (lines.size() - 1L) * (filled - 1));
    }
    lines.removeIf(line -> line.cells(separator).stream().allMatch(cell -> cell.text().isEmpty()));
    if (lines.isEmpty()) {
      throw new InputException(name + ": the file holds no numbers; save it again with its data");
    }
    TableRows rows = new TableRows(lines, separator);
    TableLayout plain = TableHeading.plain(rows);
    List<MatrixReading> readings = new ArrayList<>();
    TableDoubts.layouts(rows, plain, words)
        .forEach(
            (layout, guess) -> {
              Matrix matrix = matrix(rows, layout);
              var omissions =
                  new TableOmissions(rows, layout, emptyRows, comments, matrix.numCols());
              readings.add(
                  new MatrixReading(matrix, omissions.skipped(), omissions.warnings(words), guess));
            });
    return readings;
  }

  private Matrix matrix(TableRows cells, TableLayout layout) {
    DecimalMarks marks = new DecimalMarks();
    int first = layout.firstRow();
    int height = cells.size() - first;
    // An empty cell at the end of the first row counts if the header names its column.
    int named = Math.min(cells.slots(first), cells.above(first).size());
    int width = Math.max(cells.get(first).size(), named) - layout.firstColumn();
    MatrixLimits.check(name, height, width, 0);
    List<double[]> rows = new ArrayList<>();
    for (int row = 0; row < height; row++) {
      List<Cell> all = cells.get(first + row);
      List<Cell> entries = all.subList(layout.firstColumn(), all.size());
      rows.add(numbers(cells.line(first + row), entries, row, width, marks));
    }
    marks.check(cells.separator());
    MatrixLimits.check(name, height, width, (long) height * width);
    double[] values = new double[height * width];
    for (int row = 0; row < height; row++) {
      System.arraycopy(rows.get(row), 0, values, row * width, width);
    }
    return new DenseMatrix(height, width, values, true);
  }

  private static double[] numbers(
      Line line, List<Cell> cells, int row, int width, DecimalMarks marks) {
    double[] numbers = new double[cells.size()];
    for (int column = 0; column < numbers.length; column++) {
      Cell cell = cells.get(column);
      numbers[column] = marks.read(line, cell);
      if (Double.isNaN(numbers[column])) {
        String cause =
            cell.text().isEmpty()
                ? "is empty; write its number, or 0"
                : "holds "
                    + cell.quoted()
                    + ", which is not a number; write one such as -1234.5, with no unit or mark"
                    + " between thousands";
        String other =
            row + column > 0 ? "" : ". If the row is a header, add #header to the file's name";
        throw line.error(
            cell.offset(), "row %s, column %s %s%s".formatted(row + 1, column + 1, cause, other));
      }
    }
    if (numbers.length < width) {
      throw line.error(
          line.text().length(),
          "row %s, column %s is missing, as the table has %s columns; fill the row up"
              .formatted(row + 1, numbers.length + 1, width));
    }
    if (numbers.length > width) {
      throw line.error(
          cells.get(width).offset(),
          "row %s has a column %s, but row 1 ends at column %s; give all rows the same length"
              .formatted(row + 1, width + 1, width));
    }
    return numbers;
  }
}
