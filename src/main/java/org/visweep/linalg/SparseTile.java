package org.visweep.linalg;

import static org.visweep.linalg.PanelTiles.HEIGHT;
import static org.visweep.linalg.VectorShape.EXACT;
import static org.visweep.linalg.VectorShape.REGISTER_LENGTH;
import static org.visweep.linalg.VectorShape.SPECIES;

import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import org.apache.spark.ml.linalg.DenseVector;

/**
 * Three vectors without the entries at which all are zero, and their product with a panel of a
 * {@link VectorKernel}. With four, the compiler runs out of registers in one process of three.
 */
final class SparseTile {
  private static final int WIDTH = 3;

  /** A column takes longer here than in a dense tile, so at most this share may be needed. */
  private static final double SPARSE_SHARE = 0.75;

  private static final ThreadLocal<List<SparseTile>> KEPT = ThreadLocal.withInitial(ArrayList::new);

  private final double[][] results = new double[WIDTH][];

  /** The kept entries of the vectors, in turns. */
  private double[] factors = {};

  /** Where their columns begin in a panel; at every third place, so that one index serves both. */
  private int[] columns = {};

  private int end;

  private SparseTile() {}

  /**
   * Multiplies without the columns that meet only zeros, as many do under an l1 penalty, on a
   * simplex or in an orthant. Returns false, and writes nothing, if they are too few.
   */
  static boolean multiplyAll(
      double[][] panels, int lastRow, DenseVector[] xs, DenseVector[] results, int count) {
    if (!isSparse(xs[count / 2].values())) {
      return false;
    }
    List<SparseTile> tiles = of(xs, results, count);
    int used = (count + WIDTH - 1) / WIDTH;
    long entries = 0;
    for (int k = 0; k < used; k++) {
      entries += tiles.get(k).end;
    }
    if (entries > SPARSE_SHARE * count * xs[0].size()) {
      return false;
    }
    for (int panel = 0; panel < panels.length; panel++) {
      int top = Math.min(panel * HEIGHT, lastRow);
      int middle = Math.min(top + REGISTER_LENGTH, lastRow);
      for (int k = 0; k < used; k++) {
        tiles
            .get(k)
            .multiply(panels[panel], top, middle, Math.min(middle + REGISTER_LENGTH, lastRow));
      }
    }
    return true;
  }

  private static boolean isSparse(double[] x) {
    int others = 0;
    for (double entry : x) {
      others += entry == 0 ? 0 : 1;
    }
    return others <= SPARSE_SHARE * x.length;
  }

  /**
   * A list that begins with the tiles of {@code count} vectors, of which the last stands in for
   * those past it. They are good until this thread asks again.
   */
  private static List<SparseTile> of(DenseVector[] xs, DenseVector[] results, int count) {
    List<SparseTile> tiles = KEPT.get();
    for (int k = 0; k < count; k += WIDTH) {
      if (tiles.size() == k / WIDTH) {
        tiles.add(new SparseTile());
      }
      SparseTile tile = tiles.get(k / WIDTH);
      int second = Math.min(k + 1, count - 1);
      int third = Math.min(k + 2, count - 1);
      tile.pack(xs[k].values(), xs[second].values(), xs[third].values());
      tile.results[0] = results[k].values();
      tile.results[1] = results[second].values();
      tile.results[2] = results[third].values();
    }
    return tiles;
  }

  private void pack(double[] x0, double[] x1, double[] x2) {
    if (factors.length < WIDTH * x0.length) {
      factors = new double[WIDTH * x0.length];
      columns = new int[factors.length];
    }
    int at = 0;
    for (int j = 0; j < x0.length; j++) {
      columns[at] = j * HEIGHT;
      factors[at] = x0[j];
      factors[at + 1] = x1[j];
      factors[at + 2] = x2[j];
      at += WIDTH * isNonzero(Math.abs(x0[j]) + Math.abs(x1[j]) + Math.abs(x2[j]));
    }
    // Of vectors that are all zeros the last entry stays, so that the loop is never skipped.
    end = Math.max(at, WIDTH);
  }

  /** 1 or 0, without a branch, which scattered zeros would have mispredicted. */
  private static int isNonzero(double magnitude) {
    long bits = Double.doubleToRawLongBits(magnitude);
    return (int) ((bits | -bits) >>> 63);
  }

  /** Writes the three strips of a panel, which begin at these rows. */
  private void multiply(double[] panel, int top, int middle, int bottom) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector a0 = zero;
    DoubleVector b0 = zero;
    DoubleVector c0 = zero;
    DoubleVector a1 = zero;
    DoubleVector b1 = zero;
    DoubleVector c1 = zero;
    DoubleVector a2 = zero;
    DoubleVector b2 = zero;
    DoubleVector c2 = zero;
    for (int i = 0; i < end; i += WIDTH) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, panel, columns[i]);
      DoubleVector b = DoubleVector.fromArray(SPECIES, panel, columns[i] + REGISTER_LENGTH);
      DoubleVector c = DoubleVector.fromArray(SPECIES, panel, columns[i] + 2 * REGISTER_LENGTH);
      DoubleVector factor = EXACT.cast(DoubleVector.broadcast(SPECIES, factors[i]));
      a0 = a.fma(factor, EXACT.cast(a0));
      b0 = b.fma(factor, EXACT.cast(b0));
      c0 = c.fma(factor, EXACT.cast(c0));
      factor = EXACT.cast(DoubleVector.broadcast(SPECIES, factors[i + 1]));
      a1 = a.fma(factor, EXACT.cast(a1));
      b1 = b.fma(factor, EXACT.cast(b1));
      c1 = c.fma(factor, EXACT.cast(c1));
      factor = EXACT.cast(DoubleVector.broadcast(SPECIES, factors[i + 2]));
      a2 = a.fma(factor, EXACT.cast(a2));
      b2 = b.fma(factor, EXACT.cast(b2));
      c2 = c.fma(factor, EXACT.cast(c2));
    }
    EXACT.cast(a0).intoArray(results[0], top);
    EXACT.cast(b0).intoArray(results[0], middle);
    EXACT.cast(c0).intoArray(results[0], bottom);
    EXACT.cast(a1).intoArray(results[1], top);
    EXACT.cast(b1).intoArray(results[1], middle);
    EXACT.cast(c1).intoArray(results[1], bottom);
    EXACT.cast(a2).intoArray(results[2], top);
    EXACT.cast(b2).intoArray(results[2], middle);
    EXACT.cast(c2).intoArray(results[2], bottom);
  }
}
