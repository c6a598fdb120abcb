package org.visweep.formula.emit;

import org.visweep.formula.runtime.VectorBuffer;

/** {@code F} in each lane. */
@FunctionalInterface
public interface LaneOperator {
  /** For a procedure that never asks. */
  LaneOperator NONE = (points, images, mask, live) -> mask;

  /**
   * Writes the images of the lanes in {@code mask}, and returns the lanes that met a fault or a
   * NaN. Any other {@code live} lane either keeps its value or gets its own correct image. The
   * remaining lanes may get anything.
   */
  long apply(VectorBuffer points, VectorBuffer images, long mask, long live);
}
