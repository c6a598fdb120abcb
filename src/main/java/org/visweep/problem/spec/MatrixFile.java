package org.visweep.problem.spec;

import java.util.function.Supplier;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.input.matrix.MatrixReading;
import org.visweep.linalg.DataMatrix;
import org.visweep.linalg.Lazy;

/** One reading of a file of numbers, shared by all problems of a job that take it. */
final class MatrixFile {
  private final String digest;
  private final MatrixReading reading;
  private final DataMatrix matrix;
  private final Supplier<DenseVector> vector;

  MatrixFile(String name, String digest, MatrixReading reading) {
    this.digest = digest;
    this.reading = reading;
    matrix = new DataMatrix(reading.matrix());
    vector = Lazy.of(() -> reading.vector(name));
  }

  /** What stands for it in a run's id: the file's content, and how that is read. */
  String digest() {
    return digest;
  }

  MatrixReading reading() {
    return reading;
  }

  DataMatrix matrix() {
    return matrix;
  }

  DenseVector vector() {
    return vector.get();
  }
}
