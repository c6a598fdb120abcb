package org.visweep.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;

/**
 * The entries that one Parquet column has in a row group, which are written as one page. Each has a
 * repetition level, which is 0 where a row begins, and a definition level, which is highest where
 * there is a value. Most bytes are doubles that no codec shrinks; what repeats gets a dictionary.
 */
abstract sealed class ColumnChunk permits NumberChunk, TextChunk {
  final ColumnDescriptor column;

  /** For each value, its place in the dictionary. */
  final RunLengthEncoder places = new RunLengthEncoder();

  private final RunLengthEncoder repetitions = new RunLengthEncoder();
  private final RunLengthEncoder definitions = new RunLengthEncoder();
  private final int defined;
  private final boolean isRepeated;

  ColumnChunk(ColumnDescriptor column) {
    this.column = column;
    defined = column.getMaxDefinitionLevel();
    isRepeated = column.getMaxRepetitionLevel() > 0;
  }

  static ColumnChunk of(ColumnDescriptor column) {
    return column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.BINARY
        ? new TextChunk(column)
        : new NumberChunk(column);
  }

  /** Adds an entry without a value, whose path exists as far as the {@code definition} level. */
  final void addNull(int repetition, int definition) {
    if (isRepeated) {
      repetitions.add(repetition);
    }
    definitions.add(definition);
  }

  /** Adds the levels of a value. */
  final void addLevels(int repetition) {
    addNull(repetition, defined);
  }

  /** Adds the levels of this many values that go on with the innermost list. */
  final void addFurtherLevels(int count) {
    repetitions.add(column.getMaxRepetitionLevel(), count);
    definitions.add(defined, count);
  }

  /** How many values it has. */
  abstract int size();

  /**
   * Fills {@link #places} and returns the distinct values; or nothing, if they are too many to save
   * room. The {@code bounds} may be told the least and the greatest value.
   */
  abstract Optional<DictionaryPage> dictionary(Statistics<?> bounds);

  /** The values in plain encoding. */
  abstract BytesInput plain();

  abstract void clearValues();

  static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static BytesInput written(ByteBuffer buffer) {
    return BytesInput.from(buffer.array(), buffer.arrayOffset(), buffer.position());
  }

  /** Writes the chunk, and empties it. */
  @SuppressWarnings(
      "deprecation") // The other forms add a page index, which one page does not need.
  final void writeTo(ParquetFileWriter file) throws IOException {
    int entries = definitions.size();
    Statistics<?> bounds = Statistics.createStats(column.getPrimitiveType());
    bounds.incrementNumNulls(entries - size());
    Optional<DictionaryPage> dictionary = size() == 0 ? Optional.empty() : dictionary(bounds);
    file.startColumn(column, entries, CompressionCodecName.UNCOMPRESSED);
    if (dictionary.isPresent()) {
      file.writeDictionaryPage(dictionary.get());
    }
    BytesInput page =
        BytesInput.concat(
            levels(repetitions, column.getMaxRepetitionLevel()),
            levels(definitions, defined),
            dictionary.map(this::encodedPlaces).orElseGet(this::plain));
    file.writeDataPage(
        entries,
        Math.toIntExact(page.size()),
        page,
        bounds,
        Encoding.RLE,
        Encoding.RLE,
        dictionary.isPresent() ? Encoding.RLE_DICTIONARY : Encoding.PLAIN);
    file.endColumn();
    List.of(repetitions, definitions, places).forEach(RunLengthEncoder::clear);
    clearValues();
  }

  private static BytesInput levels(RunLengthEncoder levels, int highest) {
    if (highest == 0) {
      return BytesInput.empty();
    }
    int width = RunLengthEncoder.width(highest);
    ByteBuffer out = buffer(Integer.BYTES + levels.mostBytes(width)).putInt(0);
    levels.writeTo(out, width);
    return written(out.putInt(0, out.position() - Integer.BYTES));
  }

  private BytesInput encodedPlaces(DictionaryPage dictionary) {
    int width = RunLengthEncoder.width(dictionary.getDictionarySize() - 1);
    ByteBuffer out = buffer(1 + places.mostBytes(width)).put((byte) width);
    places.writeTo(out, width);
    return written(out);
  }
}
