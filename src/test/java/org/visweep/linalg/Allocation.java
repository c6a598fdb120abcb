package org.visweep.linalg;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/**
 * Counts the bytes that an action allocates once it is warm. The first run loads classes, and the
 * Vector API boxes its vectors until the JIT compiler has got to them, so the action is repeated.
 */
public final class Allocation {
  private static final long TIMEOUT_SECONDS = 30;

  private Allocation() {}

  /** The least of as many runs as it takes to find one that allocates nothing. */
  public static long of(Runnable action) {
    return of(action, 1);
  }

  /** The least of as many runs as it takes to find one {@code below} this many bytes. */
  public static long of(Runnable action, long below) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
    long least = Long.MAX_VALUE;
    while (least >= below && System.nanoTime() < deadline) {
      long before = threads.getCurrentThreadAllocatedBytes();
      action.run();
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }
}
