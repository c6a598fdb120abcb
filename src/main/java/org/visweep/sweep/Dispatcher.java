package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Keeps every slot of the cluster busy. Each task is a Spark job of its own, so no task waits for
 * another, and Spark returns one receipt for it however often it was tried.
 */
final class Dispatcher<R extends Serializable> {
  private static final long POLL_MILLIS = 100;
  private static final long GRACE_NANOS = 10_000_000_000L;
  private static final int FIRST_CORES = 32;

  /** Work that is cut into tasks as it goes. */
  interface Source<R extends Serializable> {
    /** Whether it has no task to give, until a receipt comes back. */
    boolean isEmpty();

    /** Roughly how many more tasks it will give to this many {@code slots}. */
    int tasksLeft(int slots);

    /**
     * Removes the next task, given that Spark holds {@code width} tasks for this many {@code
     * slots}.
     */
    Tasks.Work<R> take(int slots, int width);

    /** Takes back what a task has left undone. */
    void settle(R receipt);
  }

  /** Takes a task's receipt on the driver's thread. */
  @FunctionalInterface
  interface Receiver<R> {
    void accept(R receipt) throws IOException;
  }

  private final Tasks tasks;
  private final Class<R> type;
  private final ExecutorService waiters = Executors.newCachedThreadPool();
  private final CompletionService<R> receipts = new ExecutorCompletionService<>(waiters);
  private int inFlight;

  /** A dispatcher of tasks whose receipts are of this {@code type}. */
  Dispatcher(Tasks tasks, Class<R> type) {
    this.tasks = tasks;
    this.type = type;
  }

  /** Works through the {@code source}, until it is empty or the sweep {@code mustStop}. */
  void run(Source<R> source, BooleanSupplier mustStop, Receiver<R> receiver)
      throws IOException, InterruptedException {
    try {
      while ((inFlight > 0 || !source.isEmpty()) && !mustStop.getAsBoolean()) {
        fill(source);
        Future<R> done = receipts.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (done != null) {
          inFlight--;
          source.settle(done.get());
          receiver.accept(done.get());
        }
      }
    } catch (ExecutionException e) {
      throw SparkFailures.explain(e);
    } finally {
      stop();
    }
  }

  /**
   * Spark gets one task more than there are slots, so that no slot waits for the driver. Dynamic
   * allocation sizes the cluster by the waiting tasks, so it gets enough of them to more than
   * double the cluster.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands each future back.
  private void fill(Source<R> source) {
    int slots = tasks.slots();
    int shown = Math.min(source.tasksLeft(slots), tasks.toAskFor(2 * slots + FIRST_CORES));
    int width = Math.max(slots, shown);
    for (; inFlight <= width && !source.isEmpty(); inFlight++) {
      Tasks.Work<R> work = source.take(slots, width);
      receipts.submit(() -> tasks.run(List.of(work), type).get(0));
    }
  }

  /** Cancels the tasks in flight, and gives them a moment to commit what they have finished. */
  private void stop() throws InterruptedException {
    waiters.shutdown();
    long start = System.nanoTime();
    while (inFlight > 0 && System.nanoTime() - start < GRACE_NANOS) {
      tasks.cancel();
      Thread.sleep(2 * POLL_MILLIS);
      if (waiters.isTerminated() && !tasks.isBusy()) {
        return;
      }
    }
  }
}
