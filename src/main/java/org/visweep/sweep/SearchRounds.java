package org.visweep.sweep;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;
import org.visweep.job.search.Searches;

/**
 * Has the rounds of a job's searches solved. Each search runs inside a task, unless its rounds are
 * long and slots would be idle; then the driver spreads each round over all slots.
 *
 * <p>A search always begins anew, but is given the score of each run that the folder holds; so it
 * soon stands where a killed one stood, and stores no state of its own. This only adds segments,
 * and leaves it to the {@link Reconciliation} to tidy up.
 */
final class SearchRounds {
  private final Searches searches;
  private final StoredScores stored;
  private final Tasks tasks;
  private final boolean failsFast;
  private final BooleanSupplier mustStop;
  private final Commits.Receiver receiver;
  private @Nullable Backlog lastRound;
  private double roundSeconds;

  SearchRounds(
      Searches searches,
      StoredScores stored,
      Tasks tasks,
      boolean failsFast,
      BooleanSupplier mustStop,
      Commits.Receiver receiver) {
    this.searches = searches;
    this.stored = stored;
    this.tasks = tasks;
    this.failsFast = failsFast;
    this.mustStop = mustStop;
    this.receiver = receiver;
  }

  /** Goes on until the searches are over, and returns true; or until it must stop. */
  boolean run() throws IOException, InterruptedException {
    // Nothing is known of the first round, which has the most runs and no caps.
    boolean spreads = searches.unfinished().size() < tasks.slotsInReach();
    while (!mustStop.getAsBoolean()) {
      int unfinished = searches.unfinished().size();
      if (unfinished == 0) {
        return true;
      }
      if (spreads) {
        spreadRound();
        spreads = roundSeconds > unfinished * SearchQueue.LONG_ROUND_SECONDS / 2;
      } else {
        new Dispatcher<>(tasks, SearchTask.Receipt.class)
            .run(
                new SearchQueue(searches, stored, failsFast, tasks::slotsInReach),
                mustStop,
                receipt -> receiver.accept(receipt.commits()));
        spreads = true;
      }
    }
    return false;
  }

  /** Solves the next round that the folder does not hold. */
  private void spreadRound() throws IOException, InterruptedException {
    roundSeconds = 0;
    for (Optional<Searches.Round> next = searches.next();
        next.isPresent();
        next = searches.next()) {
      Searches.Round round = next.get();
      RoaringBitmap missing = stored.recall(round);
      if (!missing.isEmpty()) {
        tasks.turnTo(round.agenda(), round.runs());
        lastRound = new Backlog(round.runs(), missing, failsFast).atPaceOf(lastRound);
        new Dispatcher<>(tasks, Slice.Receipt.class)
            .run(
                lastRound,
                mustStop,
                receipt -> {
                  receiver.accept(receipt.commits());
                  receipt.scores().forEach(round::record);
                  roundSeconds += receipt.commits().seconds();
                });
        return;
      }
    }
  }
}
