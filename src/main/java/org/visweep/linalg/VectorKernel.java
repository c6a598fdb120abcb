package org.visweep.linalg;

import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;

/**
 * Products on the Vector API. Lanes hold different rows, so their number does not affect the sums.
 *
 * <p>The matrix is cut into strips as high as a register has lanes. Three strips make a panel,
 * which is stored column by column. A strip that would pass the last row is moved up to end there:
 * some rows are then worked out twice, and no loop needs a mask. The loops are written out in full
 * because the compiler keeps only local variables in registers. They count along the panel, not
 * along {@code x}: the range checks that remain on {@code x[j]} stop the compiler from loading
 * every factor first and running out of registers.
 */
final class VectorKernel implements Kernel {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();
  private static final int STRIPS = 3;
  static final int HEIGHT = STRIPS * LANES;

  /** With fewer rows, looking for the zeros of vectors costs too much. */
  static final int ROWS_TO_SKIP_ZEROS = 256;

  /** A column takes longer in a sparse tile, which therefore must need at most this share. */
  private static final double SPARSE_SHARE = 0.75;

  private final int rows;
  private final boolean skipsZeros;
  private final double[][] panels;

  // On a large matrix a tile is compiled after a few calls, when the compiler still takes what
  // follows its loop for too rare to inline. Around those calls it keeps a sum in memory, which
  // halves the speed. So the tile first runs on a tiny matrix.
  static {
    VectorKernel tiny = new VectorKernel(new DenseMatrix(HEIGHT, 1, new double[HEIGHT]));
    DenseVector[] xs = {VectorMath.zeros(1)};
    DenseVector[] ys = {VectorMath.zeros(HEIGHT)};
    for (int call = 0; call < 300; call++) {
      tiny.panelByFour(0, xs, ys, 0, 0);
    }
  }

  VectorKernel(DenseMatrix matrix) {
    rows = matrix.numRows();
    int columns = matrix.numCols();
    skipsZeros = rows >= ROWS_TO_SKIP_ZEROS && isFinite(matrix.values());
    panels = new double[(rows + HEIGHT - 1) / HEIGHT][columns * HEIGHT];
    for (int panel = 0; panel < panels.length; panel++) {
      for (int j = 0; j < columns; j++) {
        for (int strip = 0; strip < STRIPS; strip++) {
          MatrixMath.copyColumn(
              matrix, j, top(panel, strip), LANES, panels[panel], j * HEIGHT + strip * LANES);
        }
      }
    }
  }

