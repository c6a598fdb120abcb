package org.visweep.results;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Gathers small integers, and writes them in Parquet's hybrid of run-length encoding and bit
 * packing.
 */
final class RunLengthEncoder {
  /** Numbers are packed in groups of this many, and a shorter repetition is not worth a header. */
  private static final int GROUP = 8;

  private int[] numbers = new int[GROUP];
  private int size;

  // The latest repetition is only counted. In most columns, all levels are one repetition.
  private int latest;
  private int times;

  void add(int number) {
    if (number != latest) {
      turnTo(number);
    }
    times++;
  }

  void add(int number, int count) {
    if (number != latest) {
      turnTo(number);
    }
    times += count;
  }

  private void turnTo(int number) {
    if (size + times > numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * (size + times));
    }
    for (; times > 0; times--) {
      numbers[size++] = latest;
    }
    latest = number;
  }

  int size() {
    return size + times;
  }

  void clear() {
    size = 0;
    times = 0;
  }

  /** The bits that it takes to write numbers up to {@code largest}. */
  static int width(int largest) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(largest);
  }

  /** No more bytes than these are written at a {@code width}. */
  int mostBytes(int width) {
    return ((size == 0 ? 0 : size()) / GROUP + 2) * (width + 2 * Integer.BYTES);
  }

  /** Writes the numbers, each of which fits in {@code width} bits. */
  void writeTo(ByteBuffer out, int width) {
    if (size == 0) {
      repeat(latest, times, width, out);
      return;
    }
    turnTo(latest);
    for (int from = 0; from < size; ) {
      int end = from;
      while (end < size && !repeats(end)) {
        end += GROUP;
      }
      from = end > from ? pack(from, end, width, out) : repeatFrom(from, width, out);
    }
  }

  private boolean repeats(int from) {
    int end = Math.min(size, from + GROUP);
    for (int i = from + 1; i < end; i++) {
      if (numbers[i] != numbers[from]) {
        return false;
      }
    }
    return true;
  }

  private int repeatFrom(int from, int width, ByteBuffer out) {
    int others = Arrays.mismatch(numbers, from, size - 1, numbers, from + 1, size);
    int count = others < 0 ? size - from : others + 1;
    repeat(numbers[from], count, width, out);
    return from + count;
  }

  private static void repeat(int number, int count, int width, ByteBuffer out) {
    header(count << 1, out);
    for (int shift = 0; shift < width; shift += Byte.SIZE) {
      out.put((byte) (number >>> shift));
    }
  }

  /** The last group is filled up with zeros. */
  private int pack(int from, int end, int width, ByteBuffer out) {
    header((((end - from) / GROUP) << 1) | 1, out);

    long bits = 0;
    int held = 0;
    for (int i = from; i < end; i++) {
      bits |= (long) (i < size ? numbers[i] : 0) << held;
      for (held += width; held >= Byte.SIZE; held -= Byte.SIZE) {
        out.put((byte) bits);
        bits >>>= Byte.SIZE;
      }
    }

    return end;
  }

  private static void header(int value, ByteBuffer out) {
    int rest = value;
    for (; rest > 0x7f; rest >>>= 7) {
      out.put((byte) (rest | 0x80));
    }
    out.put((byte) rest);
  }
}
