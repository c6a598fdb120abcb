package org.visweep.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;

/** Finds a folder's segments, and completes what a crash left half done. It needs the lock. */
public final class Recovery {
  private final Store store;
  private final Consumer<String> warnings;

  /** Recovers in {@code store}; {@code warnings} hears of each file that is put out of the way. */
  public Recovery(Store store, Consumer<String> warnings) {
    this.store = store;
    this.warnings = warnings;
  }

  /** All segments, the live ones first, each with both of its files in one area. */
  public List<Segment> segments() throws IOException {
    Map<String, Segment> traces = new HashMap<>();
    for (SegmentArea area : SegmentArea.IN_USE) {
      for (Segment file : files(area, Schema.TRACES)) {
        // Where a rename is a copy and a delete, a crash can leave a file in two places.
        Segment twin = traces.put(file.key(), file);
        if (twin != null) {
          store.delete(twin.file(Schema.TRACES));
        }
      }
    }
    Map<String, Segment> segments = new LinkedHashMap<>();
    for (SegmentArea area : SegmentArea.IN_USE) {
      for (Segment runs : files(area, Schema.RUNS)) {
        if (segments.containsKey(runs.key())) {
          store.delete(runs.file(Schema.RUNS));
        } else {
          segments.put(runs.key(), rejoin(runs, traces));
        }
      }
    }
    for (Segment orphan : traces.values()) {
      store.delete(orphan.file(Schema.TRACES));
    }
    return List.copyOf(segments.values());
  }

  /** Takes the traces of {@code runs} out of {@code traces}, and brings them to its area. */
  private Segment rejoin(Segment runs, Map<String, Segment> traces) throws IOException {
    Segment other = traces.remove(runs.key());
    if (other == null) {
      return runs;
    }
    if (!other.file(Schema.TRACES).equals(runs.file(Schema.TRACES))) {
      store.move(other.file(Schema.TRACES), runs.file(Schema.TRACES));
    }
    return new Segment(runs.area(), runs.name(), runs.bytes() + other.bytes());
  }

  private List<Segment> files(SegmentArea area, Schema table) throws IOException {
    List<Segment> files = new ArrayList<>();
    for (FileStatus status : store.list(area.folder(table))) {
      Segment file = new Segment(area, status.getPath().getName(), status.getLen());
      if (file.isOurs()) {
        files.add(file);
      } else {
        putAway(file, table);
        warnings.accept(
            store.shown(file.file(table))
                + " was not written by visweep; it is now in "
                + store.shown(SegmentArea.DAMAGED.folder(table)));
      }
    }
    return files;
  }

  /** Moves a segment that failed its check out of the way, so that its runs are solved again. */
  public void quarantine(Segment damaged, String damage) throws IOException {
    putAway(damaged, Schema.RUNS);
    putAway(damaged, Schema.TRACES);
    warnings.accept(
        damage + "; it is now below " + store.shown("damaged") + ", and its runs are solved again");
  }

  private void putAway(Segment segment, Schema table) throws IOException {
    String target = segment.on(SegmentArea.DAMAGED).file(table);
    while (store.exists(target)) {
      target += ".again";
    }
    if (store.exists(segment.file(table))) {
      // The fence does not rename files that visweep did not write, so a former holder may still
      // move this one.
      store.moveIfThere(segment.file(table), target);
    }
  }
}
