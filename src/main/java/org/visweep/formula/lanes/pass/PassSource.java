package org.visweep.formula.lanes.pass;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;
import org.visweep.formula.runtime.Bound;

/**
 * The code for instructions that neither jump nor call. It names no slot and no length, so the same
 * arithmetic in another method or dimension has the same class.
 *
 * @param views what it reads or writes, in the order in which it takes their blocks
 * @param written the slots among those that it writes
 * @param updated those of them whose earlier values it needs
 * @param lengths those of the vectors that it goes through
 * @param isVectorised whether it works on whole bundles, and cannot fail
 */
public record PassSource(
    Supplier<LanePass> code,
    List<View> views,
    Set<Slot> written,
    Set<Slot> updated,
    List<Integer> lengths,
    List<Bound> bounds,
    boolean isVectorised) {
  /** The source on the Vector API, of instructions that {@link VectorForms#covers}. */
  public static PassSource vectorised(List<Instruction> instructions, Set<Slot> unstored) {
    return BundleWriter.write(instructions, unstored);
  }

  /** The source that takes one lane after another. */
  public static PassSource laneByLane(Instruction.Write instruction) {
    return SingleLaneWriter.write(instruction);
  }
}
