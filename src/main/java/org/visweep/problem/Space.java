package org.visweep.problem;

import java.util.Arrays;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.check.Scope;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/**
 * The space that a problem's points live in.
 *
 * @param weight what every inner product is multiplied by
 * @param isFunctions whether a point is a function on [0, 1], sampled at the midpoints {@code t}
 * @param namedDim what {@code dim} stands for in the formulas of its points
 */
public record Space(int dim, double weight, boolean isFunctions, int namedDim) {
  /** The most entries that a point may have. */
  public static final int MAX_DIM = 50_000_000;

  /** The most rows of a square dense matrix, all of whose entries must fit one array. */
  public static final int MAX_DENSE_DIM = 40_000;

  private static final String MIDPOINTS = "space.t";

  public static Space of(int dim) {
    return new Space(dim, 1, false, dim);
  }

  public static Space ofFunctions(int dim) {
    return new Space(dim, 1.0 / dim, true, dim);
  }

  /** A stretch of {@code length} entries, with the same inner product. */
  public Space part(int length) {
    return new Space(length, weight, false, length);
  }

  /** The space of the bounds of {@code count} constraints on the points of this one. */
  public Space rows(int count) {
    return new Space(count, 1, false, dim);
  }

  /** Text that is equal for equal spaces. */
  public String key() {
    return isFunctions ? "L2 " + dim : Integer.toString(dim);
  }

  /** The names of a formula that gives a number. */
  public Scope numbers() {
    return Scope.of(dim, weight).with("dim", Term.Constant.of(namedDim));
  }

  /** The names of a formula that gives a vector. */
  public Scope vectors() {
    return isFunctions
        ? numbers().with("t", new Term.Name(MIDPOINTS, Type.vector(dim)))
        : numbers();
  }

  /** The values behind {@link #vectors}. */
  public Values values() {
    Values values = new Values();
    if (isFunctions) {
      double[] midpoints = new double[dim];
      Arrays.setAll(midpoints, i -> (i + 0.5) / dim);
      values.put(MIDPOINTS, midpoints);
    }
    return values;
  }

  public DenseVector filled(double value) {
    double[] entries = new double[dim];
    Arrays.fill(entries, value);
    return new DenseVector(entries);
  }

  /** {@code vector} itself, or its one entry in every place. */
  public DenseVector spread(DenseVector vector) {
    return vector.size() == dim ? vector : filled(vector.apply(0));
  }
}
