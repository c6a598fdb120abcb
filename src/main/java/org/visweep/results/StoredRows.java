package org.visweep.results;

import java.io.IOException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.visweep.job.RunLabels;

/** Reads a segment's rows back, one at a time, and gives them other labels. */
final class StoredRows {
  @FunctionalInterface
  interface Visitor {
    void visit(Group row) throws IOException;
  }

  /** Parquet's own class would look the file system up anew. */
  private record StoredFile(FileSystem files, FileStatus status) implements InputFile {
    @Override
    public long getLength() {
      return status.getLen();
    }

    @Override
    public SeekableInputStream newStream() throws IOException {
      return HadoopStreams.wrap(files.open(status.getPath()));
    }

    @Override
    public String toString() {
      return status.getPath().toString();
    }
  }

  private StoredRows() {}

  static ParquetFileReader open(Store store, String file) throws IOException {
    return ParquetFileReader.open(
        new StoredFile(store.files(), store.files().getFileStatus(store.path(file))),
        HadoopReadOptions.builder(store.configuration()).build());
  }

  static void read(Store store, String file, MessageType columns, Visitor visitor)
      throws IOException {
    try (ParquetFileReader reader = open(store, file)) {
      reader.setRequestedSchema(columns);
      for (PageReadStore rows = reader.readNextRowGroup();
          rows != null;
          rows = reader.readNextRowGroup()) {
        RecordReader<Group> records =
            new ColumnIOFactory()
                .getColumnIO(columns, reader.getFileMetaData().getSchema())
                .getRecordReader(rows, new GroupRecordConverter(columns));
        for (long i = 0; i < rows.getRowCount(); i++) {
          visitor.visit(records.read());
        }
      }
    }
  }

  static String id(Group row) {
    return row.getString("run_id", 0);
  }

  /** The row of a {@code run}, with other labels. */
  static Group relabelled(Group run, RunLabels labels) {
    Group copy =
        new SimpleGroup(run.getType())
            .append("problem", labels.problem())
            .append("problem_label", labels.problemLabel())
            .append("method", labels.method())
            .append("label", labels.label());
    Group pairs = copy.addGroup("settings");
    labels
        .settings()
        .forEach((key, value) -> pairs.addGroup(0).append("key", key).append("value", value));
    for (int field = 0; field < run.getType().getFieldCount(); field++) {
      if (copy.getFieldRepetitionCount(field) == 0 && run.getFieldRepetitionCount(field) == 1) {
        copyField(run, field, copy);
      }
    }
    return copy;
  }

  private static void copyField(Group from, int field, Group to) {
    Type type = from.getType().getType(field);
    if (!type.isPrimitive()) {
      to.add(field, from.getGroup(field, 0));
      return;
    }
    switch (type.asPrimitiveType().getPrimitiveTypeName()) {
      case INT32 -> to.add(field, from.getInteger(field, 0));
      case INT64 -> to.add(field, from.getLong(field, 0));
      case DOUBLE -> to.add(field, from.getDouble(field, 0));
      case BOOLEAN -> to.add(field, from.getBoolean(field, 0));
      default -> to.add(field, from.getBinary(field, 0));
    }
  }
}
