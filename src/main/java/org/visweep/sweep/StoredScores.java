package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.roaringbitmap.RoaringBitmap;
import org.visweep.job.RunSpec;
import org.visweep.job.grid.Hash;
import org.visweep.job.grid.RunIds;
import org.visweep.job.search.Score;
import org.visweep.job.search.Search;
import org.visweep.job.search.Searches;
import org.visweep.results.Segment;
import org.visweep.results.StoredRuns;
import org.visweep.solver.Status;

/** The scores of the trials that a folder holds, by their tags and then by their runs' ids. */
record StoredScores(Map<Integer, Map<Hash, Score>> byTag) implements Serializable {
  /** Reads the sound {@code segments}, but for the runs that are to be {@code retried}. */
  static StoredScores read(List<Segment> segments, Set<Status> retried, Tasks tasks)
      throws IOException {
    StoredScores all = new StoredScores(new HashMap<>());
    List<Tasks.Work<StoredScores>> reads =
        segments.stream().map(segment -> read(segment, retried)).toList();
    for (StoredScores some : tasks.run(reads, StoredScores.class)) {
      some.byTag.forEach((tag, scores) -> scores.forEach(all.under(tag)::putIfAbsent));
    }
    return all;
  }

  private static Tasks.Work<StoredScores> read(Segment segment, Set<Status> retried) {
    return context -> {
      StoredScores scores = new StoredScores(new HashMap<>());
      StoredRuns stored = new StoredRuns(context.store(), segment);
      if (stored.damage().isEmpty()) {
        stored.trials(
            run -> {
              if (!retried.contains(run.score().status())) {
                scores.under(RunIds.tag(run.configId())).putIfAbsent(run.id(), run.score());
              }
            });
      }
      return scores;
    };
  }

  private Map<Hash, Score> under(int tag) {
    return byTag.computeIfAbsent(tag, unused -> new HashMap<>());
  }

  /** Those that one {@code search} may ask for. */
  StoredScores of(Search search) {
    Map<Hash, Score> scores = byTag.get(search.tag());
    return new StoredScores(scores == null ? Map.of() : Map.of(search.tag(), scores));
  }

  /** Records the runs of a {@code round} that are stored, and returns the numbers of the others. */
  RoaringBitmap recall(Searches.Round round) {
    RoaringBitmap missing = new RoaringBitmap();
    missing.add(0L, round.runs().size());
    for (int number = 0; !byTag.isEmpty() && number < round.runs().size(); number++) {
      RunSpec run = round.runs().run(number);
      Score score = byTag.getOrDefault(RunIds.tag(run.configHash()), Map.of()).get(run.hash());
      if (score != null) {
        round.record(number, score);
        missing.remove(number);
      }
    }
    return missing;
  }
}
