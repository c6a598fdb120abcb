package org.visweep.input.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.visweep.input.InputException;
import org.visweep.input.matrix.Line.Cell;
import org.visweep.input.matrix.MatrixReading.Guess;

/** A matrix as rows of text: CSV, TSV, MATLAB's {@code -ascii} and NumPy's {@code savetxt}. */
final class TextTableFile {
  private final String name;
  private final TableLines lines;
  private final TableOptions words;

  private TextTableFile(String name, List<Line> all, TableOptions words) {
    this.name = name;
    this.words = words;
    lines = new TableLines(all, words);
  }

  /** The readings of a file's lines; {@code vector} says that one row or one column is expected. */
  static List<MatrixReading> read(String name, List<Line> all, TableOptions words, boolean vector) {
    TextTableFile table = new TextTableFile(name, all, words);
    return table.readings(
        table.lines.declared().orElseGet(() -> Separator.of(table.lines.rows(), words, vector)));
  }

  /** The readings of lines whose separator is known to be a comma. */
  static List<MatrixReading> readCommas(String name, List<Line> all, TableOptions words) {
    return new TextTableFile(name, all, words).readings(',');
  }

  private List<MatrixReading> readings(char separator) {
    if (words.comments().isEmpty()) {
      lines.requireTrueComments(separator);
    }
    TableRows whole = rows(separator);
    TableHeading heading = new TableHeading(whole);
    int first = heading.firstRow();
    TableRows rows = RemarkColumns.remove(whole, first);
    List<MatrixReading> readings = new ArrayList<>();
    TableAmbiguities.layouts(rows, TableHeading.plain(rows, first), words)
        .forEach((layout, guess) -> readings.addAll(readings(rows, layout, guess)));
    BitSet empty = (BitSet) lines.blanks().clone();
    lines.emptyRows().forEach(line -> empty.set(line.number()));
    heading.requireNoData(first, empty);
    return readings;
  }

  private TableRows rows(char separator) {
    List<Line> all = lines.rows();
    if (!all.isEmpty()) {
      // Splitting all lines takes long, so the one in the middle stands for them.
      List<Cell> sample = all.get(all.size() / 2).cells(separator);
      long filled = sample.stream().filter(cell -> !cell.text().isEmpty()).count();
      MatrixLimits.check(name, 1, 1, (all.size() - 1L) * (filled - 1));
    }
    List<Line> filled = lines.filledRows(separator);
    if (filled.isEmpty()) {
      throw new InputException(name + ": the file holds no numbers; save it again with its data");
    }
    return new TableRows(filled, separator);
  }

  /** The numbers in a layout; and if empty places may stand for more, a reading with those. */
  private List<MatrixReading> readings(TableRows rows, TableLayout layout, Guess guess) {
    DenseMatrix matrix = new TableNumbers(rows, layout, words).matrix(name);
    SkippedCells omissions = new SkippedCells(lines, rows, layout, matrix.numCols());
    List<String> skipped = omissions.skipped(words);
    MatrixReading plain = new MatrixReading(matrix, skipped, guess, Optional.empty());
    Optional<SkippedCells.Gap> gap = words.skipsEmpty() ? Optional.empty() : omissions.gap();
    if (gap.isEmpty()) {
      return List.of(plain);
    }
    return List.of(
        plain,
        new MatrixReading(
            padded(matrix, gap.get()), skipped, guess, Optional.of(gap.get().refusal())));
  }

  /** Only the size counts. Copies of the last row or column suit a problem as the others do. */
  private DenseMatrix padded(DenseMatrix matrix, SkippedCells.Gap gap) {
    int height = matrix.numRows() + gap.rows();
    int width = matrix.numCols() + gap.columns();
    MatrixLimits.check(name, height, width, (long) height * width);
    double[] values = new double[height * width];
    Arrays.setAll(
        values,
        k ->
            matrix.apply(
                Math.min(k / width, matrix.numRows() - 1),
                Math.min(k % width, matrix.numCols() - 1)));
    return new DenseMatrix(height, width, values, true);
  }
}
