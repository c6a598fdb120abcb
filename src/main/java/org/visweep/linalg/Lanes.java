package org.visweep.linalg;

/**
 * The layout of a block, which holds one vector for each of up to 64 lanes. A set of lanes is a
 * mask, with a bit for each.
 *
 * <p>Lanes come in bundles that fill two registers. A block has one bundle after another, and a
 * bundle has the first entry of all its lanes, then the second, and so on.
 */
public final class Lanes {
  /** The most lanes of a block. */
  public static final int MOST = Long.SIZE;

  /** The lanes of a bundle. */
  public static final int BUNDLE = VectorModule.isUsable() ? 2 * VectorShape.REGISTER_LENGTH : 8;

  private Lanes() {}

  /** A block for at least {@code width} vectors of {@code length} entries. */
  public static double[] block(int width, int length) {
    return new double[size(width, length)];
  }

  /** The entries of such a block. */
  public static int size(int width, int length) {
    return Math.multiplyExact((width + BUNDLE - 1) & -BUNDLE, length);
  }

  /** The lowest lane of a {@code mask} that is not empty. */
  public static int first(long mask) {
    return Long.numberOfTrailingZeros(mask);
  }

  /** All lanes of the bundle of {@code lane}. */
  public static long bundle(int lane) {
    return (-1L >>> -BUNDLE) << (lane & -BUNDLE);
  }

  /** Where a lane's first entry stands. The next is {@link #BUNDLE} further on. */
  public static int start(int lane, int length) {
    return (lane & -BUNDLE) * length + (lane & (BUNDLE - 1));
  }

  /** Copies one lane of a {@code block} into a {@code vector}. */
  public static void gather(double[] block, int lane, double[] vector) {
    for (int i = 0, at = start(lane, vector.length); i < vector.length; i++, at += BUNDLE) {
      vector[i] = block[at];
    }
  }

  /** Copies a {@code vector} into one lane of a {@code block}. */
  public static void scatter(double[] vector, double[] block, int lane) {
    scatterFrom(vector, block, start(lane, vector.length));
  }

  /** The same for the lane whose first entry stands at {@code start}. */
  static void scatterFrom(double[] vector, double[] block, int start) {
    for (int i = 0, at = start; i < vector.length; i++, at += BUNDLE) {
      block[at] = vector[i];
    }
  }

  /** Copies the lanes of {@code mask}, and perhaps others, but none that are to be {@code kept}. */
  public static void copy(double[] from, double[] to, int length, long mask, long kept) {
    for (long left = mask; left != 0; ) {
      int lane = first(left);
      if ((bundle(lane) & kept) == 0) {
        int start = (lane & -BUNDLE) * length;
        System.arraycopy(from, start, to, start, BUNDLE * length);
        left &= ~bundle(lane);
      } else {
        for (int i = 0, at = start(lane, length); i < length; i++, at += BUNDLE) {
          to[at] = from[at];
        }
        left &= left - 1;
      }
    }
  }

  /** The lanes in the bundles that {@code mask} touches. */
  public static long bundles(long mask) {
    long all = 0;
    while ((mask & ~all) != 0) {
      all |= bundle(first(mask & ~all));
    }
    return all;
  }

  /** The lanes of {@code mask} whose vector has a NaN. */
  public static long withNaN(double[] block, int length, long mask) {
    long found = 0;
    for (long left = mask; left != 0; left &= left - 1) {
      for (int i = 0, at = start(first(left), length); i < length; i++, at += BUNDLE) {
        found |= Double.isNaN(block[at]) ? Long.lowestOneBit(left) : 0;
      }
    }
    return found;
  }
}
