package org.visweep.linalg;

import static org.visweep.linalg.PanelTiles.HEIGHT;
import static org.visweep.linalg.VectorShape.EXACT;
import static org.visweep.linalg.VectorShape.REGISTER_LENGTH;
import static org.visweep.linalg.VectorShape.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.apache.spark.ml.linalg.DenseVector;

/**
 * As {@link PanelTiles}, for one panel and eight vectors. Its 24 sums need the 32 registers of
 * AVX-512, whose multipliers would otherwise wait for the panel to come from the cache.
 */
final class WideTile {
  private static final int WIDTH = 8;

  /** With fewer rows, interleaving the vectors costs more than this tile gains. */
  private static final int FEWEST_ROWS = 480;

  private static final ThreadLocal<double[]> FACTORS = ThreadLocal.withInitial(() -> new double[0]);

  private WideTile() {}

  /** Multiplies as many of the first {@code count} vectors as is worth it, and returns how many. */
  static int multiplyAll(
      double[][] panels, int lastRow, DenseVector[] xs, DenseVector[] ys, int count) {
    int taken = REGISTER_LENGTH == 8 && lastRow >= FEWEST_ROWS ? count - count % WIDTH : 0;
    if (taken > 0) {
      double[] factors = interleaved(xs, taken);
      for (int p = 0; p < panels.length; p++) {
        for (int k = 0; k < taken; k += WIDTH) {
          multiply(panels[p], p * HEIGHT, lastRow, factors, ys, k);
        }
      }
    }
    return taken;
  }

  /** For each eight vectors: the first entry of all, then the second, and so on. */
  private static double[] interleaved(DenseVector[] xs, int count) {
    int length = xs[0].size();
    if (FACTORS.get().length < count * length) {
      FACTORS.set(new double[count * length]);
    }
    double[] factors = FACTORS.get();
    for (int k = 0; k < count; k++) {
      double[] x = xs[k].values();
      int first = (k - k % WIDTH) * length + k % WIDTH;
      for (int j = 0; j < length; j++) {
        factors[first + j * WIDTH] = x[j];
      }
    }
    return factors;
  }

  private static void multiply(
      double[] panel, int row, int lastRow, double[] factors, DenseVector[] ys, int k) {
    double[] y0 = ys[k].values();
    double[] y1 = ys[k + 1].values();
    double[] y2 = ys[k + 2].values();
    double[] y3 = ys[k + 3].values();
    double[] y4 = ys[k + 4].values();
    double[] y5 = ys[k + 5].values();
    double[] y6 = ys[k + 6].values();
    double[] y7 = ys[k + 7].values();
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
    DoubleVector a4 = zero;
    DoubleVector b4 = zero;
    DoubleVector c4 = zero;
    DoubleVector a5 = zero;
    DoubleVector b5 = zero;
    DoubleVector c5 = zero;
    DoubleVector a6 = zero;
    DoubleVector b6 = zero;
    DoubleVector c6 = zero;
    DoubleVector a7 = zero;
    DoubleVector b7 = zero;
    DoubleVector c7 = zero;
    int j = k * (panel.length / HEIGHT);
    int at = 0;
    do {
      DoubleVector a = DoubleVector.fromArray(SPECIES, panel, at);
      DoubleVector b = DoubleVector.fromArray(SPECIES, panel, at + REGISTER_LENGTH);
      DoubleVector c = DoubleVector.fromArray(SPECIES, panel, at + 2 * REGISTER_LENGTH);
      DoubleVector factor = EXACT.cast(DoubleVector.broadcast(SPECIES, factors[j]));
      a0 = a.fma(factor, EXACT.cast(a0));
      b0 = b.fma(factor, EXACT.cast(b0));
      c0 = c.fma(factor, EXACT.cast(c0));
      factor = EXACT.cast(DoubleVector.broadcast(SPECIES, factors[j + 1]));
      a1 = a.fma(factor, EXACT.cast(a1));
      b1 = b.fma(factor, EXACT.cast(b1));
      c1 = c.fma(factor, EXACT.cast(c1));
      factor = EXACT.cast(DoubleVector.broadcast(SPECIES, factors[j + 2]));
      a2 = a.fma(factor, EXACT.cast(a2));
      b2 = b.fma(factor, EXACT.cast(b2));
      c2 = c.fma(factor, EXACT.cast(c2));
      factor = EXACT.cast(DoubleVector.broadcast(SPECIES, factors[j + 3]));
      a3 = a.fma(factor, EXACT.cast(a3));
      b3 = b.fma(factor, EXACT.cast(b3));
      c3 = c.fma(factor, EXACT.cast(c3));
      factor = EXACT.cast(DoubleVector.broadcast(SPECIES, factors[j + 4]));
      a4 = a.fma(factor, EXACT.cast(a4));
      b4 = b.fma(factor, EXACT.cast(b4));
      c4 = c.fma(factor, EXACT.cast(c4));
      factor = EXACT.cast(DoubleVector.broadcast(SPECIES, factors[j + 5]));
      a5 = a.fma(factor, EXACT.cast(a5));
      b5 = b.fma(factor, EXACT.cast(b5));
      c5 = c.fma(factor, EXACT.cast(c5));
      factor = EXACT.cast(DoubleVector.broadcast(SPECIES, factors[j + 6]));
      a6 = a.fma(factor, EXACT.cast(a6));
      b6 = b.fma(factor, EXACT.cast(b6));
      c6 = c.fma(factor, EXACT.cast(c6));
      factor = EXACT.cast(DoubleVector.broadcast(SPECIES, factors[j + 7]));
      a7 = a.fma(factor, EXACT.cast(a7));
      b7 = b.fma(factor, EXACT.cast(b7));
      c7 = c.fma(factor, EXACT.cast(c7));
      j += WIDTH;
      at += HEIGHT;
    } while (at < panel.length);
    int top = Math.min(row, lastRow);
    int middle = Math.min(row + REGISTER_LENGTH, lastRow);
    int bottom = Math.min(middle + REGISTER_LENGTH, lastRow);
    EXACT.cast(a0).intoArray(y0, top);
    EXACT.cast(b0).intoArray(y0, middle);
    EXACT.cast(c0).intoArray(y0, bottom);
    EXACT.cast(a1).intoArray(y1, top);
    EXACT.cast(b1).intoArray(y1, middle);
    EXACT.cast(c1).intoArray(y1, bottom);
    EXACT.cast(a2).intoArray(y2, top);
    EXACT.cast(b2).intoArray(y2, middle);
    EXACT.cast(c2).intoArray(y2, bottom);
    EXACT.cast(a3).intoArray(y3, top);
    EXACT.cast(b3).intoArray(y3, middle);
    EXACT.cast(c3).intoArray(y3, bottom);
    EXACT.cast(a4).intoArray(y4, top);
    EXACT.cast(b4).intoArray(y4, middle);
    EXACT.cast(c4).intoArray(y4, bottom);
    EXACT.cast(a5).intoArray(y5, top);
    EXACT.cast(b5).intoArray(y5, middle);
    EXACT.cast(c5).intoArray(y5, bottom);
    EXACT.cast(a6).intoArray(y6, top);
    EXACT.cast(b6).intoArray(y6, middle);
    EXACT.cast(c6).intoArray(y6, bottom);
    EXACT.cast(a7).intoArray(y7, top);
    EXACT.cast(b7).intoArray(y7, middle);
    EXACT.cast(c7).intoArray(y7, bottom);
  }
}
