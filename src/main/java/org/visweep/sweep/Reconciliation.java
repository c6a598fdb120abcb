package org.visweep.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.visweep.job.RunList;
import org.visweep.results.Recovery;
import org.visweep.results.Rewriting;
import org.visweep.results.Segment;
import org.visweep.results.SegmentArea;
import org.visweep.results.SegmentContents;
import org.visweep.results.Store;
import org.visweep.solver.Status;

/**
 * Brings a folder in step with a job: each stored run that the job names ends up live, once, under
 * the job's labels, and every other is set aside, once; all in the current format. A segment is
 * only ever deleted after its rows are safe in another, so this can be killed at any moment and
 * begun again.
 */
final class Reconciliation {
  /** The fate of a row that the job does not name; that of one that it names is its number. */
  private static final int ASIDE = RunIndex.ABSENT;

  /** The fate of a second copy, and of a run that is to be solved again. */
  private static final int DROPPED = -2;

  /** The rows of a segment that go to one area, as a new segment. */
  @SuppressWarnings("ArrayRecordComponent") // One number a row; never compared.
  private record Extract(Segment segment, int[] fates, SegmentArea area)
      implements Tasks.Work<Segment> {
    @Override
    public Segment doAt(SweepContext context) throws IOException {
      IntPredicate wanted = row -> area == SegmentArea.LIVE ? fates[row] >= 0 : fates[row] == ASIDE;
      return Rewriting.select(
          context.store(),
          segment,
          wanted,
          row ->
              area == SegmentArea.LIVE
                  ? Optional.of(context.runs().run(fates[row]).labels())
                  : Optional.empty());
    }
  }

  private final RunList runs;
  private final Store store;
  private final Set<Status> retried;

  private final BitSet missing = new BitSet();
  private final StatusCounts stored = new StatusCounts();
  private final List<Extract> extracts = new ArrayList<>();
  private long setAside;

  /** Reconciles the folder; runs whose status is among the {@code retried} count as missing. */
  Reconciliation(RunList runs, Store store, Set<Status> retried, Tasks tasks, Recovery recovery)
      throws IOException {
    this.runs = runs;
    this.store = store;
    this.retried = retried;

    missing.set(0, runs.size());
    List<Tasks.Work<SegmentContents>> reads =
        recovery.segments().stream().map(Reconciliation::read).toList();
    if (reads.isEmpty()) {
      return;
    }
    List<SegmentContents> sound = new ArrayList<>();
    for (SegmentContents contents : tasks.run(reads, SegmentContents.class)) {
      if (contents.damage().isEmpty()) {
        sound.add(contents);
      } else {
        recovery.quarantine(contents);
      }
    }
    RunIndex index = RunIndex.of(runs);

    RunIndex others = new RunIndex(sound.stream().mapToInt(index::countAbsent).sum());
    for (SegmentContents contents : sound) {
      place(contents, index, others);
    }
    List<Segment> made = tasks.run(extracts, Segment.class);
    for (int i = 0; i < made.size(); i++) {
      extracts.get(i).segment().delete(store);
      made.get(i).moveTo(extracts.get(i).area(), store);
    }
  }

  private static Tasks.Work<SegmentContents> read(Segment segment) {
    return context -> SegmentContents.read(context.store(), segment);
  }

  private void place(SegmentContents contents, RunIndex index, RunIndex others) throws IOException {
    int[] fates = new int[contents.size()];
    boolean keepsLabels = true;
    for (int row = 0; row < fates.length; row++) {
      fates[row] = fate(index.numberOf(contents, row), contents, row, others);
      keepsLabels =
          keepsLabels && (fates[row] < 0 || contents.hasLabels(row, runs.run(fates[row]).labels()));
    }
    long live = Arrays.stream(fates).filter(fate -> fate >= 0).count();
    long aside = Arrays.stream(fates).filter(fate -> fate == ASIDE).count();
    setAside += aside;
    Segment segment = contents.segment();
    if (live + aside == 0) {
      segment.delete(store);
    } else if (!contents.isOutdated()
        && (aside == fates.length || (live == fates.length && keepsLabels))) {
      segment.moveTo(live > 0 ? SegmentArea.LIVE : SegmentArea.ASIDE, store);
    } else {
      if (live > 0) {
        extracts.add(new Extract(segment, fates, SegmentArea.LIVE));
      }
      if (aside > 0) {
        extracts.add(new Extract(segment, fates, SegmentArea.ASIDE));
      }
    }
  }

  private int fate(int number, SegmentContents contents, int row, RunIndex others) {
    if (number == RunIndex.ABSENT) {
      return others.addIfAbsent(contents, row) ? ASIDE : DROPPED;
    }
    Status status = contents.status(row);
    if (!missing.get(number) || retried.contains(status)) {
      return DROPPED;
    }
    missing.clear(number);
    stored.add(status);
    return number;
  }

  /** The numbers of the job's runs that the folder lacks. */
  BitSet missing() {
    return missing;
  }

  /** The job's runs that the folder has. */
  StatusCounts stored() {
    return stored;
  }

  /** How many stored runs the job does not name. */
  long setAside() {
    return setAside;
  }
}
