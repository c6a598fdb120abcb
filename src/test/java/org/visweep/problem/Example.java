package org.visweep.problem;

import java.util.Arrays;
import java.util.Objects;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.visweep.job.Jobs;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.spec.ProblemSpec;

/** One seed's instance of a problem that is written as in a job. */
record Example(ProblemSpec problem, long seed) {
  /** The problem of an {@code entry} such as {@code rotation, dim: 4}. */
  static Example of(String entry, long seed) {
    String job = "problems: {name: " + entry + "}\nmethods: khobotov";
    return new Example(Jobs.read(job).run(0).problem(), seed);
  }

  static Example of(String entry) {
    return of(entry, 1);
  }

  /** The numbers of a table's cell, which are separated by spaces. */
  static double[] numbers(String cell) {
    return Arrays.stream(cell.split(" +", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  Instance instance() {
    return problem.draw(seed).instance();
  }

  double[] apply(double... x) {
    return apply(instance().operator(), x);
  }

  static double[] apply(Operator operator, double[] x) {
    DenseVector image = VectorMath.zeros(x.length);
    operator.apply(new DenseVector(x), image);
    return image.values();
  }

  double[] project(double... x) {
    DenseVector nearest = VectorMath.zeros(x.length);
    instance().set().forRun().project(new DenseVector(x), nearest);
    return nearest.values();
  }

  /** {@code L} or {@code modulus}; NaN if it is unknown. */
  double constant(String name) {
    return problem.draw(seed).values().number(name);
  }

  /** The entries, column by column, of what {@code export} writes under {@code name}. */
  double[] entries(String name) {
    return data(name).toArray();
  }

  RealMatrix matrix(String name) {
    Matrix data = data(name);
    double[][] rows = new double[data.numRows()][data.numCols()];
    for (int i = 0; i < rows.length; i++) {
      int row = i;
      Arrays.setAll(rows[row], column -> data.apply(row, column));
    }
    return MatrixUtils.createRealMatrix(rows);
  }

  private Matrix data(String name) {
    return Objects.requireNonNull(problem.data(seed).get(name), name);
  }
}
