package org.visweep.input.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.input.InputException;
import org.visweep.linalg.MatrixMath;

/**
 * One way to read a data file.
 *
 * @param skipped the parts of the file that are not in the matrix
 * @param guess what this reading assumes where the file is ambiguous
 * @param gap present if the reading treats empty cells as missing numbers. It is then never used,
 *     and this is the error to give if it fits the problem
 */
public record MatrixReading(
    Matrix matrix, List<String> skipped, Guess guess, Optional<InputException> gap) {
  /**
   * One way to resolve an ambiguity in a table.
   *
   * @param meaning as in "its first row as a header"
   * @param words what says so after the file's name, as in {@code #header}
   * @param isLikely whether it is safe to take once no other reading fits the job
   */
  public record Guess(String meaning, String words, boolean isLikely) {
    static final Guess NONE = new Guess("", "", true);
  }

  /** The reading of an unambiguous file, of which nothing is skipped. */
  public static MatrixReading of(Matrix matrix) {
    return new MatrixReading(matrix, List.of(), Guess.NONE, Optional.empty());
  }

  /** What tells this reading from others of the same bytes. */
  public String fingerprint() {
    return size() + " " + Arrays.hashCode(MatrixMath.storedValues(matrix));
  }

  /** The size, as in "3 by 2". */
  public String size() {
    return matrix.numRows() + " by " + matrix.numCols();
  }

  /** The size and what was skipped. */
  public String description() {
    return size()
        + (matrix instanceof DenseMatrix
            ? ""
            : ", sparse with " + MatrixMath.storedValues(matrix).length + " entries")
        + (skipped.isEmpty() ? "" : "; skipped " + String.join(", ", skipped));
  }

  /** The one row or column of the file {@code name}. */
  public DenseVector vector(String name) {
    if (matrix.numRows() > 1 && matrix.numCols() > 1) {
      throw new InputException(
          "%s: a vector is needed here, but the file has %s rows and %s columns; keep one row or one column, or add #header or #index to the file's name"
              .formatted(name, matrix.numRows(), matrix.numCols()));
    }
    if (matrix instanceof DenseMatrix dense) {
      return new DenseVector(dense.values());
    }
    double[] values = new double[matrix.numRows() * matrix.numCols()];
    MatrixMath.forEachEntry(matrix, (row, column, value) -> values[row + column] = value);
    return new DenseVector(values);
  }
}
