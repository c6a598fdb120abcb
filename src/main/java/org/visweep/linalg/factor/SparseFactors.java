package org.visweep.linalg.factor;

import java.util.Arrays;
import java.util.Random;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.jspecify.annotations.Nullable;
import org.visweep.linalg.MatrixMath;

/**
 * The LU factors of a square sparse matrix, with its columns in an order that keeps them sparse.
 * Rows and columns are first scaled by powers of two. Pivots that save fill can cost digits, so if
 * a trial shows a loss, every solution is refined.
 */
public final class SparseFactors implements Factors {
  private static final int MOST_REFINEMENTS = 3;
  private static final double MOST_BACKWARD_ERROR = 1e-13;

  private final int size;
  private final double[] rowScales;
  private final double[] columnScales;

  /** Null for a matrix that is not finite. */
  private final @Nullable SparseTriangles triangles;

  private final int refinements;

  private SparseFactors(SparseMatrix square, long mostEntries) {
    size = square.numRows();
    rowScales = new double[size];
    columnScales = new double[size];
    if (Double.isFinite(ColumnMath.largest(square.values(), 0, square.values().length))) {
      SparseMatrix scaled = sortedColumns(square);
      scale(scaled, rowScales, columnScales);
      triangles = SparseTriangles.of(scaled, mostEntries);
      new RankCheck(size, size).require(triangles);
      refinements = refinementsFor(triangles, size);
    } else {
      triangles = null;
      refinements = 0;
    }
  }

  /**
   * Factors a matrix, and leaves it as it is. If an entry is not finite, every solution is NaN.
   *
   * @throws ArithmeticException if the matrix is singular to working precision, or if its factors
   *     do not fit the heap
   */
  public static SparseFactors of(SparseMatrix square) {
    return of(square, SparseColumns.mostEntries());
  }

  static SparseFactors of(SparseMatrix square, long mostEntries) {
    if (square.numRows() != square.numCols()) {
      throw new IllegalArgumentException("the matrix is not square");
    }
    try {
      return new SparseFactors(square, mostEntries);
    } catch (OutOfMemoryError full) {
      // What else the heap holds is not known beforehand, and all that was built here is garbage.
      throw SparseTriangles.tooFull();
    }
  }

  @Override
  public void solve(double[] right, int from, double[] result, int to, double[] scratch) {
    if (triangles == null) {
      Arrays.fill(result, to, to + size, Double.NaN);
      return;
    }
    for (int i = 0; i < size; i++) {
      scratch[size + i] = right[from + i] * rowScales[i];
    }
    triangles.solve(scratch, size, result, to, refinements, scratch);
    for (int j = 0; j < size; j++) {
      result[to + j] *= columnScales[j];
    }
  }

  @Override
  public int scratchSize() {
    return 2 * size;
  }

  /** How many entries the factors hold, at 12 bytes each. */
  public long entries() {
    return triangles == null ? 0 : triangles.entries();
  }

  /** A copy in compressed columns, with ascending rows and no zeros, however it was stored. */
  private static SparseMatrix sortedColumns(SparseMatrix matrix) {
    return MatrixMath.sparseRows(MatrixMath.sparseRows(matrix).transpose()).transpose();
  }

  /** Rows are scaled by their sums, which keeps a dense row from becoming an early pivot row. */
  private static void scale(SparseMatrix byColumns, double[] rowScales, double[] columnScales) {
    int[] starts = byColumns.colPtrs();
    int[] rows = byColumns.rowIndices();
    double[] values = byColumns.values();
    for (int at = 0; at < values.length; at++) {
      rowScales[rows[at]] += Math.abs(values[at]);
    }
    Arrays.setAll(rowScales, i -> ColumnMath.scaleFor(rowScales[i]));
    Arrays.setAll(values, at -> values[at] * rowScales[rows[at]]);
    for (int j = 0; j < columnScales.length; j++) {
      columnScales[j] = ColumnMath.scaleFor(ColumnMath.largest(values, starts[j], starts[j + 1]));
      for (int at = starts[j]; at < starts[j + 1]; at++) {
        values[at] *= columnScales[j];
      }
    }
  }

  /** The fewest steps of refinement that leave a trial with a residual near rounding. */
  private static int refinementsFor(SparseTriangles triangles, int size) {
    // The specification of Random fixes this sequence.
    Random random = new Random(1);
    double[] x = new double[size];
    Arrays.setAll(x, j -> random.nextDouble() - 0.5);
    double[] right = new double[size];
    double[] scratch = new double[size];
    triangles.multiply(x, right, scratch);
    double tolerance = MOST_BACKWARD_ERROR * ColumnMath.largest(scratch, 0, size);
    double[] residual = new double[size];
    for (int steps = 0; steps < MOST_REFINEMENTS; steps++) {
      triangles.solve(right, 0, x, 0, steps, scratch);
      Arrays.setAll(residual, i -> -right[i]);
      triangles.multiply(x, residual, scratch);
      if (ColumnMath.largest(residual, 0, size) <= tolerance) {
        return steps;
      }
    }
    return MOST_REFINEMENTS;
  }
}
