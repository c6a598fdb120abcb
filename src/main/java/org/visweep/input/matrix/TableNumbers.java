package org.visweep.input.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.visweep.input.InputException;
import org.visweep.input.Plural;
import org.visweep.input.matrix.Line.Cell;

/** Reads the numbers that one layout of a table has. */
final class TableNumbers {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");

  /** A spreadsheet saves its cells as rounded as it shows them. */
  private static final double TOTAL_TOLERANCE = 0.01;

  private final TableRows rows;
  private final TableLayout layout;
  private final DecimalMarks.Style style;
  private final int height;
  private final int width;

  TableNumbers(TableRows rows, TableLayout layout, TableOptions words) {
    this.rows = rows;
    this.layout = layout;
    style = words.style().orElseGet(() -> DecimalMarks.of(rows, layout));
    int first = layout.firstRow();
    height = rows.size() - first;
    // An empty cell at the end of the first row counts if the header names its column.
    int named = Math.min(rows.slots(first), rows.above(first).size());
    width = Math.max(1, Math.max(rows.get(first).size(), named) - layout.firstColumn());
  }

  DenseMatrix matrix(String name) {
    MatrixLimits.check(name, height, width, 0);
    List<double[]> numbers = IntStream.range(0, height).mapToObj(this::row).toList();
    MatrixLimits.check(name, height, width, (long) height * width);
    double[] values = new double[height * width];
    for (int row = 0; row < height; row++) {
      System.arraycopy(numbers.get(row), 0, values, row * width, width);
    }
    DenseMatrix matrix = new DenseMatrix(height, width, values, true);
    if (layout.indexed()) {
      requireNoTotal(matrix, rows.size() - 1, 0, "row");
    }
    if (rows.hasHeader(layout)) {
      int header = layout.firstRow() - 1;
      requireNoTotal(matrix.transpose(), header, rows.get(header).size() - 1, "column");
    }
    return matrix;
  }

  private double[] row(int row) {
    Line line = rows.line(layout.firstRow() + row);
    List<Cell> all = rows.get(layout.firstRow() + row);
    List<Cell> cells = all.subList(Math.min(layout.firstColumn(), all.size()), all.size());
    double[] numbers = new double[cells.size()];
    for (int column = 0; column < numbers.length; column++) {
      numbers[column] = style.parse(cells.get(column).text());
      if (Double.isNaN(numbers[column])) {
        throw noNumber(line, cells.get(column), row, column);
      }
    }
    if (numbers.length < width) {
      throw line.error(
          line.text().length(),
          "row %s, column %s is missing, as the table has %s; fill the row up"
              .formatted(row + 1, numbers.length + 1, Plural.counted(width, "column")));
    }
    if (numbers.length > width) {
      throw line.error(
          cells.get(width).offset(),
          "row %s has a column %s, but row 1 ends at column %s; give all rows the same length"
              .formatted(row + 1, width + 1, width));
    }
    return numbers;
  }

  private InputException noNumber(Line line, Cell cell, int row, int column) {
    String cause =
        cell.text().isEmpty()
            ? "is empty; write its number, or 0"
            : "holds "
                + cell.quoted()
                + ", which is not a number; write one such as -1234.5, with no unit";
    String header = row == 0 ? ". If the row is a header, add #header to the file's name" : "";
    String index =
        column == 0 && width > 1 && !layout.indexed()
            ? ". If the column names the rows, add #index to the file's name"
            : "";
    return line.error(
        cell.offset(),
        "row %s, column %s %s%s%s".formatted(row + 1, column + 1, cause, header, index));
  }

  /** Refuses a last row of {@code matrix} that sums the others, if the given cell calls it so. */
  private void requireNoTotal(DenseMatrix matrix, int row, int column, String kind) {
    Cell name = rows.get(row).get(column);
    if (matrix.numRows() > 2
        && TOTAL.matcher(name.text()).matches()
        && IntStream.range(0, matrix.numCols()).allMatch(j -> endsInSum(matrix, j))) {
      throw rows.line(row)
          .error(
              name.offset(),
              "this %s may be data, or only the sum of the others; delete it, or give it another name"
                  .formatted(kind));
    }
  }

  private static boolean endsInSum(DenseMatrix matrix, int column) {
    int last = matrix.numRows() - 1;
    double[] parts = IntStream.range(0, last).mapToDouble(i -> matrix.apply(i, column)).toArray();
    return Math.abs(Arrays.stream(parts).sum() - matrix.apply(last, column))
        <= TOTAL_TOLERANCE * Arrays.stream(parts).map(Math::abs).sum();
  }
}
