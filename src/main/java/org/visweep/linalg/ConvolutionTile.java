package org.visweep.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The sums of a {@link Convolution} on the Vector API. Lanes hold different sums, so their number
 * does not affect the result. The loop is shaped as in {@link PanelTiles}, for the same reasons. It
 * calls nothing but the API: in a large method, the compiler inlines no other calls, and then
 * allocates each vector.
 */
final class ConvolutionTile {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** How many sums a tile holds: eight registers hide the latency of a multiply-add. */
  static final int LENGTH = 8 * LANES;

  // With a large kernel, the compiler would take the stores after the loop for too rare to inline.
  static {
    sumAll(new double[300 * LENGTH], new int[2], new double[2], new double[300 * LENGTH]);
  }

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
      s0 = DoubleVector.fromArray(SPECIES, padded, at).fma(weight, s0);
      s1 = DoubleVector.fromArray(SPECIES, padded, at + LANES).fma(weight, s1);
      s2 = DoubleVector.fromArray(SPECIES, padded, at + 2 * LANES).fma(weight, s2);
      s3 = DoubleVector.fromArray(SPECIES, padded, at + 3 * LANES).fma(weight, s3);
      s4 = DoubleVector.fromArray(SPECIES, padded, at + 4 * LANES).fma(weight, s4);
      s5 = DoubleVector.fromArray(SPECIES, padded, at + 5 * LANES).fma(weight, s5);
      s6 = DoubleVector.fromArray(SPECIES, padded, at + 6 * LANES).fma(weight, s6);
      s7 = DoubleVector.fromArray(SPECIES, padded, at + 7 * LANES).fma(weight, s7);
      tap++;
    } while (tap < shifts.length);
    s0.intoArray(sums, first);
    s1.intoArray(sums, first + LANES);
    s2.intoArray(sums, first + 2 * LANES);
    s3.intoArray(sums, first + 3 * LANES);
    s4.intoArray(sums, first + 4 * LANES);
    s5.intoArray(sums, first + 5 * LANES);
    s6.intoArray(sums, first + 6 * LANES);
    s7.intoArray(sums, first + 7 * LANES);
  }
}
