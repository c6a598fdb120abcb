package org.visweep.sweep;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;
import org.visweep.job.search.Searches;

/**
 * Gets the rounds of a job's searches solved. Each search runs inside a task, unless its rounds are
 * long and slots would be idle. In that case the driver spreads each round over all slots.
 *
 * <p>A search stores no state. It always starts from the beginning, and takes the score of each
 * stored run from the folder, so it quickly catches up with one that was killed. This only adds
 * segments, and leaves the tidying up to {@link Reconciliation}.
 */
final class SearchRounds {
  private final Searches searches;
  private final StoredScores stored;
  private final Tasks tasks;
  private final boolean failsFast;
  private final BooleanSupplier mustStop;
  private final CommittedRuns.Receiver receiver;
  private @Nullable Backlog lastRound;
  private double roundSeconds;

  SearchRounds(
      Searches searches,
      StoredScores stored,
      Tasks tasks,
      boolean failsFast,
      BooleanSupplier mustStop,
      CommittedRuns.Receiver receiver) {
    this.searches = searches;
    this.stored = stored;
    this.tasks = tasks;
    this.failsFast = failsFast;
    this.mustStop = mustStop;
    this.receiver = receiver;
  }

  /** Goes on until the searches are over, and returns true; or until it must stop. */
  boolean run() throws IOException, InterruptedException {
    // The first round has the most runs and no caps, so it says nothing about the length of later
    // ones.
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
        tasks.turnTo(round.selection(), round.runs());
        lastRound = new Backlog(round.runs(), missing, failsFast).atPaceOf(lastRound);
        new Dispatcher<>(tasks, TaskSlice.Receipt.class)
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
