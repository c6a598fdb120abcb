package org.visweep.linalg;

import static org.visweep.linalg.Lanes.BUNDLE;
import static org.visweep.linalg.VectorShape.EXACT;
import static org.visweep.linalg.VectorShape.REGISTER_LENGTH;
import static org.visweep.linalg.VectorShape.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * {@code M x + q} for up to four lanes of a block that have one matrix, wherever they lie. A
 * register holds rows here, not lanes, so the matrix is read once for the four. Its panels are
 * those of a {@link LaneTile}, but {@link #HEIGHT} rows high.
 */
final class RowTile {
  static final int HEIGHT = 2 * REGISTER_LENGTH;
  private static final int WIDTH = 4;

  private RowTile() {}

  /** Room for the products with a matrix of so many {@code rows}. */
  static double[] sums(int rows) {
    return new double[WIDTH * ((rows + HEIGHT - 1) / HEIGHT * HEIGHT)];
  }

  /** The lowest four lanes of a {@code mask}, or all that it has. */
  static long firstFour(long mask) {
    long rest = mask & (mask - 1);
    rest &= rest - 1;
    rest &= rest - 1;
    return mask & ~(rest & (rest - 1));
  }

  /**
   * Writes the products of the {@code lanes} into {@code sums}, one after another, and returns
   * false if one may have a NaN. The last lane stands in for those that are missing.
   */
  static boolean multiply(double[] panels, int columns, double[] x, long lanes, double[] sums) {
    int x0 = Lanes.start(Lanes.first(lanes), columns);
    long rest = lanes & (lanes - 1);
    int x1 = rest == 0 ? x0 : Lanes.start(Lanes.first(rest), columns);
    rest &= rest - 1;
    int x2 = rest == 0 ? x1 : Lanes.start(Lanes.first(rest), columns);
    rest &= rest - 1;
    int x3 = rest == 0 ? x2 : Lanes.start(Lanes.first(rest), columns);
    return multiply(panels, columns, x, x0, x1, x2, x3, sums);
  }

  private static boolean multiply(
      double[] panels, int columns, double[] x, int x0, int x1, int x2, int x3, double[] sums) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    int height = sums.length / WIDTH;
    int end = BUNDLE * columns;
    int at = 0;
    for (int top = 0; at < panels.length; top += HEIGHT) {
      DoubleVector a0 = DoubleVector.zero(SPECIES);
      DoubleVector b0 = a0;
      DoubleVector a1 = a0;
      DoubleVector b1 = a0;
      DoubleVector a2 = a0;
      DoubleVector b2 = a0;
      DoubleVector a3 = a0;
      DoubleVector b3 = a0;
      int j = 0;
      do {
        DoubleVector a = DoubleVector.fromArray(SPECIES, panels, at);
        DoubleVector b = DoubleVector.fromArray(SPECIES, panels, at + REGISTER_LENGTH);
        DoubleVector entry = EXACT.cast(DoubleVector.broadcast(SPECIES, x[x0 + j]));
        a0 = a.fma(entry, EXACT.cast(a0));
        b0 = b.fma(entry, EXACT.cast(b0));
        entry = EXACT.cast(DoubleVector.broadcast(SPECIES, x[x1 + j]));
        a1 = a.fma(entry, EXACT.cast(a1));
        b1 = b.fma(entry, EXACT.cast(b1));
        entry = EXACT.cast(DoubleVector.broadcast(SPECIES, x[x2 + j]));
        a2 = a.fma(entry, EXACT.cast(a2));
        b2 = b.fma(entry, EXACT.cast(b2));
        entry = EXACT.cast(DoubleVector.broadcast(SPECIES, x[x3 + j]));
        a3 = a.fma(entry, EXACT.cast(a3));
        b3 = b.fma(entry, EXACT.cast(b3));
        at += HEIGHT;
        j += BUNDLE;
      } while (j < end);
      DoubleVector offset = EXACT.cast(DoubleVector.fromArray(SPECIES, panels, at));
      a0 = EXACT.cast(EXACT.cast(a0).add(offset));
      a1 = EXACT.cast(EXACT.cast(a1).add(offset));
      a2 = EXACT.cast(EXACT.cast(a2).add(offset));
      a3 = EXACT.cast(EXACT.cast(a3).add(offset));
      offset = EXACT.cast(DoubleVector.fromArray(SPECIES, panels, at + REGISTER_LENGTH));
      b0 = EXACT.cast(EXACT.cast(b0).add(offset));
      b1 = EXACT.cast(EXACT.cast(b1).add(offset));
      b2 = EXACT.cast(EXACT.cast(b2).add(offset));
      b3 = EXACT.cast(EXACT.cast(b3).add(offset));
      at += HEIGHT;
      a0.intoArray(sums, top);
      b0.intoArray(sums, top + REGISTER_LENGTH);
      a1.intoArray(sums, top + height);
      b1.intoArray(sums, top + height + REGISTER_LENGTH);
      a2.intoArray(sums, top + 2 * height);
      b2.intoArray(sums, top + 2 * height + REGISTER_LENGTH);
      a3.intoArray(sums, top + 3 * height);
      b3.intoArray(sums, top + 3 * height + REGISTER_LENGTH);
      sum = a0.fma(b0, a1.fma(b1, a2.fma(b2, a3.fma(b3, EXACT.cast(sum)))));
    }
    return EXACT.cast(sum).eq(EXACT.cast(sum)).allTrue();
  }

  /** Copies the {@code sums} into their {@code lanes} of a block. */
  static void scatter(double[] sums, int rows, double[] y, long lanes) {
    int from = 0;
    for (long left = lanes; left != 0; left &= left - 1, from += sums.length / WIDTH) {
      int to = Lanes.start(Lanes.first(left), rows);
      for (int i = 0; i < rows; i++) {
        y[to + i * BUNDLE] = sums[from + i];
      }
    }
  }
}
