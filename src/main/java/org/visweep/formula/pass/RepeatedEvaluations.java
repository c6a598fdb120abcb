package org.visweep.formula.pass;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.visweep.formula.ir.Instruction;

/** Finds evaluations of {@code F} that are sure to find their result in the cache. */
final class RepeatedEvaluations {
  private RepeatedEvaluations() {}

  /** The {@code block} without those that follow an equal one, with no branch or loop between. */
  static List<Instruction> removedFrom(List<Instruction> block) {
    List<Instruction> kept = new ArrayList<>();
    Set<Instruction> cached = new HashSet<>();
    for (Instruction instruction : block) {
      if (!(instruction instanceof Instruction.Evaluate) || cached.add(instruction)) {
        kept.add(instruction.withBlocks(RepeatedEvaluations::removedFrom));
      }
      if (!instruction.blocks().isEmpty()) {
        cached.clear();
      }
      for (Instruction.Write write : instruction.writes()) {
        cached.removeIf(evaluation -> evaluation.reads().contains(write.target()));
      }
    }
    return kept;
  }
}
