package org.visweep.formula.emit;

import org.visweep.formula.ir.Procedure;
import org.visweep.linalg.Lanes;

/** How the runs of a machine lie in memory. No layout changes a bit. */
public enum Layout {
  /** One run, on plain vectors. It can pause, so that several machines share a large product. */
  SINGLE,
  /** Up to 64 runs, one in each of the {@link Lanes} of the vector registers. */
  INTERLEAVED;

  private static final int MOST_ENTRIES = 2048;

  /** The offset of a slot's number among a machine's numbers, for the first lane. */
  public int place(int index) {
    // The padding of one cache line keeps the numbers of a narrow batch from mapping to only a few
    // cache sets.
    return this == SINGLE ? index : index * (Lanes.MOST + 8);
  }

  /**
   * Whether each lane can have its own copy of all the arrays that a {@code procedure} works on.
   */
  public static boolean isSmall(Procedure procedure) {
    return procedure.instructions().stream()
        .flatMap(instruction -> Program.heldBy(instruction).stream())
        .allMatch(slot -> slot.type().size() <= MOST_ENTRIES);
  }
}
