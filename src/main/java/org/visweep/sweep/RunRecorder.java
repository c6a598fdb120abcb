package org.visweep.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.visweep.job.MemoryEstimate;
import org.visweep.job.Result;
import org.visweep.job.RunSpec;
import org.visweep.results.RunRow;
import org.visweep.results.Segment;
import org.visweep.results.SegmentWriter;
import org.visweep.results.Store;
import org.visweep.solver.Recording;
import org.visweep.solver.Status;

/**
 * Stores one task's finished runs. A second thread commits them when they have waited long enough,
 * or when the task is cancelled, since the task's own thread may be deep in a long run by then.
 */
final class RunRecorder implements AutoCloseable {
  private static final long COMMIT_NANOS = 40_000_000_000L;
  private static final long POLL_MILLIS = 100;

  /**
   * A permit for each MB of this process's heap. Tasks wait if their instances do not fit at the
   * same time.
   */
  private static final int HEAP = (int) (Runtime.getRuntime().maxMemory() >> 20);

  private static final Semaphore MEMORY = new Semaphore(HEAP, true);

  /** A task's work while it has a recorder. */
  @FunctionalInterface
  interface Solving<R> {
    R solve(RunRecorder recorder) throws IOException;
  }

  private final long start = System.nanoTime();
  private final Store store;
  private final Recording recording;
  private final List<Segment> segments = new ArrayList<>();
  private final StatusCounts tally = new StatusCounts();
  private final Thread solver = Thread.currentThread();
  private @Nullable SegmentWriter writer;
  private @Nullable IOException failure;
  private long lastCommit = System.nanoTime();
  private String error = "";
  private boolean isClosed;

  /** Does a task's {@code solving}, once there is memory for it. */
  static <R> R during(SweepContext context, Solving<R> solving)
      throws IOException, InterruptedException {
    if (!context.seesFolder()) {
      throw new IOException(
          "an executor cannot see " + context.store() + "; use an --out that all machines share");
    }
    int memory = (int) Math.min(HEAP, MemoryEstimate.forEachThread(context.job()) >> 20);
    MEMORY.acquire(memory);
    try (RunRecorder recorder = new RunRecorder(context)) {
      return solving.solve(recorder);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      MEMORY.release(memory);
    }
  }

  private RunRecorder(SweepContext task) {
    store = task.store();
    recording = task.job().protocol().recording();
    Thread keeper = new Thread(() -> keep(task), "visweep-commit");
    keeper.setDaemon(true);
    keeper.start();
  }

  synchronized void add(Result result) {
    try {
      requireSound();
      if (writer == null) {
        writer = new SegmentWriter(store);
      }
      writer.add(RunRow.of(result, recording));
    } catch (IOException e) {
      // A run may be half written, so this segment must never be committed.
      writer = null;
      throw new UncheckedIOException(e);
    }
    tally.add(result.outcome().status());
    if (error.isEmpty() && result.outcome().status() == Status.ERROR) {
      RunSpec run = result.run();
      error =
          "%s on %s, seed %s (run %s): %s"
              .formatted(
                  run.configuration().label(),
                  run.problem().label(),
                  run.seed(),
                  run.id(),
                  result.outcome().message());
    }
  }

  /** Commits what is left, and returns all that the task has stored. */
  synchronized CommittedRuns finish() throws IOException {
    requireSound();
    commit();
    return new CommittedRuns(
        List.copyOf(segments), tally, error, FusedMultiplyAdd.warning().orElse(""), seconds());
  }

  /** Whether a run has ended in {@code error}. */
  boolean hasError() {
    return !error.isEmpty();
  }

  /** The time since it was opened. */
  double seconds() {
    return (System.nanoTime() - start) * 1e-9;
  }

  private void requireSound() throws IOException {
    if (failure != null) {
      throw failure;
    }
    if (isClosed) {
      throw new CancellationException("the sweep was stopped");
    }
  }

  private void commit() throws IOException {
    SegmentWriter full = writer;
    writer = null;
    if (full != null) {
      segments.add(full.commit());
      lastCommit = System.nanoTime();
    }
  }

  private synchronized void keep(SweepContext task) {
    try {
      while (!isClosed && !task.isCancelled()) {
        wait(POLL_MILLIS);
        if (!isClosed && System.nanoTime() - lastCommit > COMMIT_NANOS) {
          commit();
        }
      }
      if (!isClosed) {
        commit();
        isClosed = true;
        solver.interrupt();
      }
    } catch (IOException e) {
      failure = e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public synchronized void close() {
    isClosed = true;
    notifyAll();
  }
}
