package org.visweep.linalg;

import java.lang.reflect.Field;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import sun.misc.Unsafe;

/**
 * Numbers that begin at a cache line, so that no load of a register spans two lines. Java cannot
 * allocate them so, and its garbage collector moves arrays. So they are shifted within a slightly
 * longer array, whenever its address calls for that. A wrong address costs only speed.
 */
final class AlignedBlock {
  private static final int LINE_BYTES = 64;

  /** The low bits of the address of the one array in a holder. */
  private static final ToIntFunction<double[][]> ADDRESS = addresses();

  final double[] values;
  private final double[][] holder;
  private final int length;
  private int start;

  AlignedBlock(int length) {
    this.length = length;
    values = new double[length + LINE_BYTES / Double.BYTES];
    holder = new double[][] {values};
  }

  /** Aligns the numbers, and returns the index of the first. It holds until the next call. */
  int align() {
    int first = ADDRESS.applyAsInt(holder) + Unsafe.ARRAY_DOUBLE_BASE_OFFSET;
    int aligned = (-first & (LINE_BYTES - 1)) / Double.BYTES;
    if (aligned != start) {
      System.arraycopy(values, start, values, aligned, length);
      start = aligned;
    }
    return start;
  }

  private static ToIntFunction<double[][]> addresses() {
    try {
      Field field = Unsafe.class.getDeclaredField("theUnsafe");
      field.setAccessible(true);
      Unsafe unsafe = (Unsafe) field.get(null);
      long slot = Unsafe.ARRAY_OBJECT_BASE_OFFSET;
      // A compressed reference counts in words, and then those of these arrays differ in their low
      // bits.
      boolean countsBytes =
          IntStream.range(0, 8)
              .allMatch(size -> unsafe.getInt(new double[1][size], slot) % Long.BYTES == 0);
      int scale = countsBytes ? 1 : Long.BYTES;
      return holder -> scale * unsafe.getInt(holder, slot);
    } catch (ReflectiveOperationException | RuntimeException denied) {
      return holder -> 0;
    }
  }
}
