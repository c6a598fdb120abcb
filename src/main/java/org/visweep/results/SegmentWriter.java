package org.visweep.results;

import java.io.IOException;
import org.apache.parquet.example.data.Group;

/** Writes one segment. Nothing of it is seen, even after a crash, until it is committed. */
public final class SegmentWriter {
  private final ScratchFile runsFile;
  private final ScratchFile tracesFile;
  private final TableWriter runs;
  private final TableWriter traces;

  /** Begins a segment in {@code store}. */
  public SegmentWriter(Store store) throws IOException {
    runsFile = new ScratchFile(store);
    tracesFile = new ScratchFile(store);
    runs = new TableWriter(runsFile, Schema.RUNS);
    traces = new TableWriter(tracesFile, Schema.TRACES);
  }

  /** Adds a run and its trace. */
  public void add(RunRow row) throws IOException {
    traces.add(row.id(), row.result().outcome().trace());
    runs.add(row);
  }

  /** Adds a row that was read from another segment, of any format. */
  void copy(Schema table, Group row) throws IOException {
    (table == Schema.RUNS ? runs : traces).add(Migration.of(row));
  }

  /** Closes both files and makes them a pending segment. */
  public Segment commit() throws IOException {
    traces.finish();
    runs.finish();
    return ScratchFile.commit(runsFile, tracesFile);
  }
}
