package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;
import org.visweep.job.RunList;
import org.visweep.job.RunSpec;
import org.visweep.results.Recovery;
import org.visweep.results.Segment;
import org.visweep.results.SegmentArea;
import org.visweep.results.SegmentRewriter;
import org.visweep.results.Store;
import org.visweep.results.StoredRuns;
import org.visweep.solver.Status;

/**
 * Makes a folder match a job. Each stored run of the job ends up in the tables once, with the job's
 * labels. Every other run is set aside, once. All end up in the current format.
 *
 * <p>A segment is deleted only after its rows are safe in another, so this can be killed at any
 * moment and started again. Only the executors read rows.
 */
final class Reconciliation {
  /** A new segment, and the job's runs in it. */
  private record Extracted(Segment segment, StatusCounts tally) implements Serializable {}

  /** Rows of the {@code source} that go to an {@code area}, as a new segment. */
  private record Extract(Segment source, SegmentArea area, Tasks.Work<Extracted> work) {}

  private final Store store;
  private final Set<Status> retried;
  private final RoaringBitmap missing = new RoaringBitmap();
  private final StatusCounts stored = new StatusCounts();
  private final List<Extract> extracts = new ArrayList<>();
  private long setAside;

  /** Reconciles the folder; runs whose status is among the {@code retried} count as missing. */
  Reconciliation(RunList runs, Store store, Set<Status> retried, Tasks tasks, Recovery recovery)
      throws IOException {
    this.store = store;
    this.retried = retried;
    missing.add(0L, runs.size());
    List<Tasks.Work<SegmentContents>> reads =
        recovery.segments().stream().map(segment -> SegmentContents.of(segment, retried)).toList();
    List<SegmentContents> sound = new ArrayList<>();
    for (SegmentContents survey : tasks.run(reads, SegmentContents.class)) {
      if (survey.damage().isEmpty()) {
        sound.add(survey);
      } else {
        recovery.quarantine(survey.segment(), survey.damage());
      }
    }
    DuplicateRuns.remove(sound, tasks);
    for (SegmentContents survey : sound) {
      place(survey);
    }
    List<Extracted> made =
        tasks.run(extracts.stream().map(Extract::work).toList(), Extracted.class);
    for (int i = 0; i < made.size(); i++) {
      extracts.get(i).source().delete(store);
      made.get(i).segment().moveTo(extracts.get(i).area(), store);
      stored.add(made.get(i).tally());
    }
  }

  private void place(SegmentContents survey) throws IOException {
    Segment segment = survey.segment();
    RoaringBitmap live = RoaringBitmap.and(survey.runs(), missing);
    RoaringBitmap aside = survey.otherRows();
    missing.andNot(live);
    setAside += aside.getCardinality();
    boolean isAllLive = live.getCardinality() == survey.rows() && !survey.isRelabelled();
    if (live.isEmpty() && aside.isEmpty()) {
      segment.delete(store);
    } else if (!survey.isOutdated() && (isAllLive || aside.getCardinality() == survey.rows())) {
      segment.moveTo(isAllLive ? SegmentArea.LIVE : SegmentArea.ASIDE, store);
      stored.add(survey.tally());
    } else {
      if (!live.isEmpty()) {
        extracts.add(new Extract(segment, SegmentArea.LIVE, runsOf(segment, live, retried)));
      }
      if (!aside.isEmpty()) {
        extracts.add(new Extract(segment, SegmentArea.ASIDE, rowsOf(segment, aside)));
      }
    }
  }

  /** Takes the runs with these {@code numbers} from a {@code segment}, under the job's labels. */
  private static Tasks.Work<Extracted> runsOf(
      Segment segment, RoaringBitmap numbers, Set<Status> retried) {
    return context -> {
      RunList list = context.runs();
      RoaringBitmap left = numbers.clone();
      StatusCounts tally = new StatusCounts();
      IntStream.Builder found = IntStream.builder();
      new StoredRuns(context.store(), segment)
          .headings(
              row -> {
                int number = SegmentContents.find(row, list).map(RunSpec::number).orElse(-1);
                boolean isKept =
                    number >= 0 && !retried.contains(row.status()) && left.checkedRemove(number);
                found.add(isKept ? number : -1);
                if (isKept) {
                  tally.add(row.status());
                }
              });
      int[] byRow = found.build().toArray();
      Segment made =
          SegmentRewriter.select(
              context.store(),
              segment,
              row -> byRow[row] >= 0,
              row -> Optional.of(list.run(byRow[row]).labels()));
      return new Extracted(made, tally);
    };
  }

  /** Takes these {@code rows} from a {@code segment}, as they are. */
  private static Tasks.Work<Extracted> rowsOf(Segment segment, RoaringBitmap rows) {
    return context ->
        new Extracted(
            SegmentRewriter.select(
                context.store(), segment, rows::contains, row -> Optional.empty()),
            new StatusCounts());
  }

  /** The numbers of the job's runs that the folder lacks. */
  RoaringBitmap missing() {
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
