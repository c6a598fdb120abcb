package org.visweep.linalg.convolution;

import static org.visweep.linalg.VectorShape.EXACT;
import static org.visweep.linalg.VectorShape.LANES;
import static org.visweep.linalg.VectorShape.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * The sums of a {@link Convolution} on the Vector API. Lanes hold different sums, so their number
 * does not affect the result. The loop is shaped as in {@code PanelTiles}, for the same reasons. It
 * calls nothing but the API: in a large method, the compiler inlines no other calls, and then
 * allocates each vector.
 */
final class ConvolutionTile {

  /** How many sums a tile holds: eight registers hide the latency of a multiply-add. */
  static final int LENGTH = 8 * LANES;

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
      DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[tap]);
      s0 = DoubleVector.fromArray(SPECIES, padded, at).fma(weight, EXACT.cast(s0));
      s1 = DoubleVector.fromArray(SPECIES, padded, at + LANES).fma(weight, EXACT.cast(s1));
      s2 = DoubleVector.fromArray(SPECIES, padded, at + 2 * LANES).fma(weight, EXACT.cast(s2));
      s3 = DoubleVector.fromArray(SPECIES, padded, at + 3 * LANES).fma(weight, EXACT.cast(s3));
      s4 = DoubleVector.fromArray(SPECIES, padded, at + 4 * LANES).fma(weight, EXACT.cast(s4));
      s5 = DoubleVector.fromArray(SPECIES, padded, at + 5 * LANES).fma(weight, EXACT.cast(s5));
      s6 = DoubleVector.fromArray(SPECIES, padded, at + 6 * LANES).fma(weight, EXACT.cast(s6));
      s7 = DoubleVector.fromArray(SPECIES, padded, at + 7 * LANES).fma(weight, EXACT.cast(s7));
      tap++;
    } while (tap < shifts.length);
    EXACT.cast(s0).intoArray(sums, first);
    EXACT.cast(s1).intoArray(sums, first + LANES);
    EXACT.cast(s2).intoArray(sums, first + 2 * LANES);
    EXACT.cast(s3).intoArray(sums, first + 3 * LANES);
    EXACT.cast(s4).intoArray(sums, first + 4 * LANES);
    EXACT.cast(s5).intoArray(sums, first + 5 * LANES);
    EXACT.cast(s6).intoArray(sums, first + 6 * LANES);
    EXACT.cast(s7).intoArray(sums, first + 7 * LANES);
  }
}
