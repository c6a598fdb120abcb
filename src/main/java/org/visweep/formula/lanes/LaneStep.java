package org.visweep.formula.lanes;

/** A part of a procedure, bound to the registers of one machine. */
@FunctionalInterface
interface LaneStep {
  /** Runs in the lanes of {@code mask}, which is not empty, and returns those that go on. */
  long run(long mask);
}
