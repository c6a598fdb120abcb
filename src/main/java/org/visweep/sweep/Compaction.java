package org.visweep.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.visweep.results.Segment;
import org.visweep.results.SegmentArea;
import org.visweep.results.SegmentRewriter;
import org.visweep.results.Store;

/** Joins small segments, so that the tables are few files however many tasks wrote them. */
final class Compaction {
  private static final long TARGET_BYTES = 256L << 20;

  private record Join(List<Segment> segments) implements Tasks.Work<Segment> {
    @Override
    public Segment doAt(SweepContext context) throws IOException {
      return SegmentRewriter.join(context.store(), segments);
    }
  }

  private Compaction() {}

  static void run(List<Segment> segments, Store store, Tasks tasks) throws IOException {
    List<Join> joins = new ArrayList<>();
    for (SegmentArea area : List.of(SegmentArea.LIVE, SegmentArea.ASIDE)) {
      long bytes = TARGET_BYTES;
      for (Segment segment : segments) {
        if (segment.area() == area && segment.bytes() < TARGET_BYTES / 2) {
          if (bytes + segment.bytes() > TARGET_BYTES) {
            joins.add(new Join(new ArrayList<>()));
            bytes = 0;
          }
          joins.get(joins.size() - 1).segments().add(segment);
          bytes += segment.bytes();
        }
      }
    }
    joins.removeIf(join -> join.segments().size() == 1);
    List<Segment> joined = tasks.run(joins, Segment.class);
    // Until it is moved, the joined segment is pending: readers may miss rows, but see none twice.
    for (int i = 0; i < joins.size(); i++) {
      for (Segment part : joins.get(i).segments()) {
        part.delete(store);
      }
      joined.get(i).moveTo(joins.get(i).segments().get(0).area(), store);
    }
  }
}
