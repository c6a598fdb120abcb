package org.visweep.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.visweep.input.Release;
import org.visweep.job.Job;
import org.visweep.results.SegmentContents;

/** Finds the runs of older releases that a sweep must not reuse, and says why. */
final class Staleness {
  private final Job job;
  private final IdentityHashMap<SegmentContents, Map<Integer, Correction>> stale =
      new IdentityHashMap<>();

  /** The segments of older releases with runs that the job does not name. */
  private final List<SegmentContents> unnamed = new ArrayList<>();

  Staleness(Job job) {
    this.job = job;
  }

  /** Has the executors look at each of the {@code segments} that an older release wrote. */
  void review(List<SegmentContents> segments, RunIndex index, Tasks tasks) throws IOException {
    List<SegmentContents> reviewed = new ArrayList<>();
    List<CorrectionReview> reviews = new ArrayList<>();
    for (SegmentContents contents : segments) {
      if (contents.hasRunsBefore(Release.latest())) {
        int[] numbers =
            IntStream.range(0, contents.size()).map(row -> index.numberOf(contents, row)).toArray();
        long named = Arrays.stream(numbers).filter(number -> number != RunIndex.ABSENT).count();
        if (named < numbers.length) {
          unnamed.add(contents);
        }
        if (named > 0) {
          reviewed.add(contents);
          reviews.add(new CorrectionReview(contents.segment(), numbers));
        }
      }
    }
    List<CorrectionReview.Findings> findings = tasks.run(reviews, CorrectionReview.Findings.class);
    for (int i = 0; i < findings.size(); i++) {
      stale.put(reviewed.get(i), findings.get(i).stale());
    }
  }

  boolean isStale(SegmentContents contents, int row) {
    return stale.getOrDefault(contents, Map.of()).containsKey(row);
  }

  /**
   * A line for each correction that has runs solved again, under the same ids or under new ones.
   */
  List<String> reasons() {
    Map<Correction, Integer> counts = new EnumMap<>(Correction.class);
    stale
        .values()
        .forEach(rows -> rows.values().forEach(reason -> counts.merge(reason, 1, Integer::sum)));
    List<String> lines = new ArrayList<>();
    counts.forEach(
        (correction, count) ->
            lines.add(
                "%s solved again: %s"
                    .formatted(
                        count == 1 ? "1 stored run is" : count + " stored runs are", correction)));
    job.source()
        .files()
        .reading()
        .misreadings()
        .forEach(
            (misreading, place) -> {
              if (unnamed.stream().anyMatch(old -> old.hasRunsBefore(misreading.correctedIn()))) {
                lines.add(
                    "%s: %s; runs stored then are set aside and solved again"
                        .formatted(place, misreading));
              }
            });
    return lines;
  }
}
