package org.visweep.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntSupplier;
import org.visweep.job.search.Search;
import org.visweep.job.search.Searches;

/** The searches that no task has. Each gets one in turn, so that all end at about the same time. */
final class SearchQueue implements Dispatcher.Source<SearchTask.Receipt> {
  /** A round that takes one core longer than this gains from being spread over idle ones. */
  static final double LONG_ROUND_SECONDS = 1;

  private final Searches searches;
  private final StoredScores stored;
  private final boolean failsFast;
  private final IntSupplier slotsInReach;
  private final Deque<Search> waiting;
  private final long start = System.nanoTime();
  private int unfinished;
  private boolean isWorthSpreading;

  /** The queue of the unfinished {@code searches}, which it keeps up to date. */
  SearchQueue(Searches searches, StoredScores stored, boolean failsFast, IntSupplier slotsInReach) {
    this.slotsInReach = slotsInReach;
    this.searches = searches;
    this.stored = stored;
    this.failsFast = failsFast;
    waiting = new ArrayDeque<>(searches.unfinished());
    unfinished = waiting.size();
  }

  /** It also gives no further task once rounds are long and slots are idle. */
  @Override
  public boolean isEmpty() {
    return waiting.isEmpty() || isWorthSpreading;
  }

  @Override
  public int tasksLeft(int slots) {
    return unfinished;
  }

  @Override
  public SearchTask take(int slots, int width) {
    Search search = waiting.remove();
    return new SearchTask(search, stored.of(search), Backlog.taskSeconds(slots, start), failsFast);
  }

  @Override
  public void settle(SearchTask.Receipt receipt) {
    searches.put(receipt.search());
    if (receipt.search().isOver()) {
      unfinished--;
    } else {
      waiting.add(receipt.search());
      isWorthSpreading |=
          unfinished < slotsInReach.getAsInt()
              && receipt.commits().seconds() > LONG_ROUND_SECONDS * receipt.rounds();
    }
  }
}
