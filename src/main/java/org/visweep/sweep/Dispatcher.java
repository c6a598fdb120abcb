package org.visweep.sweep;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.visweep.sweep.deploy.Failures;

/**
 * Keeps every slot of the cluster busy with a slice. Each slice is a Spark job of one task, so no
 * task waits for another, and Spark returns one receipt for it however often it was tried.
 */
final class Dispatcher {
  private static final long POLL_MILLIS = 100;
  private static final long GRACE_NANOS = 10_000_000_000L;
  private static final int FIRST_CORES = 32;

  /** Takes a task's receipt on the driver's thread. */
  @FunctionalInterface
  interface Receiver {
    void accept(Slice.Receipt receipt) throws IOException;
  }

  private final Tasks tasks;
  private final ExecutorService waiters = Executors.newCachedThreadPool();
  private final CompletionService<Slice.Receipt> receipts =
      new ExecutorCompletionService<>(waiters);
  private int inFlight;

  Dispatcher(Tasks tasks) {
    this.tasks = tasks;
  }

  /** Works through the {@code backlog}, until it is empty or the sweep {@code mustStop}. */
  void run(Backlog backlog, BooleanSupplier mustStop, Receiver receiver)
      throws IOException, InterruptedException {
    try {
      while ((inFlight > 0 || !backlog.isEmpty()) && !mustStop.getAsBoolean()) {
        fill(backlog);
        Future<Slice.Receipt> done = receipts.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (done != null) {
          inFlight--;
          backlog.settle(done.get());
          fill(backlog);
          receiver.accept(done.get());
        }
      }
    } catch (ExecutionException e) {
      throw Failures.explain(e);
    } finally {
      stop();
    }
  }

  /**
   * One slice more than there are slots waits in Spark, so that no slot waits for the driver.
   * Dynamic allocation sizes the cluster by the tasks that wait, so it is shown as much of the
   * backlog as lets the cluster more than double.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands each future back.
  private void fill(Backlog backlog) {
    int slots = tasks.slots();
    int shown = Math.min(backlog.slicesLeft(slots), tasks.toAskFor(2 * slots + FIRST_CORES));
    int width = Math.max(slots, shown);
    for (; inFlight <= width && !backlog.isEmpty(); inFlight++) {
      Slice slice = backlog.take(slots, width);
      receipts.submit(() -> tasks.run(List.of(slice), Slice.Receipt.class).get(0));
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
