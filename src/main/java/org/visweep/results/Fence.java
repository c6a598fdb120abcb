package org.visweep.results;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.FileStatus;

/**
 * Fences off a former holder of the lock. That holder checks its lock before each delete and
 * rename, but it may have stalled just after a check, and so may take one more step at any time.
 * That step refers to a file by name. Once every file has been renamed, the step does nothing.
 */
final class Fence {
  private Fence() {}

  static void raise(Store store) throws IOException {
    store.clear(Store.SCRATCH);
    String stamp = UUID.randomUUID().toString().substring(0, Segment.STAMP_LENGTH);
    boolean hasRenamed = true;
    while (hasRenamed) {
      hasRenamed = false;
      for (SegmentArea area : SegmentArea.IN_USE) {
        for (Schema table : List.of(Schema.RUNS, Schema.TRACES)) {
          hasRenamed |= renameAll(store, area, table, stamp);
        }
      }
    }
  }

  /** Returns whether any file lacked the {@code stamp}. */
  private static boolean renameAll(Store store, SegmentArea area, Schema table, String stamp)
      throws IOException {
    boolean hasRenamed = false;
    for (FileStatus file : store.list(area.folder(table))) {
      Segment old = new Segment(area, file.getPath().getName(), file.getLen());
      if (old.isOurs() && !old.equals(old.stamped(stamp))) {
        rename(store, old.file(table), old.stamped(stamp).file(table));
        hasRenamed = true;
      }
    }
    return hasRenamed;
  }

  private static void rename(Store store, String from, String to) throws IOException {
    if (store.exists(to)) {
      // Where a rename is a copy and a delete, a crash can leave a file under two stamps.
      store.delete(from);
    } else {
      // If the former holder's step came first, the next listing shows where the file is.
      store.moveIfThere(from, to);
    }
  }
}
