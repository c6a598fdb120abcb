package org.visweep.results;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;

/** A chunk of integers, of doubles or of booleans, each held as 64 bits. */
final class NumberChunk extends ColumnChunk {
  /** A dictionary is given up at this many entries, so that trying one costs little. */
  private static final int MOST_DISTINCT = 1 << 14;

  private final PrimitiveTypeName type;
  private long[] values = new long[8];
  private int size;

  NumberChunk(ColumnDescriptor column) {
    super(column);
    type = column.getPrimitiveType().getPrimitiveTypeName();
  }

  void add(int repetition, long bits) {
    addLevels(repetition);
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = bits;
  }

  void addDouble(int repetition, double value) {
    add(repetition, Double.doubleToRawLongBits(value));
  }

  /** Adds a list, which has one entry or more. */
  void addList(int repetition, double[] entries) {
    addLevels(repetition);
    addFurtherLevels(entries.length - 1);
    if (size + entries.length > values.length) {
      values = Arrays.copyOf(values, size + Math.max(size, entries.length));
    }
    for (double entry : entries) {
      values[size++] = Double.doubleToRawLongBits(entry);
    }
  }

  @Override
  int size() {
    return size;
  }

  @Override
  Optional<DictionaryPage> dictionary(Statistics<?> bounds) {
    if (type == PrimitiveTypeName.BOOLEAN) {
      return Optional.empty();
    }
    long[] distinct = new long[Math.min(MOST_DISTINCT, size * 3 / 4)];
    int count = findDistinct(distinct);
    if (type == PrimitiveTypeName.INT64) {
      Arrays.stream(count < 0 ? values : distinct, 0, count < 0 ? size : count)
          .forEach(bounds::updateStats);
    }
    return count < 0
        ? Optional.empty()
        : Optional.of(new DictionaryPage(plain(distinct, count), count, Encoding.PLAIN));
  }

  /** Returns how many values are {@code distinct}, or -1 if that array is too short. */
  private int findDistinct(long[] distinct) {
    // A hash table with linear probing, which holds places from 1.
    int[] table = new int[4 * Integer.highestOneBit(distinct.length + 1)];
    int shift = Long.numberOfLeadingZeros(table.length - 1);
    int count = 0;
    for (int i = 0; i < size; i++) {
      long value = values[i];
      int slot = (int) ((value * 0x9e3779b97f4a7c15L) >>> shift);
      while (table[slot] != 0 && distinct[table[slot] - 1] != value) {
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] == 0) {
        if (count == distinct.length) {
          return -1;
        }
        distinct[count++] = value;
        table[slot] = count;
      }
      places.add(table[slot] - 1);
    }
    return count;
  }

  @Override
  BytesInput plain() {
    return plain(values, size);
  }

  private BytesInput plain(long[] numbers, int count) {
    if (type == PrimitiveTypeName.BOOLEAN) {
      byte[] bits = new byte[(count + Byte.SIZE - 1) / Byte.SIZE];
      for (int i = 0; i < count; i++) {
        bits[i / Byte.SIZE] |= (byte) (numbers[i] << (i % Byte.SIZE));
      }
      return BytesInput.from(bits);
    }
    if (type == PrimitiveTypeName.INT32) {
      ByteBuffer out = buffer(count * Integer.BYTES);
      Arrays.stream(numbers, 0, count).forEach(number -> out.putInt((int) number));
      return written(out);
    }
    ByteBuffer out = buffer(count * Long.BYTES);
    out.asLongBuffer().put(numbers, 0, count);
    return written(out.position(out.limit()));
  }

  @Override
  void clearValues() {
    size = 0;
  }
}
