package org.visweep.sweep;

import java.io.Serializable;
import java.util.Optional;
import java.util.Set;
import org.roaringbitmap.RoaringBitmap;
import org.visweep.job.RunList;
import org.visweep.job.RunSpec;
import org.visweep.results.Segment;
import org.visweep.results.StoredRuns;
import org.visweep.solver.Status;

/**
 * Which of the job's runs a segment holds. Consecutive runs are stored together, so the compressed
 * sets take far less than a bit for each run.
 *
 * @param damage what is wrong with it, naming the file; empty if it is sound
 * @param runs the numbers of the job's runs that it holds, apart from those to be solved again
 * @param tally those runs by their statuses
 * @param otherRows the rows that the job does not name
 * @param isOutdated whether its files are of an older format
 * @param isRelabelled whether the job has other labels for one of those runs
 */
record SegmentContents(
    Segment segment,
    String damage,
    int rows,
    RoaringBitmap runs,
    StatusCounts tally,
    RoaringBitmap otherRows,
    boolean isOutdated,
    boolean isRelabelled)
    implements Serializable {

  /** The work of scanning a {@code segment}, in which the {@code retried} runs do not count. */
  static Tasks.Work<SegmentContents> of(Segment segment, Set<Status> retried) {
    return context -> {
      StoredRuns stored = new StoredRuns(context.store(), segment);
      Rows found = new Rows(context.runs(), retried);
      Optional<String> damage = stored.damage();
      if (damage.isEmpty()) {
        stored.headings(found::add);
      }
      found.runs.runOptimize();
      found.others.runOptimize();
      return new SegmentContents(
          segment,
          damage.orElse(""),
          found.count,
          found.runs,
          found.tally,
          found.others,
          found.isOutdated,
          found.isRelabelled);
    };
  }

  /** The run of a {@code list} that a stored {@code row} is, if any. */
  static Optional<RunSpec> find(StoredRuns.Heading row, RunList list) {
    return list.lookUp(row.configId(), row.seed()).filter(run -> run.hash().equals(row.id()));
  }

  private static final class Rows {
    private final RunList list;
    private final Set<Status> retried;
    private final RoaringBitmap runs = new RoaringBitmap();
    private final RoaringBitmap others = new RoaringBitmap();
    private final StatusCounts tally = new StatusCounts();
    private int count;
    private boolean isOutdated;
    private boolean isRelabelled;

    Rows(RunList list, Set<Status> retried) {
      this.list = list;
      this.retried = retried;
    }

    void add(StoredRuns.Heading row) {
      Optional<RunSpec> run = find(row, list);
      if (run.isEmpty()) {
        others.add(count);
      } else if (!retried.contains(row.status()) && runs.checkedAdd(run.get().number())) {
        tally.add(row.status());
        isRelabelled = isRelabelled || !row.labels().equals(run.get().labels());
      }
      isOutdated |= row.isOutdated();
      count++;
    }
  }
}
