package org.visweep.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.visweep.job.Result;

/** Passes on results one at a time and by their numbers, in whatever order and thread they end. */
final class InOrder implements Consumer<Result> {
  private final Map<Integer, Result> early = new HashMap<>();
  private Consumer<Result> receiver = result -> {};
  private volatile int next;

  /** Begins a list of runs, which go to this {@code receiver}. */
  synchronized void begin(Consumer<Result> receiver) {
    this.receiver = receiver;
    next = 0;
  }

  @Override
  public synchronized void accept(Result result) {
    early.put(result.run().number(), result);
    for (Result ready = early.remove(next); ready != null; ready = early.remove(next)) {
      receiver.accept(ready);
      next = ready.run().number() + 1;
    }
  }

  /** How many it has passed on. */
  int passed() {
    return next;
  }
}
