package org.visweep.results;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.visweep.input.InputException;

/**
 * Acquires a folder's lock. It writes its own lock file and then looks for others, so no atomic
 * operation is needed: of two simultaneous contenders, at least one sees the other.
 *
 * <p>A holder on this machine is alive while its process is. A holder elsewhere is watched until it
 * touches its file, or has been silent for a minute.
 */
final class LockAcquisition {
  private static final long SILENCE_MILLIS = 60_000;
  private static final long SHORTEST_PAUSE_MILLIS = 500;

  /** A lock file's modification time, and when this process first saw that time. */
  private record Sighting(long touched, long nanos) {}

  private final Store store;
  private final String machine;
  private final Consumer<String> progress;
  private final Map<LockFile, Sighting> watched = new HashMap<>();

  LockAcquisition(Store store, String machine, Consumer<String> progress) {
    this.store = store;
    this.machine = machine;
    this.progress = progress;
  }

  /**
   * The lock, whose file is touched every {@code heartbeat}. Refuses if a living process holds it.
   */
  Lock acquire(Duration heartbeat) throws IOException, InterruptedException {
    while (true) {
      LockFile own = LockFile.fresh(machine);
      Lock lock = Lock.create(store, own, heartbeat);
      boolean isWon = false;
      try {
        isWon = win(lock, own);
        if (isWon) {
          return lock;
        }
      } finally {
        if (!isWon) {
          lock.close();
        }
      }
      // A random pause, so that two contenders do not keep colliding.
      Thread.sleep(
          ThreadLocalRandom.current().nextLong(SHORTEST_PAUSE_MILLIS, 3 * SHORTEST_PAUSE_MILLIS));
    }
  }

  private boolean win(Lock lock, LockFile own) throws IOException {
    // The file system's clock is the one that all machines share.
    long now = store.files().getFileStatus(store.path(Lock.sign(own.name()))).getModificationTime();
    List<String> dead = new ArrayList<>();
    boolean mustWait = false;
    for (FileStatus file : store.list(Lock.FOLDER)) {
      String name = file.getPath().getName();
      if (!name.equals(own.name())) {
        Optional<LockFile> other = LockFile.parse(name);
        mustWait |= other.isPresent() && mayLive(other.get(), file.getModificationTime(), now);
        dead.add(name);
      }
    }
    if (!mustWait && !dead.isEmpty()) {
      lock.takeOverFrom(dead);
    }
    return !mustWait;
  }

  /** Whether it is too early to tell. Refuses if the holder is seen to live. */
  private boolean mayLive(LockFile holder, long touched, long now) {
    if (holder.machine().equals(machine)) {
      if (holder.runsHere()) {
        throw inUse(holder);
      }
      return false;
    }
    if (now - touched >= SILENCE_MILLIS) {
      return false;
    }
    if (watched.isEmpty()) {
      progress.accept(
          "%s is locked by %s; waiting up to a minute to see whether it lives ..."
              .formatted(store, holder));
    }
    Sighting first =
        watched.computeIfAbsent(holder, unused -> new Sighting(touched, System.nanoTime()));
    if (first.touched() != touched) {
      throw inUse(holder);
    }
    return Duration.ofNanos(System.nanoTime() - first.nanos()).toMillis() < SILENCE_MILLIS;
  }

  private InputException inUse(LockFile holder) {
    return new InputException(
        "%s is in use by %s; wait for it, or choose another --out".formatted(store, holder));
  }
}
