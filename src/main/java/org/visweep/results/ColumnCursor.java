package org.visweep.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;

/**
 * Goes through some columns of one row group, without assembling records. Each column must be read
 * once for each row. One that the file lacks is null throughout.
 */
final class ColumnCursor {
  /** Reads one row. */
  @FunctionalInterface
  interface Visitor {
    void visit(ColumnCursor row);
  }

  /** By column: one reader, or for a map those of its keys and its values. */
  private final Map<String, List<ColumnReader>> readers = new HashMap<>();

  private ColumnCursor(PageReadStore pages, MessageType columns, String createdBy) {
    ColumnReadStoreImpl store =
        new ColumnReadStoreImpl(
            pages, new GroupRecordConverter(columns).getRootConverter(), columns, createdBy);
    for (ColumnDescriptor column : columns.getColumns()) {
      readers
          .computeIfAbsent(column.getPath()[0], unused -> new ArrayList<>())
          .add(store.getColumnReader(column));
    }
  }

  /**
   * Visits each row of a {@code file}, reading the columns with these space-separated {@code
   * names}.
   */
  static void read(Store store, String file, String names, Visitor visitor) throws IOException {
    try (ParquetFileReader reader = StoredRows.open(store, file)) {
      MessageType all = reader.getFileMetaData().getSchema();
      MessageType columns =
          new MessageType(
              all.getName(),
              Arrays.stream(names.split(" ", -1))
                  .filter(all::containsField)
                  .<Type>map(all::getType)
                  .toList());
      reader.setRequestedSchema(columns);
      for (PageReadStore pages = reader.readNextRowGroup();
          pages != null;
          pages = reader.readNextRowGroup()) {
        ColumnCursor cursor =
            new ColumnCursor(pages, columns, reader.getFileMetaData().getCreatedBy());
        for (long row = 0; row < pages.getRowCount(); row++) {
          visitor.visit(cursor);
        }
      }
    }
  }

  boolean has(String column) {
    return readers.containsKey(column);
  }

  private ColumnReader reader(String column, int part) {
    return Objects.requireNonNull(readers.get(column), column).get(part);
  }

  /** The next value of a {@code column} that is never null. */
  String text(String column) {
    return text(reader(column, 0));
  }

  private static String text(ColumnReader reader) {
    String text = reader.getBinary().toStringUsingUTF8();
    reader.consume();
    return text;
  }

  /** The same for an integer. */
  long count(String column) {
    ColumnReader reader = reader(column, 0);
    long count = reader.getLong();
    reader.consume();
    return count;
  }

  /** The next value of a {@code column} of doubles, with NaN for a null. */
  double number(String column) {
    if (!has(column)) {
      return Double.NaN;
    }
    ColumnReader reader = reader(column, 0);
    double number = isDefined(reader) ? reader.getDouble() : Double.NaN;
    reader.consume();
    return number;
  }

  /** Whether the next value of a {@code column} of booleans is false, and not null. */
  boolean isFalse(String column) {
    ColumnReader reader = reader(column, 0);
    boolean isFalse = isDefined(reader) && !reader.getBoolean();
    reader.consume();
    return isFalse;
  }

  /** The next value of a {@code column} of maps of strings. */
  Map<String, String> texts(String column) {
    ColumnReader keys = reader(column, 0);
    ColumnReader values = reader(column, 1);
    if (!isDefined(keys)) {
      keys.consume();
      values.consume();
      return Map.of();
    }
    Map<String, String> texts = new HashMap<>();
    do {
      texts.put(text(keys), text(values));
    } while (keys.getCurrentRepetitionLevel() > 0);
    return texts;
  }

  private static boolean isDefined(ColumnReader reader) {
    return reader.getCurrentDefinitionLevel() == reader.getDescriptor().getMaxDefinitionLevel();
  }
}
