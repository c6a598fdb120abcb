package org.visweep.linalg;

/**
 * Decides when small products switch to the Vector API. Loading it and its JIT warm-up take some
 * tenths of a second, which a short job never earns back. So products start on plain loops, and
 * switch once the process has spent about that long in them. Threads may lose each other's updates,
 * which only delays the switch.
 */
final class VectorApiWarmup {
  private static final long LIMIT = 400_000_000;

  /** The multiply-adds that have been done in plain loops. */
  private static long spent;

  private static boolean isApiLoaded;

  private VectorApiWarmup() {}

  static void spend(long work) {
    spent += work;
  }

  static boolean isOver() {
    return spent >= LIMIT;
  }

  static void noteApiLoaded() {
    isApiLoaded = true;
  }

  /** Whether other work has already paid for loading the API. */
  static boolean isApiLoaded() {
    return isApiLoaded;
  }
}
