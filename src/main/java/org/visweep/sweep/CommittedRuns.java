package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.visweep.results.Segment;

/**
 * What one task has stored.
 *
 * @param error the first run that ended in {@code error}, described; empty if none did
 * @param warning about the machine that it ran on, or empty
 * @param seconds how long it solved runs
 */
record CommittedRuns(
    List<Segment> segments, StatusCounts tally, String error, String warning, double seconds)
    implements Serializable {
  /** Takes them on the driver's thread. */
  @FunctionalInterface
  interface Receiver {
    void accept(CommittedRuns commits) throws IOException;
  }
}
