package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.visweep.input.Plural;
import org.visweep.job.search.Score;
import org.visweep.job.search.Searches;
import org.visweep.results.Segment;
import org.visweep.results.StoredTrials;
import org.visweep.solver.Status;

/**
 * Has the rounds of a job's searches solved. A search always begins anew, but is given the score of
 * each run that the folder holds; so it soon stands where a killed one stood, and needs no state of
 * its own. This only adds segments, and leaves it to the {@link Reconciliation} to tidy up.
 */
final class SearchRounds {
  private record StoredScores(Map<String, Score> byId) implements Serializable {}

  private final Tasks tasks;
  private final Progress progress;
  private final Map<String, Score> stored = new HashMap<>();

  /** Reads the trials among the {@code segments}, but for those that are to be {@code retried}. */
  SearchRounds(Tasks tasks, List<Segment> segments, Set<Status> retried, Progress progress)
      throws IOException {
    this.tasks = tasks;
    this.progress = progress;
    for (StoredScores scores :
        tasks.run(segments.stream().map(SearchRounds::read).toList(), StoredScores.class)) {
      scores
          .byId()
          .forEach(
              (id, score) -> {
                if (!retried.contains(score.status())) {
                  stored.putIfAbsent(id, score);
                }
              });
    }
  }

  private static Tasks.Work<StoredScores> read(Segment segment) {
    return context -> new StoredScores(StoredTrials.read(context.store(), segment));
  }

  /**
   * Goes on until the {@code searches} are over, and returns true; or until it {@code mustStop}.
   */
  boolean run(
      Searches searches, boolean failsFast, BooleanSupplier mustStop, Dispatcher.Receiver receiver)
      throws IOException, InterruptedException {
    progress.tell("Searching: " + Plural.counted(searches.trials(), "trial"));
    progress.begin(Progress.Phase.SEARCHING, searches.trials());
    try {
      Backlog last = null;
      for (Optional<Searches.Round> next = searches.next();
          next.isPresent();
          next = searches.next()) {
        Searches.Round round = next.get();
        BitSet missing = recall(round);
        if (!missing.isEmpty()) {
          tasks.turnTo(round.agenda(), round.runs());
          last = new Backlog(round.runs(), missing, failsFast).atPaceOf(last);
          new Dispatcher(tasks)
              .run(
                  last,
                  mustStop,
                  receipt -> {
                    receiver.accept(receipt);
                    receipt.scores().forEach(round::record);
                  });
        }
        if (mustStop.getAsBoolean()) {
          return false;
        }
        progress.reach(searches.trials() - searches.trialsLeft());
      }
      return true;
    } finally {
      progress.end();
    }
  }

  /** Records the runs of a {@code round} that are stored, and returns the numbers of the others. */
  private BitSet recall(Searches.Round round) {
    BitSet missing = new BitSet();
    for (int number = 0; number < round.runs().size(); number++) {
      Score score = stored.isEmpty() ? null : stored.remove(round.runs().run(number).id());
      if (score == null) {
        missing.set(number);
      } else {
        round.record(number, score);
      }
    }
    return missing;
  }
}
