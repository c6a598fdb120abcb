package org.visweep.results;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.visweep.job.RunLabels;
import org.visweep.results.format.Schema;
import org.visweep.results.format.StoredStatus;
import org.visweep.solver.Status;

/** Reads a segment's rows back, one at a time, and gets at their labels. */
final class StoredRows {
  /** The columns that say which run a row is, what it is called, how it ended, and its format. */
  static final MessageType HEADING =
      columns("run_id problem problem_label method label settings status epochs");

  @FunctionalInterface
  interface Visitor {
    void visit(Group row) throws IOException;
  }

  private StoredRows() {}

  /** The columns of {@code runs} with these {@code names}, which blanks part. */
  static MessageType columns(String names) {
    return new MessageType(
        "runs",
        Arrays.stream(names.split(" ", -1)).<Type>map(Schema.RUNS.parquet()::getType).toList());
  }

  static ParquetFileReader open(Store store, String file) throws IOException {
    return ParquetFileReader.open(
        HadoopInputFile.fromPath(store.path(file), store.configuration()),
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

  static Status status(Group run) {
    return StoredStatus.parse(run.getString("status", 0));
  }

  static Map<String, String> settings(Group run) {
    Map<String, String> settings = new LinkedHashMap<>();
    Group pairs = run.getGroup("settings", 0);
    for (int i = 0; i < pairs.getFieldRepetitionCount(0); i++) {
      settings.put(pairs.getGroup(0, i).getString(0, 0), pairs.getGroup(0, i).getString(1, 0));
    }
    return settings;
  }

  static RunLabels labels(Group run) {
    return new RunLabels(
        run.getString("problem", 0),
        run.getString("problem_label", 0),
        run.getString("method", 0),
        run.getString("label", 0),
        settings(run));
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
