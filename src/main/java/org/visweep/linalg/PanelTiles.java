package org.visweep.linalg;

import static org.visweep.linalg.VectorShape.EXACT;
import static org.visweep.linalg.VectorShape.REGISTER_LENGTH;
import static org.visweep.linalg.VectorShape.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The products of a few panels of a {@link VectorKernel}, which begin at a {@code row}, with a few
 * vectors. No strip begins after {@code lastRow}.
 *
 * <p>The loops are written out in full because the compiler keeps only local variables in
 * registers. They count along the panel, not along {@code x}: the range checks that remain on
 * {@code x[j]} stop the compiler from loading every factor first and running out of registers. And
 * they take one column for granted: given a way around the loop, the compiler keeps sums in memory
 * in some processes.
 */
final class PanelTiles {
  static final int STRIPS = 3;
  static final int HEIGHT = STRIPS * REGISTER_LENGTH;

  private PanelTiles() {}

  /** Twelve sums, three strips and a factor just fill the 16 registers of AVX2. */
  static void oneByFour(
      double[] panel,
      int row,
      int lastRow,
      double[] x0,
      double[] x1,
      double[] x2,
      double[] x3,
      double[] y0,
      double[] y1,
      double[] y2,
      double[] y3) {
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
      DoubleVector a = DoubleVector.fromArray(SPECIES, panel, at);
      DoubleVector b = DoubleVector.fromArray(SPECIES, panel, at + REGISTER_LENGTH);
      DoubleVector c = DoubleVector.fromArray(SPECIES, panel, at + 2 * REGISTER_LENGTH);
      DoubleVector factor = EXACT.cast(DoubleVector.broadcast(SPECIES, x0[j]));
      a0 = a.fma(factor, EXACT.cast(a0));
      b0 = b.fma(factor, EXACT.cast(b0));
      c0 = c.fma(factor, EXACT.cast(c0));
      factor = EXACT.cast(DoubleVector.broadcast(SPECIES, x1[j]));
      a1 = a.fma(factor, EXACT.cast(a1));
      b1 = b.fma(factor, EXACT.cast(b1));
      c1 = c.fma(factor, EXACT.cast(c1));
      factor = EXACT.cast(DoubleVector.broadcast(SPECIES, x2[j]));
      a2 = a.fma(factor, EXACT.cast(a2));
      b2 = b.fma(factor, EXACT.cast(b2));
      c2 = c.fma(factor, EXACT.cast(c2));
      factor = EXACT.cast(DoubleVector.broadcast(SPECIES, x3[j]));
      a3 = a.fma(factor, EXACT.cast(a3));
      b3 = b.fma(factor, EXACT.cast(b3));
      c3 = c.fma(factor, EXACT.cast(c3));
      j++;
      at += HEIGHT;
    } while (at < panel.length);
    EXACT.cast(a0).intoArray(y0, Math.min(row, lastRow));
    EXACT.cast(a1).intoArray(y1, Math.min(row, lastRow));
    EXACT.cast(a2).intoArray(y2, Math.min(row, lastRow));
    EXACT.cast(a3).intoArray(y3, Math.min(row, lastRow));
    int top = Math.min(row + REGISTER_LENGTH, lastRow);
    EXACT.cast(b0).intoArray(y0, top);
    EXACT.cast(b1).intoArray(y1, top);
    EXACT.cast(b2).intoArray(y2, top);
    EXACT.cast(b3).intoArray(y3, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(c0).intoArray(y0, top);
    EXACT.cast(c1).intoArray(y1, top);
    EXACT.cast(c2).intoArray(y2, top);
    EXACT.cast(c3).intoArray(y3, top);
  }

