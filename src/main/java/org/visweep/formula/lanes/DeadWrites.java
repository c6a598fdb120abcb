package org.visweep.formula.lanes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;

/** Finds arithmetic whose result nobody reads, such as the {@code gap} of a run without a trace. */
final class DeadWrites {
  private final Set<Slot> needed;

  /** For a procedure with these {@code instructions}, whose caller reads the {@code observed}. */
  DeadWrites(List<Instruction> instructions, Set<Slot> observed) {
    needed = new HashSet<>(observed);
    List<Instruction> all = Instruction.within(instructions);
    for (int size = -1; size < needed.size(); ) {
      size = needed.size();
      for (Instruction instruction : all) {
        if (!isDead(instruction)) {
          needed.addAll(instruction.reads());
        }
      }
    }
  }

  /** The {@code block} without it. */
  List<Instruction> without(List<Instruction> block) {
    List<Instruction> kept = new ArrayList<>();
    for (Instruction instruction : block) {
      if (!isDead(instruction)) {
        kept.add(instruction.withBlocks(this::without));
      }
    }
    return kept;
  }

  /** A count of turns, which can fail, is read by the very instruction that writes it. */
  private boolean isDead(Instruction instruction) {
    return instruction instanceof Instruction.Write write
        && (write instanceof Instruction.Assign || write instanceof Instruction.Pass)
        && !needed.contains(write.target())
        && !write.reads().contains(write.target())
        && write.operands().stream().noneMatch(Expression::mayFail);
  }
}
