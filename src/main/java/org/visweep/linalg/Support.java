package org.visweep.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.ml.linalg.DenseVector;

/**
 * The entries at which any vector of a group is not zero, and the vectors cut down to those. A
 * product with a finite matrix needs no other column, and iterates under an l1 penalty, on a
 * simplex or in an orthant have few such entries.
 */
final class Support {
  /** A larger group has more entries between its vectors; a smaller one copies more columns. */
  static final int GROUP = 16;

  private static final ThreadLocal<List<Support>> KEPT = ThreadLocal.withInitial(ArrayList::new);

  private final DenseVector[] narrowed = new DenseVector[GROUP];
  private double[] magnitudes = {};
  private int[] indices = {};
  private int size;
  private boolean pays;

  private Support() {}

  /** That of each group of the first {@code count} vectors, good until this thread asks again. */
  static List<Support> ofGroups(DenseVector[] xs, int count) {
    List<Support> kept = KEPT.get();
    for (int from = 0; from < count; from += GROUP) {
      if (kept.size() == from / GROUP) {
        kept.add(new Support());
      }
      kept.get(from / GROUP).find(xs, from, Math.min(GROUP, count - from));
    }
    return kept;
  }

  private void find(DenseVector[] xs, int from, int count) {
    int length = xs[from].size();
    if (indices.length < length) {
      magnitudes = new double[length];
      indices = new int[length];
      Arrays.setAll(narrowed, unused -> VectorMath.zeros(length));
    }
    // Copying a column costs about what its product with four vectors does.
    long most = (long) length * count / (count + 4);
    Arrays.fill(magnitudes, 0, length, 0);
    include(xs[from].values());
    // One full vector spares a look at the others.
    pays = list(length) <= most;
    if (pays) {
      for (int k = 1; k < count; k++) {
        include(xs[from + k].values());
      }
      pays = list(length) <= most;
    }
    for (int k = 0; k < count && pays; k++) {
      narrow(xs[from + k].values(), narrowed[k].values());
    }
  }

  private void include(double[] x) {
    double[] sums = magnitudes;
    for (int j = 0; j < x.length; j++) {
      sums[j] += Math.abs(x[j]);
    }
  }

  /** Lists the entries that are included and not zero, and returns how many. */
  private int list(int length) {
    int found = 0;
    for (int j = 0; j < length; j++) {
      indices[found] = j;
      // Scattered zeros would have a branch mispredicted.
      long bits = Double.doubleToRawLongBits(magnitudes[j]);
      found += (int) ((bits | -bits) >>> 63);
    }
    // A product needs one column; where all is zero, any will do.
    size = Math.max(found, 1);
    return size;
  }

  private void narrow(double[] x, double[] result) {
    for (int i = 0; i < size; i++) {
      result[i] = x[indices[i]];
    }
  }

  /** Whether it is small enough to be worth a copy of its columns. If not, it holds nothing. */
  boolean pays() {
    return pays;
  }

  int size() {
    return size;
  }

  /** The entries rise with {@code i}. */
  int index(int i) {
    return indices[i];
  }

  /** The vectors of the group, each in its first {@link #size} entries. */
  DenseVector[] narrowed() {
    return narrowed;
  }
}
