package org.visweep.linalg;

import static org.visweep.linalg.VectorShape.EXACT;
import static org.visweep.linalg.VectorShape.REGISTER_LENGTH;
import static org.visweep.linalg.VectorShape.SPECIES;

import java.util.Objects;
import jdk.incubator.vector.DoubleVector;

/**
 * The sums of {@link ConvolutionTile}, in the same order, for two neighbouring columns at once.
 * Loads that are not aligned limit that tile's speed, and here most of them serve both columns.
 */
final class ConvolutionPairTile {

  /** The rows of a tile. Its twelve sums, two weights and a load fit the registers of AVX2. */
  static final int HEIGHT = 6 * REGISTER_LENGTH;

  private final int[] shifts;
  private final double[] weights;
  private final int kernelRows;
  private final int rows;
  private final int stride;

  /** A tile for taps in two or more columns of {@code kernelRows} each. It keeps the arrays. */
  ConvolutionPairTile(int[] shifts, double[] weights, int kernelRows, int rows, int stride) {
    this.shifts = shifts;
    this.weights = weights;
    this.kernelRows = kernelRows;
    this.rows = rows;
    this.stride = stride;
  }

  /** Writes two columns of the result. A tile that would pass the last row is moved up. */
  void sumColumns(double[] padded, int column, double[] result) {
    for (int i = 0; i < rows; i += HEIGHT) {
      int top = Math.min(i, rows - HEIGHT);
      sum(padded, column * stride + top, result, column * rows + top);
    }
  }

  /** The left sums take their first column of taps alone, and the right sums their last. */
  private void sum(double[] padded, int first, double[] result, int to) {
    DoubleVector zero = DoubleVector.zero(SPECIES);
    DoubleVector a0 = zero;
    DoubleVector a1 = zero;
    DoubleVector a2 = zero;
    DoubleVector a3 = zero;
    DoubleVector a4 = zero;
    DoubleVector a5 = zero;
    int tap = 0;
    do {
      int at = first + shifts[tap];
      DoubleVector weight = EXACT.cast(DoubleVector.broadcast(SPECIES, weights[tap]));
      a0 = DoubleVector.fromArray(SPECIES, padded, at).fma(weight, EXACT.cast(a0));
      a1 =
          DoubleVector.fromArray(SPECIES, padded, at + REGISTER_LENGTH).fma(weight, EXACT.cast(a1));
      a2 =
          DoubleVector.fromArray(SPECIES, padded, at + 2 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(a2));
      a3 =
          DoubleVector.fromArray(SPECIES, padded, at + 3 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(a3));
      a4 =
          DoubleVector.fromArray(SPECIES, padded, at + 4 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(a4));
      a5 =
          DoubleVector.fromArray(SPECIES, padded, at + 5 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(a5));
      tap++;
    } while (tap < kernelRows);
    DoubleVector b0 = zero;
    DoubleVector b1 = zero;
    DoubleVector b2 = zero;
    DoubleVector b3 = zero;
    DoubleVector b4 = zero;
    DoubleVector b5 = zero;
    do {
      int at = first + shifts[tap];
      DoubleVector left = EXACT.cast(DoubleVector.broadcast(SPECIES, weights[tap]));
      DoubleVector right = EXACT.cast(DoubleVector.broadcast(SPECIES, weights[tap - kernelRows]));
      DoubleVector pixels = DoubleVector.fromArray(SPECIES, padded, at);
      a0 = pixels.fma(left, EXACT.cast(a0));
      b0 = pixels.fma(right, EXACT.cast(b0));
      pixels = DoubleVector.fromArray(SPECIES, padded, at + REGISTER_LENGTH);
      a1 = pixels.fma(left, EXACT.cast(a1));
      b1 = pixels.fma(right, EXACT.cast(b1));
      // Without a branch here, the compiler loads all pixels first and runs out of registers.
      Objects.checkIndex(at + 2 * REGISTER_LENGTH, padded.length);
      pixels = DoubleVector.fromArray(SPECIES, padded, at + 2 * REGISTER_LENGTH);
      a2 = pixels.fma(left, EXACT.cast(a2));
      b2 = pixels.fma(right, EXACT.cast(b2));
      pixels = DoubleVector.fromArray(SPECIES, padded, at + 3 * REGISTER_LENGTH);
      a3 = pixels.fma(left, EXACT.cast(a3));
      b3 = pixels.fma(right, EXACT.cast(b3));
      Objects.checkIndex(at + 4 * REGISTER_LENGTH, padded.length);
      pixels = DoubleVector.fromArray(SPECIES, padded, at + 4 * REGISTER_LENGTH);
      a4 = pixels.fma(left, EXACT.cast(a4));
      b4 = pixels.fma(right, EXACT.cast(b4));
      pixels = DoubleVector.fromArray(SPECIES, padded, at + 5 * REGISTER_LENGTH);
      a5 = pixels.fma(left, EXACT.cast(a5));
      b5 = pixels.fma(right, EXACT.cast(b5));
      tap++;
    } while (tap < shifts.length);
    EXACT.cast(a0).intoArray(result, to);
    EXACT.cast(a1).intoArray(result, to + REGISTER_LENGTH);
    EXACT.cast(a2).intoArray(result, to + 2 * REGISTER_LENGTH);
    EXACT.cast(a3).intoArray(result, to + 3 * REGISTER_LENGTH);
    EXACT.cast(a4).intoArray(result, to + 4 * REGISTER_LENGTH);
    EXACT.cast(a5).intoArray(result, to + 5 * REGISTER_LENGTH);
    tap -= kernelRows;
    do {
      int at = first + stride + shifts[tap];
      DoubleVector weight = EXACT.cast(DoubleVector.broadcast(SPECIES, weights[tap]));
      b0 = DoubleVector.fromArray(SPECIES, padded, at).fma(weight, EXACT.cast(b0));
      b1 =
          DoubleVector.fromArray(SPECIES, padded, at + REGISTER_LENGTH).fma(weight, EXACT.cast(b1));
      b2 =
          DoubleVector.fromArray(SPECIES, padded, at + 2 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(b2));
      b3 =
          DoubleVector.fromArray(SPECIES, padded, at + 3 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(b3));
      b4 =
          DoubleVector.fromArray(SPECIES, padded, at + 4 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(b4));
      b5 =
          DoubleVector.fromArray(SPECIES, padded, at + 5 * REGISTER_LENGTH)
              .fma(weight, EXACT.cast(b5));
      tap++;
    } while (tap < shifts.length);
    EXACT.cast(b0).intoArray(result, to + rows);
    EXACT.cast(b1).intoArray(result, to + rows + REGISTER_LENGTH);
    EXACT.cast(b2).intoArray(result, to + rows + 2 * REGISTER_LENGTH);
    EXACT.cast(b3).intoArray(result, to + rows + 3 * REGISTER_LENGTH);
    EXACT.cast(b4).intoArray(result, to + rows + 4 * REGISTER_LENGTH);
    EXACT.cast(b5).intoArray(result, to + rows + 5 * REGISTER_LENGTH);
  }
}
