package org.visweep.results;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.visweep.linalg.MatrixMath;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

/** Writes named matrices for MATLAB and NumPy: each as text, and the dense ones in one MAT-file. */
public final class MatrixExport {
  private MatrixExport() {}

  /** Writes into {@code folder}, and returns the names of the files. */
  public static List<String> write(Map<String, Matrix> matrices, Path folder) throws IOException {
    List<String> files = new ArrayList<>(List.of("instance.mat"));
    try (MatFile mat = Mat5.newMatFile()) {
      for (Map.Entry<String, Matrix> entry : matrices.entrySet()) {
        Matrix matrix = entry.getValue();
        boolean isSparse = matrix instanceof SparseMatrix;
        String file = entry.getKey() + (isSparse ? ".mtx" : ".csv");
        try (Writer out = Files.newBufferedWriter(folder.resolve(file))) {
          if (isSparse) {
            matrixMarket(matrix, out);
          } else {
            csv(matrix, out);
            mat.addArray(entry.getKey(), matlab(matrix));
          }
        }
        files.add(file);
      }
      Mat5.writeToFile(mat, folder.resolve(files.get(0)).toFile());
    }
    return files;
  }

  private static us.hebi.matlab.mat.types.Matrix matlab(Matrix matrix) {
    us.hebi.matlab.mat.types.Matrix copy = Mat5.newMatrix(matrix.numRows(), matrix.numCols());
    MatrixMath.forEachEntry(matrix, copy::setDouble);
    return copy;
  }

  private static void csv(Matrix matrix, Writer out) throws IOException {
    for (int row = 0; row < matrix.numRows(); row++) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      for (int column = 0; column < matrix.numCols(); column++) {
        line.add(Double.toString(matrix.apply(row, column)).replace("Infinity", "Inf"));
      }
      out.write(line.toString());
    }
  }

  private static void matrixMarket(Matrix matrix, Writer out) throws IOException {
    PrintWriter lines = new PrintWriter(out);
    lines.print("%%MatrixMarket matrix coordinate real general\n");
    lines.print(matrix.numRows() + " " + matrix.numCols() + " " + matrix.numActives() + "\n");
    MatrixMath.forEachEntry(
        matrix,
        (row, column, value) -> lines.print((row + 1) + " " + (column + 1) + " " + value + "\n"));
    if (lines.checkError()) {
      throw new IOException("a matrix could not be written");
    }
  }
}
