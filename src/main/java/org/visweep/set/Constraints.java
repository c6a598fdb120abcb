package org.visweep.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.visweep.linalg.LinearMap;
import org.visweep.linalg.MatrixMath;
import org.visweep.linalg.VectorMath;

/**
 * A polyhedron's constraints with unit normals, which all runs share. Equalities come first, then
 * inequalities, then finite bounds. Rows that say nothing are left out.
 */
final class Constraints {
  /** One constraint: the entries of its normal that are not zero, and its name in messages. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared or changed.
  private record Row(int[] columns, double[] values, double offset, String kind, int number) {}

  private final int dim;
  private final List<Row> rows;
  private final int equalities;
  private final int general;
  private final LinearMap generalNormals;
  private final double[] offsets;

  private Constraints(int dim, List<Row> rows, int equalities, int general) {
    this.dim = dim;
    this.rows = rows;
    this.equalities = equalities;
    this.general = general;
    generalNormals = LinearMap.of(stack(rows.subList(0, general), dim));
    offsets = rows.stream().mapToDouble(Row::offset).toArray();
  }

  static Constraints of(
      Matrix a, DenseVector b, Matrix aeq, DenseVector beq, DenseVector lower, DenseVector upper) {
    List<Row> rows = new ArrayList<>();
    addSystem(aeq, beq, true, rows);
    int equalities = rows.size();
    addSystem(a, b, false, rows);
    int general = rows.size();
    addBounds(lower, -1, "the lower bound of entry ", rows);
    addBounds(upper, 1, "the upper bound of entry ", rows);
    return new Constraints(lower.size(), rows, equalities, general);
  }

  private static void addSystem(Matrix matrix, DenseVector side, boolean equality, List<Row> rows) {
    String kind = equality ? "'Aeq' row " : "'A' row ";
    SparseMatrix sparse = MatrixMath.sparseRows(matrix);
    int[] starts = sparse.colPtrs();
    for (int i = 0; i < matrix.numRows(); i++) {
      double[] values = Arrays.copyOfRange(sparse.values(), starts[i], starts[i + 1]);
      double norm = VectorMath.norm(values);
      double offset = side.apply(i) / norm;
      if (Double.isFinite(offset)) {
        Arrays.setAll(values, j -> values[j] / norm);
        int[] columns = Arrays.copyOfRange(sparse.rowIndices(), starts[i], starts[i + 1]);
        rows.add(new Row(columns, values, offset, kind, i + 1));
      } else if (equality ? side.apply(i) != 0 : !(side.apply(i) >= 0)) {
        throw new EmptySetException(
            "the polyhedron is empty: no point satisfies %s%s, whose right side is %s; correct or remove that row"
                .formatted(kind, i + 1, side.apply(i)));
      }
    }
  }

  private static void addBounds(DenseVector bounds, double sign, String kind, List<Row> rows) {
    for (int i = 0; i < bounds.size(); i++) {
      if (Double.isFinite(bounds.apply(i))) {
        rows.add(new Row(new int[] {i}, new double[] {sign}, sign * bounds.apply(i), kind, i + 1));
      }
    }
  }

  /** The normals as the rows of a matrix, dense where that multiplies faster. */
  private static Matrix stack(List<Row> rows, int dim) {
    int[] starts = new int[rows.size() + 1];
    for (int i = 0; i < rows.size(); i++) {
      starts[i + 1] = starts[i] + rows.get(i).columns.length;
    }
    int[] columns = rows.stream().flatMapToInt(row -> Arrays.stream(row.columns)).toArray();
    double[] values = rows.stream().flatMapToDouble(row -> Arrays.stream(row.values)).toArray();
    Matrix sparse = new SparseMatrix(rows.size(), dim, starts, columns, values, true);
    if (4L * values.length < (long) rows.size() * dim) {
      return sparse;
    }
    double[] dense = new double[rows.size() * dim];
    MatrixMath.forEachEntry(sparse, (i, j, value) -> dense[i * dim + j] = value);
    return new DenseMatrix(rows.size(), dim, dense, true);
  }

  int dim() {
    return dim;
  }

  int count() {
    return offsets.length;
  }

  /** How many constraints are not bounds. */
  int generalCount() {
    return general;
  }

  boolean onlyBounds() {
    return general == 0;
  }

  boolean isEquality(int constraint) {
    return constraint < equalities;
  }

  String name(int constraint) {
    return rows.get(constraint).kind + rows.get(constraint).number;
  }

  void copyNormal(int constraint, double[] normal) {
    Row row = rows.get(constraint);
    Arrays.fill(normal, 0);
    for (int k = 0; k < row.columns.length; k++) {
      normal[row.columns[k]] = row.values[k];
    }
  }

  /**
   * Writes the signed distance of {@code point} beyond each constraint's plane.
   *
   * @param products scratch space of {@link #generalCount} entries
   */
  void measure(DenseVector point, DenseVector products, double[] excess) {
    generalNormals.multiply(point, products);
    VectorMath.addScaled(products.values(), -1, offsets, excess);
    for (int i = general; i < offsets.length; i++) {
      Row bound = rows.get(i);
      excess[i] = bound.values[0] * point.values()[bound.columns[0]] - offsets[i];
    }
  }

  /** Removes what rounding left outside the bounds, where an operator may be undefined. */
  void clamp(double[] point) {
    for (int i = general; i < offsets.length; i++) {
      Row bound = rows.get(i);
      if (bound.values[0] * point[bound.columns[0]] > offsets[i]) {
        point[bound.columns[0]] = bound.values[0] * offsets[i];
      }
    }
  }
}
