package org.visweep.linalg.lanes;

import java.util.Arrays;

/** Masks as vector registers. Java 17 makes a register from bits only through memory. */
public final class LaneMasks {
  private static final int LANES = Lanes.BUNDLE / 2;

  /** For each pattern of a register's lanes, 1 where it has a bit and 0 elsewhere. To be read. */
  @SuppressWarnings("MutablePublicArray")
  public static final double[] TRUTHS = new double[LANES << LANES];

  static {
    Arrays.setAll(TRUTHS, at -> (at / LANES) >> (at % LANES) & 1);
  }

  private LaneMasks() {}

  /** Where the truths of the register that begins at a {@code lane} of a {@code mask} stand. */
  public static int place(long mask, int lane) {
    return ((int) (mask >>> lane) & ((1 << LANES) - 1)) * LANES;
  }
}
