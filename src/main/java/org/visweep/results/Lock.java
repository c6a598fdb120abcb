package org.visweep.results;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FSError;

/**
 * The right to change a results folder, as two empty files. The first is a heartbeat that the
 * holder keeps touching. The second is a token that is never created again. So whoever deletes the
 * token has revoked the lock for good, however long the holder stalls.
 */
public final class Lock implements AutoCloseable {
  static final String FOLDER = "lock";
  static final Duration HEARTBEAT = Duration.ofSeconds(10);

  private final Store store;
  private final LockFile lockFile;
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(Lock::daemon);

  private Lock(Store store, LockFile lockFile) {
    this.store = store;
    this.lockFile = lockFile;
  }

  /** Creates the two files. The caller must then look for other processes' lock files. */
  @SuppressWarnings("FutureReturnValueIgnored") // A beat catches all that it can meet.
  static Lock create(Store store, LockFile lockFile, Duration heartbeat) throws IOException {
    Lock lock = new Lock(store, lockFile);
    lock.touch(lock.token());
    lock.touch(sign(lockFile.name()));
    long millis = heartbeat.toMillis();
    lock.heart.scheduleWithFixedDelay(lock::beat, millis, millis, TimeUnit.MILLISECONDS);
    return lock;
  }

  /**
   * Revokes the locks of these {@code names}, whose holders may only seem dead. Their heartbeat
   * files are deleted last, so that an interrupted takeover is repeated.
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
    return token(lockFile.name());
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
        touch(sign(lockFile.name()));
      }
    } catch (IOException | RuntimeException | FSError | OutOfMemoryError e) {
      // One missed heartbeat does no harm, and a lasting fault stops the sweep when it next writes.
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
    store.delete(sign(lockFile.name()));
  }

  private static Thread daemon(Runnable beat) {
    Thread thread = new Thread(beat, "visweep-lock");
    thread.setDaemon(true);
    return thread;
  }
}
