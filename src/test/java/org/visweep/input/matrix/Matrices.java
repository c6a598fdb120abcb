package org.visweep.input.matrix;

import java.io.IOException;
import java.io.InputStream;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.input.FileReference;

/** Gives the usual reading of a file, which is named as in a job. */
final class Matrices {
  private Matrices() {}

  static MatrixReading usual(String reference, byte[] bytes, boolean vector) {
    FileReference file = FileReference.of(reference);
    return MatrixFiles.read(file.path(), bytes, file.words(), vector).readings().get(0);
  }

  static Matrix matrix(String reference, byte[] bytes) {
    return usual(reference, bytes, false).matrix();
  }

  static DenseVector vector(String reference, byte[] bytes) {
    return usual(reference, bytes, true).vector(reference);
  }

  /** The matrix in one of the files under {@code matrices}. */
  static Matrix matrix(String reference) throws IOException {
    return matrix(reference, bytes(FileReference.of(reference).path()));
  }

  static byte[] bytes(String file) throws IOException {
    try (InputStream stream =
        Matrices.class.getResourceAsStream("/org/visweep/input/matrices/" + file)) {
      return stream.readAllBytes();
    }
  }
}
