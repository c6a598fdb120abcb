package org.visweep.results;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.OutputFile;
import org.visweep.solver.TracePoint;

/** Writes a Parquet file of one of the two tables. It gathers each row group column by column. */
final class TableWriter {
  /**
   * The values of a row group, which is the least that a reader fetches. Each takes 16 bytes here.
   */
  private static final long GROUP_VALUES = 1 << 20;

  private final ParquetFileWriter file;
  private final ColumnChunk[] chunks;
  private final ParquetFields fields;
  private long rows;
  private long values;

  /** Begins a file of a {@code table}. */
  TableWriter(OutputFile out, Schema table) throws IOException {
    file = begin(out, table);
    chunks = table.parquet().getColumns().stream().map(ColumnChunk::of).toArray(ColumnChunk[]::new);
    fields = new ParquetFields(chunks);
  }

  /**
   * Begins a file that takes whole row groups. Its name will hold a checksum, so pages get none.
   */
  static ParquetFileWriter begin(OutputFile out, Schema table) throws IOException {
    ParquetFileWriter file =
        new ParquetFileWriter(
            out,
            table.parquet(),
            ParquetFileWriter.Mode.CREATE,
            0,
            0,
            ParquetProperties.DEFAULT_COLUMN_INDEX_TRUNCATE_LENGTH,
            ParquetProperties.DEFAULT_STATISTICS_TRUNCATE_LENGTH,
            false);
    file.start();
    return file;
  }

  /** Adds a row of {@code runs}. */
  void add(RunRow row) throws IOException {
    count(fields.add(row));
  }

  /** Adds a run's {@code trace}, with a row for each point. */
  void add(String runId, List<TracePoint> trace) throws IOException {
    for (TracePoint point : trace) {
      count(fields.add(runId, point));
    }
  }

  /** Adds a row that was read with all columns of the table. */
  void add(Group row) throws IOException {
    count(fields.add(row));
  }

  private void count(long added) throws IOException {
    rows++;
    values += added;
    if (values >= GROUP_VALUES) {
      writeGroup();
    }
  }

  private void writeGroup() throws IOException {
    file.startBlock(rows);
    for (ColumnChunk chunk : chunks) {
      chunk.writeTo(file);
    }
    file.endBlock();
    rows = 0;
    values = 0;
  }

  /** Writes the last row group and the footer, and closes the file. */
  void finish() throws IOException {
    if (rows > 0) {
      writeGroup();
    }
    file.end(Map.of());
  }
}
