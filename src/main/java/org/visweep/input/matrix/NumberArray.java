package org.visweep.input.matrix;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Numbers as a binary file stores them. Damage ends in an unchecked exception.
 *
 * @param kind as in NumPy: {@code f} for floats, {@code i} for signed integers, and any other for
 *     unsigned ones
 * @param width the bytes of each
 * @param bytes from index 0 to the limit, in the file's byte order
 */
record NumberArray(char kind, int width, ByteBuffer bytes) {
  NumberArray {
    if (Integer.bitCount(width) != 1 || width > Long.BYTES || (kind == 'f' && width == 1)) {
      throw new IllegalArgumentException("no number has " + width + " bytes");
    }
  }

  int size() {
    return bytes.limit() / width;
  }

  double get(int index) {
    int at = Math.multiplyExact(index, width);
    if (kind == 'f') {
      return switch (width) {
        case 2 -> half(bytes.getShort(at));
        case 4 -> bytes.getFloat(at);
        default -> bytes.getDouble(at);
      };
    }
    long bits =
        switch (width) {
          case 1 -> bytes.get(at);
          case 2 -> bytes.getShort(at);
          case 4 -> bytes.getInt(at);
          default -> bytes.getLong(at);
        };
    return kind == 'i' || bits >= 0 ? (double) bits : (double) bits + Math.scalb(1.0, 8 * width);
  }

  /** An entry that is a count or a position. */
  int whole(int index) {
    return Math.toIntExact((long) get(index));
  }

  /** All entries, of which there must be {@code count}. */
  double[] exactly(long count) {
    if (count != size()) {
      throw new IllegalArgumentException(size() + " numbers stand in place of " + count);
    }
    double[] values = new double[size()];
    Arrays.setAll(values, this::get);
    return values;
  }

  private static double half(short half) {
    int exponent = half >> 10 & 31;
    int fraction = half & 1023;
    double special = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    double digits = exponent == 0 ? 2 * fraction : 1024 + fraction;
    return Math.copySign(exponent == 31 ? special : Math.scalb(digits, exponent - 25), half);
  }
}
