package org.visweep.linalg;

/**
 * When small products move to the Vector API. Loading it and compiling its loops takes some tenths
 * of a second, which a short job never earns back. So they start on plain loops, and move once the
 * process has spent about that long in them. Threads may lose each other's updates, which only
 * delays that.
 */
final class Patience {
  private static final long LIMIT = 400_000_000;

  /** The multiply-adds that have been done in plain loops. */
  private static long spent;

  private static boolean isApiLoaded;

  private Patience() {}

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
