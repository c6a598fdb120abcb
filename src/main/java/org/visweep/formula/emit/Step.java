package org.visweep.formula.emit;

/** An instruction that is not arithmetic, bound to one machine. */
@FunctionalInterface
public interface Step {
  /** Runs under the machine's mask. Returns false if it must wait, and then be run again. */
  boolean run();

  /** Says that a {@code lane} has a new run. */
  default void load(int lane) {}
}
