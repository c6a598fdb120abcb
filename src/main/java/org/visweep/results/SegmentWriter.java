package org.visweep.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.GroupWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.jspecify.annotations.Nullable;
import org.visweep.results.format.ParquetFields;
import org.visweep.results.format.RunRow;
import org.visweep.results.format.Schema;
import org.visweep.solver.TracePoint;

/** Writes one segment. Nothing of it is seen, even after a crash, until it is committed. */
public final class SegmentWriter {
  /** What a writer holds in memory, and the least that a reader fetches. */
  private static final long ROW_GROUP_BYTES = 16L << 20;

  private final ScratchFile runsFile;
  private final ScratchFile tracesFile;
  private final ParquetWriter<Consumer<RecordConsumer>> runs;
  private final ParquetWriter<Consumer<RecordConsumer>> traces;

  /** Begins a segment in {@code store}. */
  public SegmentWriter(Store store) throws IOException {
    runsFile = new ScratchFile(store);
    tracesFile = new ScratchFile(store);
    runs = open(runsFile, Schema.RUNS, store);
    traces = open(tracesFile, Schema.TRACES, store);
  }

  /** Most bytes are doubles that no codec shrinks; what repeats is left to dictionaries. */
  private static ParquetWriter<Consumer<RecordConsumer>> open(
      ScratchFile file, Schema table, Store store) throws IOException {
    Builder builder =
        new Builder(file, table).withConf(store.configuration()).withRowGroupSize(ROW_GROUP_BYTES);
    for (String column : "seconds residual distance change gap x.list.element".split(" ", -1)) {
      builder.withDictionaryEncoding(column, false);
    }
    return builder.build();
  }

  /** Adds a run and its trace. */
  public void add(RunRow row) throws IOException {
    Binary id = Binary.fromConstantByteArray(row.id().getBytes(StandardCharsets.UTF_8));
    for (TracePoint point : row.result().outcome().trace()) {
      traces.write(out -> ParquetFields.write(id, point, out));
    }
    runs.write(out -> ParquetFields.write(row, out));
  }

  /** Adds a row that was read from another segment, of any format. */
  void copy(Schema table, Group row) throws IOException {
    (table == Schema.RUNS ? runs : traces)
        .write(out -> new GroupWriter(out, table.parquet()).write(Migration.of(row)));
  }

  /** Closes both files and makes them a pending segment. */
  public Segment commit() throws IOException {
    traces.close();
    runs.close();
    return ScratchFile.commit(runsFile, tracesFile);
  }

  private static final class Builder
      extends ParquetWriter.Builder<Consumer<RecordConsumer>, Builder> {
    private final Schema table;

    Builder(ScratchFile file, Schema table) {
      super(file);
      this.table = table;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // Parquet still declares this form abstract.
    protected WriteSupport<Consumer<RecordConsumer>> getWriteSupport(Configuration configuration) {
      return new RowsThatWriteThemselves(table);
    }
  }

  private static final class RowsThatWriteThemselves
      extends WriteSupport<Consumer<RecordConsumer>> {
    private final Schema table;
    private @Nullable RecordConsumer out;

    RowsThatWriteThemselves(Schema table) {
      this.table = table;
    }

    @Override
    @SuppressWarnings("deprecation") // Parquet still declares this form abstract.
    public WriteContext init(Configuration configuration) {
      return new WriteContext(table.parquet(), Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
      out = consumer;
    }

    @Override
    public void write(Consumer<RecordConsumer> row) {
      row.accept(Objects.requireNonNull(out));
    }
  }
}
