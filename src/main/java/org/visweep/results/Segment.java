package org.visweep.results;

import java.io.IOException;
import java.io.Serializable;
import java.util.HexFormat;
import java.util.UUID;
import org.apache.parquet.hadoop.ParquetFileReader;

/**
 * Some runs with their traces: two files of one name that never change. A segment exists while its
 * file of runs does, so that file is the last to be moved and the first to be deleted.
 *
 * @param name holds the CRC-32C of each file, by which damage is found
 */
public record Segment(SegmentArea area, String name, long bytes) implements Serializable {
  /** The first digits of a name, which a {@link Fence} replaces. */
  static final int STAMP_LENGTH = 8;

  private static final String NAME_PATTERN = "[0-9a-f]{16}-[0-9a-f]{8}-[0-9a-f]{8}\\.parquet";

  static Segment pending(int runsChecksum, int tracesChecksum, long bytes) {
    HexFormat hex = HexFormat.of();
    String unique = hex.toHexDigits(UUID.randomUUID().getLeastSignificantBits());
    return new Segment(
        SegmentArea.PENDING,
        unique
            + "-"
            + hex.toHexDigits(runsChecksum)
            + "-"
            + hex.toHexDigits(tracesChecksum)
            + ".parquet",
        bytes);
  }

  boolean isOurs() {
    return name.matches(NAME_PATTERN);
  }

  /** The part of the name that never changes. */
  String key() {
    return name.substring(STAMP_LENGTH);
  }

  Segment stamped(String stamp) {
    return new Segment(area, stamp + key(), bytes);
  }

  int checksum(Schema table) {
    int from = table == Schema.RUNS ? 17 : 26;
    return HexFormat.fromHexDigits(name, from, from + 8);
  }

  String file(Schema table) {
    return area.folder(table) + "/" + name;
  }

  Segment on(SegmentArea other) {
    return new Segment(other, name, bytes);
  }

  /** How many runs its file holds. Fails unless the file of their traces opens too. */
  public long countRuns(Store store) throws IOException {
    StoredRows.open(store, file(Schema.TRACES)).close();
    try (ParquetFileReader runs = StoredRows.open(store, file(Schema.RUNS))) {
      return runs.getRecordCount();
    }
  }

  /** Moves the segment to an area, unless it lies there. */
  public void moveTo(SegmentArea other, Store store) throws IOException {
    if (other != area) {
      store.move(file(Schema.TRACES), on(other).file(Schema.TRACES));
      store.move(file(Schema.RUNS), on(other).file(Schema.RUNS));
    }
  }

  /** Deletes the segment, whose rows must be held elsewhere or be about to be replaced. */
  public void delete(Store store) throws IOException {
    store.delete(file(Schema.RUNS));
    store.delete(file(Schema.TRACES));
  }
}
