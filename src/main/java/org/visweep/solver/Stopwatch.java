package org.visweep.solver;

import org.visweep.linalg.Deadline;

/**
 * The time of a run that has been in a pool all along; runs that are there together share the time
 * evenly. Reading the clock costs as much as a small iteration, so it is done seldom.
 */
final class Stopwatch {
  /**
   * How long after its limit an iteration is broken off, and how long the last measuring may take.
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

  /** Shares the time since the last reading among so many {@code runs}, and returns the reading. */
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

  /** To be asked once an iteration. If so, the caller must read it and then call {@link #pace}. */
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
