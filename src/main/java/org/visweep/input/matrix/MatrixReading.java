package org.visweep.input.matrix;

import java.util.List;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.input.InputException;
import org.visweep.linalg.MatrixMath;

/**
 * One way to read a data file.
 *
 * @param skipped the parts of the file that are not in the matrix
 * @param warnings about skipped parts that may have been meant as data
 * @param guess what this reading takes for granted where the file leaves a doubt
 */
public record MatrixReading(
    Matrix matrix, List<String> skipped, List<String> warnings, Guess guess) {
  /**
   * An answer to what a table leaves open.
   *
   * @param meaning as in "its first row as a header"
   * @param words what says so after the file's name, as in {@code #header}
   * @param isLikely whether it is safe to take in silence once no other reading fits the job
   * @param isDefault whether it is taken, with a warning, even if another fits as well
   */
  public record Guess(String meaning, String words, boolean isLikely, boolean isDefault) {
    static final Guess NONE = new Guess("", "", true, true);
  }

  /** The reading of a file that leaves no doubt, and of which nothing is skipped. */
  public static MatrixReading of(Matrix matrix) {
    return new MatrixReading(matrix, List.of(), List.of(), Guess.NONE);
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
          "%s: a vector is needed here, but the file has %s rows and %s columns; keep one row or one column"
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
