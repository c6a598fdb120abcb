package org.visweep.formula.pass;

import static org.visweep.formula.ir.Expression.applied;
import static org.visweep.formula.ir.Expression.compare;
import static org.visweep.formula.ir.Expression.constant;
import static org.visweep.formula.ir.Expression.where;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.ir.View;
import org.visweep.formula.kernel.VectorKernels;
import org.visweep.formula.runtime.Counts;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Symbolic;
import org.visweep.formula.term.Type;
import org.visweep.set.Cut;

/**
 * Writes the projections and proximal maps that have a closed form as arithmetic, which then shares
 * loops with the rest.
 */
final class ProjectionExpansion {
  private static final Expression ZERO = constant(0);
  private static final Operation CUT_SCALE =
      Operation.of("scale", Symbolic.call((a, b, c) -> Cut.scale(a), Symbolic.Operand.A));

  private final ClosedForms forms;
  private final SlotTable slots;

  private ProjectionExpansion(ClosedForms forms, SlotTable slots) {
    this.forms = forms;
    this.slots = slots;
  }

  /**
   * Outside the monitor, each projection onto the problem's set adds 1 to the count of projections.
   */
  static Procedure apply(Procedure procedure, ClosedForms forms) {
    SlotTable slots = SlotTable.after(procedure.slots());
    ProjectionExpansion pass = new ProjectionExpansion(forms, slots);
    int index = procedure.indexOf(Counts.PROJECTIONS);
    Slot count = index < 0 ? null : procedure.slots().get(index);
    List<Instruction> setup = pass.expand(procedure.setup(), count);
    List<Instruction> iteration = pass.expand(procedure.iteration(), count);
    List<Instruction> monitor = pass.expand(procedure.monitor(), null);
    return new Procedure(slots.all(), procedure.invariants(), setup, iteration, monitor);
  }

  private List<Instruction> expand(List<Instruction> block, @Nullable Slot count) {
    Block out = new Block(slots);
    for (int k = 0; k < block.size(); k++) {
      Instruction instruction = block.get(k);
      if (instruction instanceof Instruction.Halfspace cut
          && k + 1 < block.size()
          && block.get(k + 1) instanceof Instruction.Project project
          && cut.target().role() == Slot.Role.TEMPORARY
          && project.halfspaces().equals(List.of(cut.target()))
          && !project.isWithinSet()) {
        ontoHalfspace(project.point(), cut, project.target(), out);
        k++;
      } else if (!expandsOnSet(instruction, out)) {
        out.add(instruction.withBlocks(inner -> expand(inner, count)));
      } else if (count != null) {
        out.set(count, count.plus(constant(1)));
      }
    }
    return out.instructions();
  }

  private boolean expandsOnSet(Instruction instruction, Block out) {
    if (instruction instanceof Instruction.Project project && project.halfspaces().isEmpty()) {
      forms.set().ifPresent(set -> set.project(project.point(), project.target(), out));
      return forms.set().isPresent();
    }
    if (instruction instanceof Instruction.Call call
        && call.site().kernel().equals(VectorKernels.PROX)
        && forms.penalty().isPresent()) {
      Slot step = out.stored(call.operands().get(1));
      forms.penalty().get().prox((View) call.operands().get(0), step, call.target(), out);
      return true;
    }
    return false;
  }

  /** With the operations of a {@link Cut}, in their order. */
  private static void ontoHalfspace(View v, Instruction.Halfspace cut, Slot target, Block out) {
    Slot slack = out.stored(cut.slack());
    Slot normal = out.stored(cut.normal());
    Slot size = out.sum(applied(Operation.ABSOLUTE, normal));
    Slot squares = out.temporary(Type.NUMBER);
    Slot sum = out.temporary(Type.NUMBER);
    List<Instruction> sums =
        List.of(
            Instruction.Reduce.sum(squares, applied(Operation.SQUARE, normal)),
            Instruction.Reduce.sum(sum, normal.times(v.minus(cut.point()))));
    sums.forEach(out::add);
    // A normal of zeros, which is common, would be rescaled to no effect.
    Expression isTiny =
        compare(squares, "<", constant(Cut.LEAST_SQUARES)).times(compare(size, ">", ZERO));
    out.when(
        isTiny.plus(compare(squares, ">", constant(Cut.MOST_SQUARES))),
        rescaling -> {
          Slot scale = rescaling.stored(applied(CUT_SCALE, rescaling.norm(normal)));
          rescaling.set(slack, slack.times(scale));
          rescaling.set(normal, normal.times(scale));
          sums.forEach(rescaling::add);
        });
    Expression isWhole =
        compare(squares, "==", ZERO).plus(compare(slack, "==", constant(Double.POSITIVE_INFINITY)));
    Slot excess = out.stored(where(isWhole, ZERO, sum.minus(slack)));
    Expression moved = v.plus(applied(Operation.NEGATE, excess).over(squares).times(normal));
    out.set(target, where(compare(excess, "<=", ZERO), v, moved));
  }
}
