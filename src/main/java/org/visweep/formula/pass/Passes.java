package org.visweep.formula.pass;

import java.util.List;
import java.util.Set;
import org.visweep.formula.ir.Fusion;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.runtime.Counts;
import org.visweep.formula.term.Type;

/** Prepares a procedure for the code generator. No pass changes a bit or a count. */
public final class Passes {
  private Passes() {}

  /** The procedure of a {@code method}, with the variables of its {@link Counts}. */
  public static Procedure withCounts(Procedure method) {
    SlotTable slots = SlotTable.after(method.slots());
    Counts.KEYS.forEach(key -> slots.add(key, Type.NUMBER, Slot.Role.VARIABLE));
    return new Procedure(
        slots.all(), method.invariants(), method.setup(), method.iteration(), List.of());
  }

  /**
   * The {@code procedure} after all passes, for a caller who reads only the {@code observed} slots.
   *
   * @param isVectorised whether its loops are for the Vector API
   */
  public static Procedure apply(
      Procedure procedure, Set<Slot> observed, ClosedForms forms, boolean isVectorised) {
    Procedure live = DeadCodeElimination.removedFrom(procedure, observed);
    return ProjectionExpansion.apply(live, forms)
        .rewritten((block, slots) -> RepeatedEvaluations.removedFrom(block))
        .rewritten(SliceExpansion::apply)
        .rewritten(NormExpansion::apply)
        .rewritten(InstructionSplitting::apply)
        .rewritten((block, slots) -> Fusion.of(block, isVectorised));
  }
}