  private static boolean isFinite(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  /** The first row of a strip. */
  private int top(int panel, int strip) {
    return Math.min(panel * HEIGHT + strip * LANES, rows - LANES);
  }

  @Override
  public void multiply(double[] x, double[] result) {
    int panel = 0;
    for (; panel + 1 < panels.length; panel += 3) {
      threePanelsByOne(panel, x, result);
    }
    if (panel < panels.length) {
      panelByOne(panel, x, result);
    }
  }

  @Override
  public void multiplyAll(DenseVector[] xs, DenseVector[] results, int count) {
    if (count == 1) {
      multiply(xs[0].values(), results[0].values());
      return;
    }
    if (skipsZeros && isSparse(xs[count / 2].values()) && multiplySparse(xs, results, count)) {
      return;
    }
    // One vector may be left over; two fill a tile well enough.
    int tiled = count % 4 == 1 ? count - 1 : count;
    for (int panel = 0; panel < panels.length; panel++) {
      for (int k = 0; k < tiled; k += 4) {
        panelByFour(panel, xs, results, k, tiled - 1);
      }
      if (tiled < count) {
        panelByOne(panel, xs[tiled].values(), results[tiled].values());
      }
    }
  }

  private static boolean isSparse(double[] x) {
    int others = 0;
    for (double entry : x) {
      others += entry == 0 ? 0 : 1;
    }
    return others <= SPARSE_SHARE * x.length;
  }

  /**
   * Leaves out the columns that meet only zeros, as many do under an l1 penalty, on a simplex or in
   * an orthant. Returns false, and writes nothing, if they are too few.
   */
  private boolean multiplySparse(DenseVector[] xs, DenseVector[] results, int count) {
    List<SparseTile> tiles = SparseTile.of(xs, results, count);
    int used = (count + SparseTile.WIDTH - 1) / SparseTile.WIDTH;
    long columns = 0;
    for (int k = 0; k < used; k++) {
      columns += tiles.get(k).size();
    }
    if (columns * SparseTile.WIDTH > SPARSE_SHARE * count * xs[0].size()) {
      return false;
    }
    for (int panel = 0; panel < panels.length; panel++) {
      for (int k = 0; k < used; k++) {
        tiles.get(k).multiply(panels[panel], top(panel, 0), top(panel, 1), top(panel, 2));
      }
    }
    // Adding a zero changes no sum but one that has underflowed to -0.
    for (int k = 0; k < count; k++) {
      if (hasNegativeZero(results[k].values())) {
        multiply(xs[k].values(), results[k].values());
      }
    }
    return true;
  }

  private static boolean hasNegativeZero(double[] values) {
    for (double value : values) {
      if (Double.doubleToRawLongBits(value) == Long.MIN_VALUE) {
        return true;
      }
    }
    return false;
  }

  /**
   * Twelve sums, three strips and a factor just fill the 16 registers of AVX2. Vector {@code last}
   * stands in for those past it. The loop takes one column for granted: given a way around it, the
   * compiler keeps sums in memory in some processes and not in others.
   */
  private void panelByFour(int panel, DenseVector[] xs, DenseVector[] ys, int k, int last) {
    double[] entries = panels[panel];
    double[] x0 = xs[k].values();
    double[] x1 = xs[Math.min(k + 1, last)].values();
    double[] x2 = xs[Math.min(k + 2, last)].values();
    double[] x3 = xs[Math.min(k + 3, last)].values();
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
    DoubleVector a3 = zero;
    DoubleVector b3 = zero;
    DoubleVector c3 = zero;
    int j = 0;
    int at = 0;
    do {
      DoubleVector a = load(entries, at, 0);
      DoubleVector b = load(entries, at, 1);
      DoubleVector c = load(entries, at, 2);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, x0[j]);
      a0 = a.fma(factor, a0);
      b0 = b.fma(factor, b0);
      c0 = c.fma(factor, c0);
      factor = DoubleVector.broadcast(SPECIES, x1[j]);
      a1 = a.fma(factor, a1);
      b1 = b.fma(factor, b1);
      c1 = c.fma(factor, c1);
      factor = DoubleVector.broadcast(SPECIES, x2[j]);
      a2 = a.fma(factor, a2);
      b2 = b.fma(factor, b2);
      c2 = c.fma(factor, c2);
      factor = DoubleVector.broadcast(SPECIES, x3[j]);
      a3 = a.fma(factor, a3);
      b3 = b.fma(factor, b3);
      c3 = c.fma(factor, c3);
      j++;
      at += HEIGHT;
    } while (at < entries.length);
    double[] y0 = ys[k].values();
    double[] y1 = ys[Math.min(k + 1, last)].values();
    double[] y2 = ys[Math.min(k + 2, last)].values();
    double[] y3 = ys[Math.min(k + 3, last)].values();
    a0.intoArray(y0, top(panel, 0));
    b0.intoArray(y0, top(panel, 1));
    c0.intoArray(y0, top(panel, 2));
    a1.intoArray(y1, top(panel, 0));
    b1.intoArray(y1, top(panel, 1));
    c1.intoArray(y1, top(panel, 2));
    a2.intoArray(y2, top(panel, 0));
    b2.intoArray(y2, top(panel, 1));
    c2.intoArray(y2, top(panel, 2));
    a3.intoArray(y3, top(panel, 0));
    b3.intoArray(y3, top(panel, 1));
    c3.intoArray(y3, top(panel, 2));
  }

  /**
   * Nine independent sums hide the latency of a multiply-add. The last panel may stand in twice.
   */
  private void threePanelsByOne(int first, double[] x, double[] y) {
    int third = Math.min(first + 2, panels.length - 1);
    double[] upper = panels[first];
    double[] middle = panels[first + 1];
    double[] lower = panels[third];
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
    for (int j = 0, at = 0; at < upper.length; j++, at += HEIGHT) {
      DoubleVector factor = DoubleVector.broadcast(SPECIES, x[j]);
      a0 = load(upper, at, 0).fma(factor, a0);
      b0 = load(upper, at, 1).fma(factor, b0);
      c0 = load(upper, at, 2).fma(factor, c0);
      a1 = load(middle, at, 0).fma(factor, a1);
      b1 = load(middle, at, 1).fma(factor, b1);
      c1 = load(middle, at, 2).fma(factor, c1);
      a2 = load(lower, at, 0).fma(factor, a2);
      b2 = load(lower, at, 1).fma(factor, b2);
      c2 = load(lower, at, 2).fma(factor, c2);
    }
    a0.intoArray(y, top(first, 0));
    b0.intoArray(y, top(first, 1));
    c0.intoArray(y, top(first, 2));
    a1.intoArray(y, top(first + 1, 0));
    b1.intoArray(y, top(first + 1, 1));
    c1.intoArray(y, top(first + 1, 2));
    a2.intoArray(y, top(third, 0));
    b2.intoArray(y, top(third, 1));
    c2.intoArray(y, top(third, 2));
  }

  private void panelByOne(int panel, double[] x, double[] y) {
    double[] entries = panels[panel];
    DoubleVector a = DoubleVector.zero(SPECIES);
    DoubleVector b = a;
    DoubleVector c = a;
    for (int j = 0, at = 0; at < entries.length; j++, at += HEIGHT) {
      DoubleVector factor = DoubleVector.broadcast(SPECIES, x[j]);
      a = load(entries, at, 0).fma(factor, a);
      b = load(entries, at, 1).fma(factor, b);
      c = load(entries, at, 2).fma(factor, c);
    }
    a.intoArray(y, top(panel, 0));
    b.intoArray(y, top(panel, 1));
    c.intoArray(y, top(panel, 2));
  }

  private static DoubleVector load(double[] panel, int at, int strip) {
    return DoubleVector.fromArray(SPECIES, panel, at + strip * LANES);
  }
}