  static void twoByTwo(
      double[] upper,
      double[] lower,
      int row,
      int lastRow,
      double[] x0,
      double[] x1,
      double[] y0,
      double[] y1) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector a0 = zero;
    DoubleVector b0 = zero;
    DoubleVector c0 = zero;
    DoubleVector d0 = zero;
    DoubleVector e0 = zero;
    DoubleVector f0 = zero;
    DoubleVector a1 = zero;
    DoubleVector b1 = zero;
    DoubleVector c1 = zero;
    DoubleVector d1 = zero;
    DoubleVector e1 = zero;
    DoubleVector f1 = zero;
    int j = 0;
    int at = 0;
    do {
      DoubleVector first = EXACT.cast(DoubleVector.broadcast(SPECIES, x0[j]));
      DoubleVector second = EXACT.cast(DoubleVector.broadcast(SPECIES, x1[j]));
      DoubleVector strip = DoubleVector.fromArray(SPECIES, upper, at);
      a0 = strip.fma(first, EXACT.cast(a0));
      a1 = strip.fma(second, EXACT.cast(a1));
      strip = DoubleVector.fromArray(SPECIES, upper, at + REGISTER_LENGTH);
      b0 = strip.fma(first, EXACT.cast(b0));
      b1 = strip.fma(second, EXACT.cast(b1));
      strip = DoubleVector.fromArray(SPECIES, upper, at + 2 * REGISTER_LENGTH);
      c0 = strip.fma(first, EXACT.cast(c0));
      c1 = strip.fma(second, EXACT.cast(c1));
      strip = DoubleVector.fromArray(SPECIES, lower, at);
      d0 = strip.fma(first, EXACT.cast(d0));
      d1 = strip.fma(second, EXACT.cast(d1));
      strip = DoubleVector.fromArray(SPECIES, lower, at + REGISTER_LENGTH);
      e0 = strip.fma(first, EXACT.cast(e0));
      e1 = strip.fma(second, EXACT.cast(e1));
      strip = DoubleVector.fromArray(SPECIES, lower, at + 2 * REGISTER_LENGTH);
      f0 = strip.fma(first, EXACT.cast(f0));
      f1 = strip.fma(second, EXACT.cast(f1));
      j++;
      at += HEIGHT;
    } while (at < upper.length);
    EXACT.cast(a0).intoArray(y0, Math.min(row, lastRow));
    EXACT.cast(a1).intoArray(y1, Math.min(row, lastRow));
    int top = Math.min(row + REGISTER_LENGTH, lastRow);
    EXACT.cast(b0).intoArray(y0, top);
    EXACT.cast(b1).intoArray(y1, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(c0).intoArray(y0, top);
    EXACT.cast(c1).intoArray(y1, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(d0).intoArray(y0, top);
    EXACT.cast(d1).intoArray(y1, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(e0).intoArray(y0, top);
    EXACT.cast(e1).intoArray(y1, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(f0).intoArray(y0, top);
    EXACT.cast(f1).intoArray(y1, top);
  }

  /** Nine independent sums hide the latency of a multiply-add. */
  static void threeByOne(
      double[] upper,
      double[] middle,
      double[] lower,
      int row,
      int lastRow,
      double[] x0,
      double[] y0) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector a0 = zero;
    DoubleVector b0 = zero;
    DoubleVector c0 = zero;
    DoubleVector d0 = zero;
    DoubleVector e0 = zero;
    DoubleVector f0 = zero;
    DoubleVector g0 = zero;
    DoubleVector h0 = zero;
    DoubleVector i0 = zero;
    int j = 0;
    int at = 0;
    do {
      DoubleVector factor = EXACT.cast(DoubleVector.broadcast(SPECIES, x0[j]));
      a0 = DoubleVector.fromArray(SPECIES, upper, at).fma(factor, EXACT.cast(a0));
      b0 = DoubleVector.fromArray(SPECIES, upper, at + REGISTER_LENGTH).fma(factor, EXACT.cast(b0));
      c0 =
          DoubleVector.fromArray(SPECIES, upper, at + 2 * REGISTER_LENGTH)
              .fma(factor, EXACT.cast(c0));
      d0 = DoubleVector.fromArray(SPECIES, middle, at).fma(factor, EXACT.cast(d0));
      e0 =
          DoubleVector.fromArray(SPECIES, middle, at + REGISTER_LENGTH).fma(factor, EXACT.cast(e0));
      f0 =
          DoubleVector.fromArray(SPECIES, middle, at + 2 * REGISTER_LENGTH)
              .fma(factor, EXACT.cast(f0));
      g0 = DoubleVector.fromArray(SPECIES, lower, at).fma(factor, EXACT.cast(g0));
      h0 = DoubleVector.fromArray(SPECIES, lower, at + REGISTER_LENGTH).fma(factor, EXACT.cast(h0));
      i0 =
          DoubleVector.fromArray(SPECIES, lower, at + 2 * REGISTER_LENGTH)
              .fma(factor, EXACT.cast(i0));
      j++;
      at += HEIGHT;
    } while (at < upper.length);
    EXACT.cast(a0).intoArray(y0, Math.min(row, lastRow));
    int top = Math.min(row + REGISTER_LENGTH, lastRow);
    EXACT.cast(b0).intoArray(y0, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(c0).intoArray(y0, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(d0).intoArray(y0, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(e0).intoArray(y0, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(f0).intoArray(y0, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(g0).intoArray(y0, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(h0).intoArray(y0, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(i0).intoArray(y0, top);
  }

  static void twoByOne(
      double[] upper, double[] lower, int row, int lastRow, double[] x0, double[] y0) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector a0 = zero;
    DoubleVector b0 = zero;
    DoubleVector c0 = zero;
    DoubleVector d0 = zero;
    DoubleVector e0 = zero;
    DoubleVector f0 = zero;
    int j = 0;
    int at = 0;
    do {
      DoubleVector factor = EXACT.cast(DoubleVector.broadcast(SPECIES, x0[j]));
      a0 = DoubleVector.fromArray(SPECIES, upper, at).fma(factor, EXACT.cast(a0));
      b0 = DoubleVector.fromArray(SPECIES, upper, at + REGISTER_LENGTH).fma(factor, EXACT.cast(b0));
      c0 =
          DoubleVector.fromArray(SPECIES, upper, at + 2 * REGISTER_LENGTH)
              .fma(factor, EXACT.cast(c0));
      d0 = DoubleVector.fromArray(SPECIES, lower, at).fma(factor, EXACT.cast(d0));
      e0 = DoubleVector.fromArray(SPECIES, lower, at + REGISTER_LENGTH).fma(factor, EXACT.cast(e0));
      f0 =
          DoubleVector.fromArray(SPECIES, lower, at + 2 * REGISTER_LENGTH)
              .fma(factor, EXACT.cast(f0));
      j++;
      at += HEIGHT;
    } while (at < upper.length);
    EXACT.cast(a0).intoArray(y0, Math.min(row, lastRow));
    int top = Math.min(row + REGISTER_LENGTH, lastRow);
    EXACT.cast(b0).intoArray(y0, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(c0).intoArray(y0, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(d0).intoArray(y0, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(e0).intoArray(y0, top);
    top = Math.min(top + REGISTER_LENGTH, lastRow);
    EXACT.cast(f0).intoArray(y0, top);
  }

  static void oneByOne(double[] panel, int row, int lastRow, double[] x0, double[] y0) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector a0 = zero;
    DoubleVector b0 = zero;
    DoubleVector c0 = zero;
    int j = 0;
    int at = 0;
    do {
      DoubleVector factor = EXACT.cast(DoubleVector.broadcast(SPECIES, x0[j]));
      a0 = DoubleVector.fromArray(SPECIES, panel, at).fma(factor, EXACT.cast(a0));
      b0 = DoubleVector.fromArray(SPECIES, panel, at + REGISTER_LENGTH).fma(factor, EXACT.cast(b0));
      c0 =
          DoubleVector.fromArray(SPECIES, panel, at + 2 * REGISTER_LENGTH)
              .fma(factor, EXACT.cast(c0));
      j++;
      at += HEIGHT;
    } while (at < panel.length);
    EXACT.cast(a0).intoArray(y0, Math.min(row, lastRow));
    int top = Math.min(row + REGISTER_LENGTH, lastRow);
    EXACT.cast(b0).intoArray(y0, top);
    if (top < lastRow) {
      EXACT.cast(c0).intoArray(y0, Math.min(top + REGISTER_LENGTH, lastRow));
    }
  }
}
