package org.visweep.linalg;

import static org.visweep.linalg.VectorShape.EXACT;
import static org.visweep.linalg.VectorShape.REGISTER_LENGTH;
import static org.visweep.linalg.VectorShape.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * Turns masks into numbers, one for each lane from a {@code place} on, and back. Java 17 has no
 * fast way between the bits of a mask and a register, so one goes through a table and the other
 * through a sum.
 */
public final class MaskTile {
  /** For each pattern of a register's lanes, 1 where it has a bit and 0 elsewhere. To be read. */
  @SuppressWarnings("MutablePublicArray")
  public static final double[] BOOLEANS = new double[(1 << REGISTER_LENGTH) * REGISTER_LENGTH];

  /** This many bits add up exactly. */
  private static final int WORD = 32;

  private static final double[] BITS = new double[WORD];

  static {
    Arrays.setAll(BOOLEANS, at -> (at / REGISTER_LENGTH) >> (at % REGISTER_LENGTH) & 1);
    Arrays.setAll(BITS, lane -> 1L << lane);
  }

  private MaskTile() {}

  /** Adds 1 to the numbers of the lanes of {@code mask}. */
  public static void increment(double[] numbers, int place, long mask) {
    int at = place;
    for (long left = mask; left != 0; left >>>= REGISTER_LENGTH, at += REGISTER_LENGTH) {
      int pattern = (int) left & ((1 << REGISTER_LENGTH) - 1);
      DoubleVector ones = DoubleVector.fromArray(SPECIES, BOOLEANS, pattern * REGISTER_LENGTH);
      EXACT
          .cast(EXACT.cast(DoubleVector.fromArray(SPECIES, numbers, at)).add(ones))
          .intoArray(numbers, at);
    }
  }

  /** The lanes of {@code mask} whose number is 1. */
  public static long where(double[] truths, int place, long mask) {
    long found = 0;
    for (int first = 0; first < Lanes.MOST && mask >>> first != 0; first += WORD) {
      DoubleVector zero = EXACT.cast(DoubleVector.zero(SPECIES));
      DoubleVector sum = zero;
      int lane = 0;
      for (int left = (int) (mask >>> first);
          left != 0;
          left >>>= REGISTER_LENGTH, lane += REGISTER_LENGTH) {
        DoubleVector truth =
            EXACT.cast(DoubleVector.fromArray(SPECIES, truths, place + first + lane));
        DoubleVector bits = zero.blend(DoubleVector.fromArray(SPECIES, BITS, lane), truth.eq(1));
        sum = EXACT.cast(EXACT.cast(sum).add(bits));
      }
      found |= (long) EXACT.cast(sum).reduceLanes(VectorOperators.ADD) << first;
    }
    return found & mask;
  }
}
