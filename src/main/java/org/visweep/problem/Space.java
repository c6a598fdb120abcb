package org.visweep.problem;

import java.util.Arrays;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;

/**
 * The space that a problem's points live in, or that of one of its parts.
 *
 * @param weight what every inner product is multiplied by
 * @param interval that on which a point is a function, sampled at the midpoints {@code t}
 * @param namedDim what {@code dim} stands for in the formulas of its points
 * @param outer the problem's space, if this is that of a part
 */
public record Space(
    int dim, double weight, @Nullable Interval interval, int namedDim, @Nullable Space outer) {
  /** The most entries that a point may have. */
  public static final int MAX_DIM = 50_000_000;

  /** The most rows of a square dense matrix, all of whose entries must fit one array. */
  public static final int MAX_DENSE_DIM = 40_000;

  /** The domain of the functions in {@code L2(from, to)}. */
  public record Interval(double from, double to) {
    public static final Interval UNIT = new Interval(0, 1);

    /** The midpoints of this many equal {@code cells}. */
    public double[] midpoints(int cells) {
      double[] midpoints = new double[cells];
      Arrays.setAll(midpoints, i -> from + (to - from) * ((i + 0.5) / cells));
      return midpoints;
    }
  }

  public static Space of(int dim) {
    return new Space(dim, 1, null, dim, null);
  }

  public static Space ofFunctions(int dim, Interval interval) {
    return new Space(dim, (interval.to() - interval.from()) / dim, interval, dim, null);
  }

  /** Whether a point is a function. */
  public boolean isFunctions() {
    return interval != null;
  }

  /** The problem's space. */
  public Space whole() {
    return outer == null ? this : outer;
  }

  /** A stretch of {@code length} entries, with the same inner product. */
  public Space part(int length) {
    return new Space(length, weight, null, length, whole());
  }

  /** The space of a further set, whose points have {@code length} entries. */
  public Space resized(int length) {
    return length == dim ? this : new Space(length, weight, null, dim, whole());
  }

  /** The space of the bounds of {@code count} constraints on the points of this one. */
  public Space rows(int count) {
    return new Space(count, 1, null, dim, whole());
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
