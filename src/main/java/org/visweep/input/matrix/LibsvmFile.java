package org.visweep.input.matrix;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.visweep.input.InputException;
import org.visweep.input.Numerals;
import org.visweep.linalg.MatrixMath;

/** The text format of LIBSVM and SVMlight: on each line a label, and pairs {@code index:value}. */
final class LibsvmFile {
  private static final List<String> FEATURES = List.of("X");
  private static final List<String> LABELS = List.of("y");
  private static final String QUERY = "qid:";
  private static final Pattern PAIR = Pattern.compile("(qid|\\d++):[^:]++");

  /** A sample may have no feature, so the format is looked for in this many of them. */
  private static final int FIRST_SAMPLES = 100;

  private final double[] labels;
  private final int[] starts;
  private final int[] indices;
  private final double[] values;
  private int rows;
  private int count;
  private int leastIndex = 1;
  private int largestIndex = -1;

  private LibsvmFile(int samples, int pairs) {
    labels = new double[samples];
    starts = new int[samples + 1];
    indices = new int[pairs];
    values = new double[pairs];
  }

  /** Whether the file has an extension of this format, or its content and one of its parts. */
  static boolean recognises(String name, Lines lines, List<String> words) {
    return name.matches("(?is).*\\.(svm|libsvm|svmlight)(\\.gz)?")
        || ((words.equals(FEATURES) || words.equals(LABELS)) && beginsWithPairs(lines));
  }

  /** Whether the first line of several cells has a number and then a pair. */
  static boolean beginsWithPairs(Lines start) {
    Lines lines = start.copy();
    int samples = 0;
    for (Line line = lines.next(); line != null && samples < FIRST_SAMPLES; line = lines.next()) {
      List<Line.Cell> cells = cells(line);
      if (!cells.isEmpty() && Double.isNaN(Numerals.parse(cells.get(0).text()))) {
        return false;
      }
      if (cells.size() > 1) {
        return PAIR.matcher(cells.get(1).text()).matches();
      }
      samples += cells.size();
    }
    return false;
  }

  static InputException noPart(String name) {
    return new InputException(
        "%s: a LIBSVM file holds features and labels; write %s#X for the matrix, or %s#y for the labels"
            .formatted(name, name, name));
  }

  /** The part that the {@code words} name. The whole file is checked for either. */
  static Matrix read(String name, Lines start, List<String> words) {
    if (!words.equals(FEATURES) && !words.equals(LABELS)) {
      throw noPart(name);
    }
    LibsvmFile file = roomFor(name, start.copy());
    Lines lines = start.copy();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      file.add(line);
    }
    return words.equals(LABELS) ? new DenseMatrix(file.rows, 1, file.labels) : file.features(name);
  }

  private static LibsvmFile roomFor(String name, Lines lines) {
    int samples = 0;
    long pairs = 0;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String text = withoutComment(line);
      samples += text.isBlank() ? 0 : 1;
      pairs += text.chars().filter(character -> character == ':').count();
    }
    if (samples == 0) {
      throw new InputException(
          name + ": this file holds no samples; write one a line, as in '+1 3:0.5 7:2'");
    }
    MatrixLimits.check(name, samples, 1, pairs);
    return new LibsvmFile(samples, (int) pairs);
  }

  private static String withoutComment(Line line) {
    int comment = line.text().indexOf('#');
    return comment < 0 ? line.text() : line.text().substring(0, comment);
  }

  private static List<Line.Cell> cells(Line line) {
    return line.withText(withoutComment(line)).cells(Line.BLANKS);
  }

  private void add(Line line) {
    List<Line.Cell> cells = cells(line);
    if (cells.isEmpty()) {
      return;
    }
    labels[rows] = label(line, cells.get(0));
    int first = cells.size() > 1 && isQuery(cells.get(1).text()) ? 2 : 1;
    List<Line.Cell> pairs = cells.subList(first, cells.size());
    boolean ascending = true;
    for (Line.Cell pair : pairs) {
      addPair(line, pair);
      ascending &= count - 1 == starts[rows] || indices[count - 2] < indices[count - 1];
    }
    if (!ascending) {
      requireDistinct(line, pairs);
    }
    starts[++rows] = count;
  }

  private static boolean isQuery(String text) {
    return text.startsWith(QUERY)
        && Double.isFinite(Numerals.parse(text.substring(QUERY.length())));
  }

  private static double label(Line line, Line.Cell cell) {
    double label = Numerals.parse(cell.text());
    if (Double.isFinite(label)) {
      return label;
    }
    if (PAIR.matcher(cell.text()).matches()) {
      throw line.error(cell.offset(), "the line has no label; begin it with one, such as 0");
    }
    throw line.error(
        cell.offset(),
        "the label "
            + cell.quoted()
            + (cell.text().contains(",")
                ? " has a comma; write one label, with a decimal point, and a blank after it"
                : " is not a finite number; write one, or begin a comment with '#'"));
  }

  private void addPair(Line line, Line.Cell pair) {
    int colon = pair.text().indexOf(':');
    long index = colon < 0 ? -1 : Numerals.parseCount(pair.text().substring(0, colon));
    if (index < 0) {
      throw line.error(
          pair.offset(),
          pair.quoted()
              + " is not index:value; write a whole number, a colon and the value without blanks,"
              + " as in 3:0.5");
    }
    if (index > MatrixLimits.LONGEST_SIDE) {
      throw line.error(
          pair.offset(),
          "index %s is past the limit of %s columns; number the features from 1"
              .formatted(index, MatrixLimits.LONGEST_SIDE));
    }
    double value = Numerals.parse(pair.text().substring(colon + 1));
    if (!Double.isFinite(value)) {
      throw line.error(
          pair.offset() + colon + 1,
          "the value in "
              + pair.quoted()
              + " is not a finite number; write one right after the colon, as in 3:0.5, and a"
              + " blank after it");
    }
    leastIndex = Math.min(leastIndex, (int) index);
    largestIndex = Math.max(largestIndex, (int) index);
    indices[count] = (int) index;
    values[count++] = value;
  }

  private void requireDistinct(Line line, List<Line.Cell> pairs) {
    Set<Integer> seen = new HashSet<>();
    for (int k = 0; k < pairs.size(); k++) {
      int index = indices[starts[rows] + k];
      if (!seen.add(index)) {
        throw line.error(
            pairs.get(k).offset(), "index " + index + " occurs twice in this line; keep one");
      }
    }
  }

  private SparseMatrix features(String name) {
    if (count == 0) {
      throw new InputException(
          name + ": no line has a feature; write index:value after the labels, as in '+1 3:0.5'");
    }
    int columns = largestIndex - leastIndex + 1;
    MatrixLimits.check(name, rows, columns, count);
    int[] fromZero = Arrays.stream(indices, 0, count).map(index -> index - leastIndex).toArray();
    double[] entries = count == values.length ? values : Arrays.copyOf(values, count);
    SparseMatrix transposed = new SparseMatrix(columns, rows, starts, fromZero, entries);
    // Each change of storage sorts the indices.
    return MatrixMath.sparseRows(MatrixMath.sparseRows(transposed).transpose());
  }
}
