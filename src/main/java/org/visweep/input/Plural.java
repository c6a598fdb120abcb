package org.visweep.input;

/** Counts in messages. */
public final class Plural {
  private Plural() {}

  /** Such as {@code 1 run} and {@code 1200 runs}. */
  public static String counted(long count, String noun) {
    return count + " " + of(noun, count);
  }

  /** The form of a regular {@code noun} that goes with {@code count}. */
  public static String of(String noun, long count) {
    return count == 1 ? noun : noun + (noun.endsWith("ch") ? "es" : "s");
  }
}
