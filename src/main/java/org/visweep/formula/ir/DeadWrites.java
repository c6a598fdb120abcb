package org.visweep.formula.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds arithmetic whose result nobody reads, such as the {@code gap} of a run without a trace. */
public final class DeadWrites {
  private final Set<Slot> needed;

  /** For a procedure with these {@code instructions}, whose caller reads the {@code observed}. */
  public DeadWrites(List<Instruction> instructions, Set<Slot> observed) {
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
  public List<Instruction> without(List<Instruction> block) {
    List<Instruction> kept = new ArrayList<>();
    for (Instruction instruction : block) {
      if (!isDead(instruction)) {
        kept.add(instruction.withBlocks(this::without));
      }
    }
    return kept;
  }

  /** The {@code procedure} without what no one needs who reads only the {@code observed} slots. */
  public static Procedure removedFrom(Procedure procedure, Set<Slot> observed) {
    List<Instruction> all = new ArrayList<>(procedure.setup());
    all.addAll(procedure.iteration());
    DeadWrites dead = new DeadWrites(all, observed);
    return new Procedure(
        procedure.slots(),
        procedure.invariants(),
        dead.without(procedure.setup()),
        dead.without(procedure.iteration()));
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
