package org.visweep.results;

import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.visweep.job.RunLabels;

/** Makes a new pending segment from old ones, which the caller deletes afterwards. */
public final class SegmentRewriter {
  private SegmentRewriter() {}

  /**
   * The runs in the {@code wanted} rows of {@code segment}, with their traces.
   *
   * @param labels for a row, its new labels if it gets any
   */
  public static Segment select(
      Store store, Segment segment, IntPredicate wanted, IntFunction<Optional<RunLabels>> labels)
      throws IOException {
    SegmentWriter writer = new SegmentWriter(store);
    Set<String> ids = new HashSet<>();
    Iterator<Integer> rows = IntStream.iterate(0, row -> row + 1).iterator();
    StoredRows.read(
        store,
        segment.file(Schema.RUNS),
        Schema.RUNS.parquet(),
        run -> {
          int row = rows.next();
          if (wanted.test(row)) {
            ids.add(StoredRows.id(run));
            writer.copy(
                Schema.RUNS,
                labels.apply(row).map(other -> StoredRows.relabelled(run, other)).orElse(run));
          }
        });
    StoredRows.read(
        store,
        segment.file(Schema.TRACES),
        Schema.TRACES.parquet(),
        point -> {
          if (ids.contains(StoredRows.id(point))) {
            writer.copy(Schema.TRACES, point);
          }
        });
    return writer.commit();
  }

  /**
   * All the rows of {@code segments}, whose row groups are copied without being decoded. They must
   * be of the current format, as {@link #select} leaves them.
   */
  public static Segment join(Store store, List<Segment> segments) throws IOException {
    return ScratchFile.commit(
        join(store, segments, Schema.RUNS), join(store, segments, Schema.TRACES));
  }

  private static ScratchFile join(Store store, List<Segment> segments, Schema table)
      throws IOException {
    ScratchFile file = new ScratchFile(store);
    ParquetFileWriter writer = TableWriter.begin(file, table);
    for (Segment segment : segments) {
      try (ParquetFileReader reader = StoredRows.open(store, segment.file(table))) {
        reader.appendTo(writer);
      }
    }
    writer.end(Map.of());
    return file;
  }
}
