package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;
import org.visweep.job.grid.Hash;
import org.visweep.results.Segment;
import org.visweep.results.StoredRuns;

/**
 * Finds duplicates among the stored runs that are not part of the job. Those have no run numbers,
 * so their ids are compared, with each task taking one partition of the ids.
 *
 * @param rows for each of the {@code segments}, those that hold such runs
 */
record DuplicateRuns(List<Segment> segments, List<RoaringBitmap> rows, int part, int parts)
    implements Tasks.Work<DuplicateRuns.Found> {
  /** Their table then takes 128 MB. */
  private static final int IDS_A_TASK = 4_000_000;

  /** For each segment, the rows whose run an earlier row holds. */
  record Found(List<RoaringBitmap> rows) implements Serializable {}

  /**
   * Takes the second copies out of the {@link SegmentContents#otherRows} of the {@code surveys}.
   */
  static void remove(List<SegmentContents> surveys, Tasks tasks) throws IOException {
    List<SegmentContents> holding =
        surveys.stream().filter(one -> !one.otherRows().isEmpty()).toList();
    List<Segment> segments = holding.stream().map(SegmentContents::segment).toList();
    List<RoaringBitmap> rows = holding.stream().map(SegmentContents::otherRows).toList();
    int parts = (int) ((count(rows) + IDS_A_TASK - 1) / IDS_A_TASK);
    List<DuplicateRuns> work =
        IntStream.range(0, parts)
            .mapToObj(i -> new DuplicateRuns(segments, rows, i, parts))
            .toList();
    for (Found found : tasks.run(work, Found.class)) {
      for (int i = 0; i < rows.size(); i++) {
        rows.get(i).andNot(found.rows().get(i));
      }
    }
  }

  private static long count(List<RoaringBitmap> rows) {
    return rows.stream().mapToLong(RoaringBitmap::getLongCardinality).sum();
  }

  @Override
  public Found doAt(SweepContext context) throws IOException {
    // Ids are hashes, so the parts are even, and half of the table stays empty.
    long[] table = new long[4 * (int) (count(rows) / parts + 1)];
    List<RoaringBitmap> found = new ArrayList<>();
    for (int i = 0; i < segments.size(); i++) {
      RoaringBitmap examined = rows.get(i);
      RoaringBitmap again = new RoaringBitmap();
      PrimitiveIterator.OfInt numbers = IntStream.iterate(0, row -> row + 1).iterator();
      new StoredRuns(context.store(), segments.get(i))
          .ids(
              id -> {
                int row = numbers.nextInt();
                if (examined.contains(row)
                    && Math.floorMod(id.low(), parts) == part
                    && !add(id, table)) {
                  again.add(row);
                }
              });
      found.add(again);
    }
    return new Found(found);
  }

  /**
   * Adds an {@code id} to a {@code table} of pairs with linear probing, and returns whether it is
   * new. A set of objects would take five times the memory.
   */
  private static boolean add(Hash id, long[] table) {
    int at = 2 * Math.floorMod(id.high(), table.length / 2);
    for (; table[at] != 0 || table[at + 1] != 0; at = (at + 2) % table.length) {
      if (table[at] == id.high() && table[at + 1] == id.low()) {
        return false;
      }
    }
    table[at] = id.high();
    table[at + 1] = id.low();
    return true;
  }
}
