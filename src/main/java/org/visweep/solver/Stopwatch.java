package org.visweep.solver;

import org.visweep.linalg.Deadline;

/**
 * The clock of a batch: the time that a run would have used if it had been in the batch all along.
 * Concurrent runs share the time evenly. Reading the system clock costs as much as a small
 * iteration, so it is done rarely.
 */
final class Stopwatch {
  /**
   * How long after its time limit an iteration is interrupted, and how long the final measurement
   * may take.
   */
  static final double GRACE_SECONDS = 0.5;

  private static final long NANOS_BETWEEN_READINGS = 1_000_000;
  private static final int LONGEST_STRIDE = 1024;

  private long nanos;
  private long lastReading;

  /** The time of all runs together since a reading was last due. */
  private long sinceDue;

  private int stride = 1;
  private int untilDue = 1;

  /** Goes on after a break, and returns the clock's reading. */
  long start() {
    lastReading = System.nanoTime();
    return lastReading;
  }

  /**
   * Shares the time since the last reading among this many {@code runs}, and returns the reading.
   */
  long read(int runs) {
    long now = System.nanoTime();
    add(now - lastReading, runs);
    lastReading = now;
    return now;
  }

  /** Shares time that was spent elsewhere. */
  void add(long spent, int runs) {
    nanos += spent / runs + 1;
    sinceDue += spent;
  }

  /** The time as of the last reading. */
  long nanos() {
    return nanos;
  }

  /**
   * Whether the clock should be read now; ask once in each iteration. If so, read it and then call
   * {@link #pace}.
   */
  boolean isDue() {
    return --untilDue <= 0 || Deadline.hasPassed();
  }

  void pace() {
    stride =
        sinceDue < NANOS_BETWEEN_READINGS
            ? Math.min(2 * stride, LONGEST_STRIDE)
            : Math.max(stride / 4, 1);
    untilDue = stride;
    sinceDue = 0;
  }
}
