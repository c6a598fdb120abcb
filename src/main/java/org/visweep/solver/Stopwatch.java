package org.visweep.solver;

import org.visweep.linalg.Deadline;

/** A run's own time. Reading the clock costs as much as a small iteration, so it is done seldom. */
final class Stopwatch {
  private static final long NANOS_BETWEEN_READINGS = 1_000_000;
  private static final int LONGEST_STRIDE = 1024;

  /**
   * How long after its limit an iteration is broken off, and how long the last measuring may take.
   */
  static final double GRACE_SECONDS = 0.5;

  private final double limit;
  private long banked;
  private long startedAt;
  private boolean isRunning;
  private long lastReading;
  private int stride = 1;
  private int untilReading = 1;

  Stopwatch(double limitSeconds) {
    this.limit = limitSeconds;
  }

  void start() {
    startedAt = System.nanoTime();
    isRunning = true;
    Deadline.set(startedAt, Math.max(0, limit - banked * 1e-9) + GRACE_SECONDS);
  }

  void stop() {
    banked = nanos();
    isRunning = false;
    Deadline.clear();
  }

  /** Adds the run's share of work that was done for many. */
  void add(long nanos) {
    banked += nanos;
  }

  /** The time so far. */
  double seconds() {
    return nanos() * 1e-9;
  }

  /** To be asked once an iteration. */
  boolean isPastLimit() {
    if (--untilReading > 0) {
      return hasBankedTooMuch();
    }
    Faults.stopIfInterrupted();
    long now = nanos();
    stride =
        now - lastReading < NANOS_BETWEEN_READINGS
            ? Math.min(2 * stride, LONGEST_STRIDE)
            : Math.max(stride / 4, 1);
    untilReading = stride;
    lastReading = now;
    return now * 1e-9 > limit;
  }

  boolean hasBankedTooMuch() {
    return banked * 1e-9 > limit;
  }

  private long nanos() {
    return isRunning ? banked + System.nanoTime() - startedAt : banked;
  }
}
