package org.visweep.formula.machine;

import org.visweep.formula.runtime.VectorBuffer;

/** {@code F} in each lane. */
@FunctionalInterface
public interface LaneOperator {
  /** For a procedure that never asks. */
  LaneOperator NONE = (points, images, mask, live) -> mask;

  /**
   * Writes the images of the lanes of {@code mask}, and returns the lanes that have met a fault or
   * a NaN. Other {@code live} lanes keep what they have or get their own image, and the rest
   * anything.
   */
  long apply(VectorBuffer points, VectorBuffer images, long mask, long live);
}
