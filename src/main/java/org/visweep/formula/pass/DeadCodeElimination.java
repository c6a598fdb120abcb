package org.visweep.formula.pass;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;

/** Finds arithmetic whose result nobody reads, such as the {@code gap} of a run without a trace. */
final class DeadCodeElimination {
  private final Set<Slot> needed;

  private DeadCodeElimination(List<Instruction> all, Set<Slot> observed) {
    needed = new HashSet<>(observed);
    for (int size = -1; size < needed.size(); ) {
      size = needed.size();
      for (Instruction instruction : all) {
        if (!isDead(instruction)) {
          needed.addAll(instruction.reads());
        }
      }
    }
  }

  private List<Instruction> without(List<Instruction> block) {
    List<Instruction> kept = new ArrayList<>();
    for (Instruction instruction : block) {
      if (!isDead(instruction)) {
        kept.add(instruction.withBlocks(this::without));
      }
    }
    return kept;
  }

  /**
   * The {@code procedure} without the arithmetic that does not affect the {@code observed} slots.
   */
  static Procedure removedFrom(Procedure procedure, Set<Slot> observed) {
    DeadCodeElimination dead = new DeadCodeElimination(procedure.instructions(), observed);
    return procedure.rewritten((block, slots) -> dead.without(block));
  }

  /**
   * A loop's counter must stay, because its check can fail. It is read by the instruction that
   * writes it.
   */
  private boolean isDead(Instruction instruction) {
    return instruction instanceof Instruction.Write write
        && (write instanceof Instruction.Assign || write instanceof Instruction.Pass)
        && !needed.contains(write.target())
        && !write.reads().contains(write.target())
        && write.operands().stream().noneMatch(Expression::mayFail);
  }
}
