package org.visweep.results;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FSError;

/**
 * The right to change a results folder, as two empty files. Others see the first, which the holder
 * keeps touching. The second, the token, is never made again, so whoever deletes it has taken the
 * lock away for good, however long the holder was held up and wherever.
 */
public final class Lock implements AutoCloseable {
  static final String FOLDER = "lock";
  static final Duration HEARTBEAT = Duration.ofSeconds(10);

  private final Store store;
  private final Claim claim;
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(Lock::daemon);

  private Lock(Store store, Claim claim) {
    this.store = store;
    this.claim = claim;
  }

  /** Puts the files down. It is for the caller to look for other claims. */
  @SuppressWarnings("FutureReturnValueIgnored") // A beat catches all that it can meet.
  static Lock putDown(Store store, Claim claim, Duration heartbeat) throws IOException {
    Lock lock = new Lock(store, claim);
    lock.touch(lock.token());
    lock.touch(sign(claim.name()));
    long millis = heartbeat.toMillis();
    lock.heart.scheduleWithFixedDelay(lock::beat, millis, millis, TimeUnit.MILLISECONDS);
    return lock;
  }

  /**
   * Takes the folder from the holders of these {@code names}, who may only seem dead. Their signs
   * go last, so that a takeover which is cut short is done again.
   */
  void takeOverFrom(List<String> names) throws IOException {
    Store held = folder().store();
    for (String name : names) {
      held.delete(token(name));
    }
    Fence.raise(held);
    for (String name : names) {
      held.delete(sign(name));
    }
  }

  /** The folder, in which nothing is deleted or renamed once this lock is lost. */
  public ResultsFolder folder() {
    return new ResultsFolder(store.guardedBy(this));
  }

  /** The file that exists while the lock is held; an executor sees it if it sees the folder. */
  public String token() {
    return token(claim.name());
  }

  private static String token(String name) {
    return FOLDER + "/." + name;
  }

  static String sign(String name) {
    return FOLDER + "/" + name;
  }

  /** Fails if another sweep has taken this one for dead, and now holds the folder. */
  public void verify() throws IOException {
    if (!store.exists(token())) {
      throw new IOException(
          "the lock on " + store + " was lost to another sweep, which took this one for dead");
    }
  }

  private synchronized void beat() {
    try {
      if (!heart.isShutdown() && store.exists(token())) {
        touch(sign(claim.name()));
      }
    } catch (IOException | RuntimeException | FSError | OutOfMemoryError e) {
      // One missed beat does no harm, and a lasting fault stops the sweep when it writes.
    }
  }

  private void touch(String file) throws IOException {
    try {
      store.create(file).close();
    } catch (IOException | FSError e) {
      throw store.cannotWrite(file, e);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    heart.shutdown();
    store.delete(token());
    store.delete(sign(claim.name()));
  }

  private static Thread daemon(Runnable beat) {
    Thread thread = new Thread(beat, "visweep-lock");
    thread.setDaemon(true);
    return thread;
  }
}
