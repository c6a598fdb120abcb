package org.visweep.linalg;

import static org.visweep.linalg.VectorShape.EXACT;
import static org.visweep.linalg.VectorShape.REGISTER_LENGTH;
import static org.visweep.linalg.VectorShape.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** A combination of columns that are arrays of their own, four registers of rows at a time. */
final class ColumnTile {
  private static final int HEIGHT = 4 * REGISTER_LENGTH;

  private ColumnTile() {}

  /** Whether few enough of this many {@code rows} are left over. */
  static boolean suits(int rows) {
    return rows % HEIGHT <= rows / 8;
  }

  /**
   * As {@link VectorMath#addCombination}, of at least one column, for the rows that fill whole
   * tiles.
   *
   * @return how many those are
   */
  static int add(double[][] columns, double[] factors, int count, double[] sum) {
    int top = 0;
    for (; top + HEIGHT <= sum.length; top += HEIGHT) {
      DoubleVector a = DoubleVector.fromArray(SPECIES, sum, top);
      DoubleVector b = DoubleVector.fromArray(SPECIES, sum, top + REGISTER_LENGTH);
      DoubleVector c = DoubleVector.fromArray(SPECIES, sum, top + 2 * REGISTER_LENGTH);
      DoubleVector d = DoubleVector.fromArray(SPECIES, sum, top + 3 * REGISTER_LENGTH);
      int k = 0;
      do {
        double[] column = columns[k];
        DoubleVector factor = EXACT.cast(DoubleVector.broadcast(SPECIES, factors[k]));
        a = DoubleVector.fromArray(SPECIES, column, top).fma(factor, EXACT.cast(a));
        b =
            DoubleVector.fromArray(SPECIES, column, top + REGISTER_LENGTH)
                .fma(factor, EXACT.cast(b));
        c =
            DoubleVector.fromArray(SPECIES, column, top + 2 * REGISTER_LENGTH)
                .fma(factor, EXACT.cast(c));
        d =
            DoubleVector.fromArray(SPECIES, column, top + 3 * REGISTER_LENGTH)
                .fma(factor, EXACT.cast(d));
      } while (++k != count);
      EXACT.cast(a).intoArray(sum, top);
      EXACT.cast(b).intoArray(sum, top + REGISTER_LENGTH);
      EXACT.cast(c).intoArray(sum, top + 2 * REGISTER_LENGTH);
      EXACT.cast(d).intoArray(sum, top + 3 * REGISTER_LENGTH);
    }
    return top;
  }
}
