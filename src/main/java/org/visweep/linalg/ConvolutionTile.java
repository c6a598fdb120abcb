package org.visweep.linalg;

import static org.visweep.linalg.VectorShape.EXACT;
import static org.visweep.linalg.VectorShape.REGISTER_LENGTH;
import static org.visweep.linalg.VectorShape.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The sums of a {@link Convolution} on the Vector API. Each element of a register holds a different
 * sum, so the register's width does not affect the result. The loop is shaped as in {@code
 * PanelTiles}, for the same reasons. It calls nothing but the API, because in a large method the
 * compiler inlines no other calls, and then allocates each vector.
 */
final class ConvolutionTile {

  /** How many sums a tile holds: eight registers hide the latency of a multiply-add. */
  static final int LENGTH = 8 * REGISTER_LENGTH;

  private ConvolutionTile() {}

  /** Sets each {@code sums[i]} to the sum of {@code weights[tap] * padded[i + shifts[tap]]}. */
  static void sumAll(double[] padded, int[] shifts, double[] weights, double[] sums) {
    for (int first = 0; first < sums.length; first += LENGTH) {
      sum(padded, shifts, weights, sums, first);
    }
  }

  private static void sum(
      double[] padded, int[] shifts, double[] weights, double[] sums, int first) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector s0 = zero;
    DoubleVector s1 = zero;
    DoubleVector s2 = zero;
    DoubleVector s3 = zero;
    DoubleVector s4 = zero;
    DoubleVector s5 = zero;
    DoubleVector s6 = zero;
    DoubleVector s7 = zero;
    int tap = 0;
    do {
      int at = first + shifts[tap];
      DoubleVector weight = EXACT.cast(DoubleVector.broadcast(SPECIES, weights[tap]));
      s0 = DoubleVector.fromArray(SPECIES, padded, at).fma(weight, EXACT.cast(s0));
      s1 =
          DoubleVector.fromArray(SPECIES, padded, at + REGISTER_LENGTH).fma(weight, EXACT.cast(s1));
      s2 =
          DoubleVector.fromArray(SPECIES, padded, at + 2 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(s2));
      s3 =
          DoubleVector.fromArray(SPECIES, padded, at + 3 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(s3));
      s4 =
          DoubleVector.fromArray(SPECIES, padded, at + 4 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(s4));
      s5 =
          DoubleVector.fromArray(SPECIES, padded, at + 5 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(s5));
      s6 =
          DoubleVector.fromArray(SPECIES, padded, at + 6 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(s6));
      s7 =
          DoubleVector.fromArray(SPECIES, padded, at + 7 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(s7));
      tap++;
    } while (tap < shifts.length);
    EXACT.cast(s0).intoArray(sums, first);
    EXACT.cast(s1).intoArray(sums, first + REGISTER_LENGTH);
    EXACT.cast(s2).intoArray(sums, first + 2 * REGISTER_LENGTH);
    EXACT.cast(s3).intoArray(sums, first + 3 * REGISTER_LENGTH);
    EXACT.cast(s4).intoArray(sums, first + 4 * REGISTER_LENGTH);
    EXACT.cast(s5).intoArray(sums, first + 5 * REGISTER_LENGTH);
    EXACT.cast(s6).intoArray(sums, first + 6 * REGISTER_LENGTH);
    EXACT.cast(s7).intoArray(sums, first + 7 * REGISTER_LENGTH);
  }
}
