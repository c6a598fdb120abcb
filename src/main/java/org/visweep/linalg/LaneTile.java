package org.visweep.linalg;

import static org.visweep.linalg.Lanes.BUNDLE;
import static org.visweep.linalg.VectorShape.EXACT;
import static org.visweep.linalg.VectorShape.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * {@code M x + q} for the bundle that begins at a lane, five rows at a time. Ten sums keep two
 * multipliers busy and leave the compiler registers to spare; they are written out because it keeps
 * only local variables there. Each method returns false if a result may have a NaN.
 *
 * <p>A panel holds five rows column by column, with their offsets as one more column. In the last
 * panel, the last row stands in for those past it.
 */
final class LaneTile {
  static final int HEIGHT = 5;
  private static final int HALF = SPECIES.length();

  /** A mask that changes no index. It shows the compiler that adding a constant cannot overflow. */
  private static final int INDICES = Integer.MAX_VALUE >> 1;

  private LaneTile() {}

  /** With one matrix for all lanes. */
  static boolean shared(double[] panels, int rows, int columns, double[] x, double[] y, int lane) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    int first = lane * columns;
    int end = first + BUNDLE * columns;
    int at = 0;
    for (int top = 0; top < rows; top += HEIGHT) {
      DoubleVector a0 = DoubleVector.zero(SPECIES);
      DoubleVector b0 = a0;
      DoubleVector a1 = a0;
      DoubleVector b1 = a0;
      DoubleVector a2 = a0;
      DoubleVector b2 = a0;
      DoubleVector a3 = a0;
      DoubleVector b3 = a0;
      DoubleVector a4 = a0;
      DoubleVector b4 = a0;
      int j = first;
      do {
        DoubleVector a = DoubleVector.fromArray(SPECIES, x, j);
        DoubleVector b = DoubleVector.fromArray(SPECIES, x, j + HALF);
        DoubleVector entry = EXACT.cast(DoubleVector.broadcast(SPECIES, panels[at]));
        a0 = a.fma(entry, EXACT.cast(a0));
        b0 = b.fma(entry, EXACT.cast(b0));
        entry = EXACT.cast(DoubleVector.broadcast(SPECIES, panels[at + 1]));
        a1 = a.fma(entry, EXACT.cast(a1));
        b1 = b.fma(entry, EXACT.cast(b1));
        entry = EXACT.cast(DoubleVector.broadcast(SPECIES, panels[at + 2]));
        a2 = a.fma(entry, EXACT.cast(a2));
        b2 = b.fma(entry, EXACT.cast(b2));
        entry = EXACT.cast(DoubleVector.broadcast(SPECIES, panels[at + 3]));
        a3 = a.fma(entry, EXACT.cast(a3));
        b3 = b.fma(entry, EXACT.cast(b3));
        entry = EXACT.cast(DoubleVector.broadcast(SPECIES, panels[at + 4]));
        a4 = a.fma(entry, EXACT.cast(a4));
        b4 = b.fma(entry, EXACT.cast(b4));
        at += HEIGHT;
        j += BUNDLE;
      } while (j < end);
      DoubleVector offset = EXACT.cast(DoubleVector.broadcast(SPECIES, panels[at]));
      a0 = EXACT.cast(EXACT.cast(a0).add(offset));
      b0 = EXACT.cast(EXACT.cast(b0).add(offset));
      offset = EXACT.cast(DoubleVector.broadcast(SPECIES, panels[at + 1]));
      a1 = EXACT.cast(EXACT.cast(a1).add(offset));
      b1 = EXACT.cast(EXACT.cast(b1).add(offset));
      offset = EXACT.cast(DoubleVector.broadcast(SPECIES, panels[at + 2]));
      a2 = EXACT.cast(EXACT.cast(a2).add(offset));
      b2 = EXACT.cast(EXACT.cast(b2).add(offset));
      offset = EXACT.cast(DoubleVector.broadcast(SPECIES, panels[at + 3]));
      a3 = EXACT.cast(EXACT.cast(a3).add(offset));
      b3 = EXACT.cast(EXACT.cast(b3).add(offset));
      offset = EXACT.cast(DoubleVector.broadcast(SPECIES, panels[at + 4]));
      a4 = EXACT.cast(EXACT.cast(a4).add(offset));
      b4 = EXACT.cast(EXACT.cast(b4).add(offset));
      at += HEIGHT;
      int to = lane * rows + top * BUNDLE;
      int last = (lane + BUNDLE) * rows - BUNDLE;
      a0.intoArray(y, to);
      b0.intoArray(y, to + HALF);
      to = Math.min(to + BUNDLE, last);
      a1.intoArray(y, to);
      b1.intoArray(y, to + HALF);
      to = Math.min(to + BUNDLE, last);
      a2.intoArray(y, to);
      b2.intoArray(y, to + HALF);
      to = Math.min(to + BUNDLE, last);
      a3.intoArray(y, to);
      b3.intoArray(y, to + HALF);
      to = Math.min(to + BUNDLE, last);
      a4.intoArray(y, to);
      b4.intoArray(y, to + HALF);
      sum = a0.fma(b0, a1.fma(b1, a2.fma(b2, a3.fma(b3, a4.fma(b4, EXACT.cast(sum))))));
    }
    return EXACT.cast(sum).eq(EXACT.cast(sum)).allTrue();
  }

  /**
   * With a matrix for each lane, whose panels are laid out from {@code start} as the vectors of a
   * bundle.
   */
  static boolean interleaved(
      double[] panels, int start, int rows, int columns, double[] x, double[] y, int lane) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    int first = lane * columns;
    int end = first + BUNDLE * columns;
    int at = start;
    for (int top = 0; top < rows; top += HEIGHT) {
      DoubleVector a0 = DoubleVector.zero(SPECIES);
      DoubleVector b0 = a0;
      DoubleVector a1 = a0;
      DoubleVector b1 = a0;
      DoubleVector a2 = a0;
      DoubleVector b2 = a0;
      DoubleVector a3 = a0;
      DoubleVector b3 = a0;
      DoubleVector a4 = a0;
      DoubleVector b4 = a0;
      int j = first;
      do {
        DoubleVector a = DoubleVector.fromArray(SPECIES, x, j);
        DoubleVector b = DoubleVector.fromArray(SPECIES, x, j + HALF);
        at &= INDICES;
        a0 = a.fma(DoubleVector.fromArray(SPECIES, panels, at), EXACT.cast(a0));
        b0 = b.fma(DoubleVector.fromArray(SPECIES, panels, at + HALF), EXACT.cast(b0));
        a1 = a.fma(DoubleVector.fromArray(SPECIES, panels, at + 2 * HALF), EXACT.cast(a1));
        b1 = b.fma(DoubleVector.fromArray(SPECIES, panels, at + 3 * HALF), EXACT.cast(b1));
        a2 = a.fma(DoubleVector.fromArray(SPECIES, panels, at + 4 * HALF), EXACT.cast(a2));
        b2 = b.fma(DoubleVector.fromArray(SPECIES, panels, at + 5 * HALF), EXACT.cast(b2));
        a3 = a.fma(DoubleVector.fromArray(SPECIES, panels, at + 6 * HALF), EXACT.cast(a3));
        b3 = b.fma(DoubleVector.fromArray(SPECIES, panels, at + 7 * HALF), EXACT.cast(b3));
        a4 = a.fma(DoubleVector.fromArray(SPECIES, panels, at + 8 * HALF), EXACT.cast(a4));
        b4 = b.fma(DoubleVector.fromArray(SPECIES, panels, at + 9 * HALF), EXACT.cast(b4));
        at += HEIGHT * BUNDLE;
        j += BUNDLE;
      } while (j < end);
      DoubleVector offset = EXACT.cast(DoubleVector.fromArray(SPECIES, panels, at));
      a0 = EXACT.cast(EXACT.cast(a0).add(offset));
      offset = EXACT.cast(DoubleVector.fromArray(SPECIES, panels, at + HALF));
      b0 = EXACT.cast(EXACT.cast(b0).add(offset));
      offset = EXACT.cast(DoubleVector.fromArray(SPECIES, panels, at + 2 * HALF));
      a1 = EXACT.cast(EXACT.cast(a1).add(offset));
      offset = EXACT.cast(DoubleVector.fromArray(SPECIES, panels, at + 3 * HALF));
      b1 = EXACT.cast(EXACT.cast(b1).add(offset));
      offset = EXACT.cast(DoubleVector.fromArray(SPECIES, panels, at + 4 * HALF));
      a2 = EXACT.cast(EXACT.cast(a2).add(offset));
      offset = EXACT.cast(DoubleVector.fromArray(SPECIES, panels, at + 5 * HALF));
      b2 = EXACT.cast(EXACT.cast(b2).add(offset));
      offset = EXACT.cast(DoubleVector.fromArray(SPECIES, panels, at + 6 * HALF));
      a3 = EXACT.cast(EXACT.cast(a3).add(offset));
      offset = EXACT.cast(DoubleVector.fromArray(SPECIES, panels, at + 7 * HALF));
      b3 = EXACT.cast(EXACT.cast(b3).add(offset));
      offset = EXACT.cast(DoubleVector.fromArray(SPECIES, panels, at + 8 * HALF));
      a4 = EXACT.cast(EXACT.cast(a4).add(offset));
      offset = EXACT.cast(DoubleVector.fromArray(SPECIES, panels, at + 9 * HALF));
      b4 = EXACT.cast(EXACT.cast(b4).add(offset));
      at += HEIGHT * BUNDLE;
      int to = lane * rows + top * BUNDLE;
      int last = (lane + BUNDLE) * rows - BUNDLE;
      a0.intoArray(y, to);
      b0.intoArray(y, to + HALF);
      to = Math.min(to + BUNDLE, last);
      a1.intoArray(y, to);
      b1.intoArray(y, to + HALF);
      to = Math.min(to + BUNDLE, last);
      a2.intoArray(y, to);
      b2.intoArray(y, to + HALF);
      to = Math.min(to + BUNDLE, last);
      a3.intoArray(y, to);
      b3.intoArray(y, to + HALF);
      to = Math.min(to + BUNDLE, last);
      a4.intoArray(y, to);
      b4.intoArray(y, to + HALF);
      sum = a0.fma(b0, a1.fma(b1, a2.fma(b2, a3.fma(b3, a4.fma(b4, EXACT.cast(sum))))));
    }
    return EXACT.cast(sum).eq(EXACT.cast(sum)).allTrue();
  }
}
