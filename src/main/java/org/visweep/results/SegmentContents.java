package org.visweep.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.hdfs.BlockMissingException;
import org.visweep.input.Digest;
import org.visweep.job.RunLabels;
import org.visweep.results.format.Schema;
import org.visweep.solver.Status;

/** Which runs a segment holds, in 32 bytes for each; or the file in which it is damaged. */
public final class SegmentContents implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int WORDS_A_RUN = 4;
  private static final List<Status> STATUSES = List.of(Status.values());

  private final Segment segment;
  private final String damage;
  private final long[] words;

  private final boolean isOutdated;

  private SegmentContents(Segment segment, String damage, long[] words, boolean isOutdated) {
    this.isOutdated = isOutdated;

    this.segment = segment;
    this.damage = damage;
    this.words = words;
  }

  /** Checks both files of {@code segment} against their checksums, and reads its runs' headings. */
  public static SegmentContents read(Store store, Segment segment) throws IOException {
    for (Schema table : List.of(Schema.RUNS, Schema.TRACES)) {
      String file = segment.file(table);
      if (!store.exists(file)) {
        return damaged(segment, store.shown(file) + " is missing");
      }
      if (!hasChecksum(store, file, segment.checksum(table))) {
        return damaged(segment, store.shown(file) + " is damaged");
      }
    }

    AtomicBoolean isOutdated = new AtomicBoolean();
    LongStream.Builder words = LongStream.builder();
    StoredRows.read(
        store,
        segment.file(Schema.RUNS),
        StoredRows.HEADING,
        row -> {
          isOutdated.set(Migration.isNeeded(row));

          words
              .add(half(StoredRows.id(row), 0))
              .add(half(StoredRows.id(row), 1))
              .add(hash(StoredRows.labels(row)))
              .add(STATUSES.indexOf(StoredRows.status(row)));
        });
    return new SegmentContents(segment, "", words.build().toArray(), isOutdated.get());
  }

  private static SegmentContents damaged(Segment segment, String damage) {
    return new SegmentContents(segment, damage, new long[0], false);
  }

  private static boolean hasChecksum(Store store, String file, int expected) throws IOException {
    CRC32C checksum = new CRC32C();
    try (InputStream stream = new CheckedInputStream(store.open(file), checksum)) {
      stream.transferTo(OutputStream.nullOutputStream());
    } catch (ChecksumException | BlockMissingException e) {
      // HDFS keeps checksums of its own, and gives no bytes of a block that has no sound copy.
      return false;
    }
    return (int) checksum.getValue() == expected;
  }

  /** The first or the second 64 bits of a run's id. */
  public static long half(String id, int which) {
    return HexFormat.fromHexDigitsToLong(id, 16 * which, 16 * which + 16);
  }

  private static long hash(RunLabels labels) {
    String names =
        String.join("\0", labels.problem(), labels.problemLabel(), labels.method(), labels.label());
    return half(Digest.of(names + new TreeMap<>(labels.settings())), 0);
  }

  /** The segment. */
  public Segment segment() {
    return segment;
  }

  /** What is wrong with the segment, naming the file; empty if it is sound. */
  public String damage() {
    return damage;
  }

  /** Whether its files are of an older format. */
  public boolean isOutdated() {
    return isOutdated;
  }

  /** The number of runs. */
  public int size() {
    return words.length / WORDS_A_RUN;
  }

  /** The first or the second 64 bits of the id of the run in a {@code row}. */
  public long idHalf(int row, int which) {
    return words[WORDS_A_RUN * row + which];
  }

  /** Whether the run in a {@code row} is stored under these {@code labels}. */
  public boolean hasLabels(int row, RunLabels labels) {
    return words[WORDS_A_RUN * row + 2] == hash(labels);
  }

  /** How the run in a {@code row} ended. */
  public Status status(int row) {
    return STATUSES.get((int) words[WORDS_A_RUN * row + 3]);
  }
}
