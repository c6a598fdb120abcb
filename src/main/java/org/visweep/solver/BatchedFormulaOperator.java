package org.visweep.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.PointFormula;
import org.visweep.formula.emit.CodeGenerator;
import org.visweep.formula.emit.LaneOperator;
import org.visweep.formula.emit.Layout;
import org.visweep.formula.emit.Machine;
import org.visweep.formula.emit.Program;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.pass.Block;
import org.visweep.formula.pass.ClosedForms;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.formula.term.Type;
import org.visweep.linalg.Lanes;
import org.visweep.problem.Operator;
import org.visweep.problem.spec.FormulaOperator;

/** An operator that is a formula, evaluated for interleaved runs by a machine of its own. */
final class BatchedFormulaOperator implements LaneOperators {
  private final Program program;
  private final Machine machine;
  private final Optional<Slot> point;
  private final Slot result;
  private final Slot hasNoNaN;
  private final double[] origin;

  /** What takes the point of a lane that is loaded, instead of the caller's. */
  private final VectorBuffer idle;

  private final @Nullable Operator[] operators;

  /** For a {@code formula} whose arrays are small. */
  BatchedFormulaOperator(Procedure formula, int width) {
    SlotTable slots = SlotTable.after(formula.slots());
    point =
        formula.slots().stream().filter(slot -> slot.name().equals(PointFormula.POINT)).findAny();
    result = formula.slots().get(Procedure.RESULT);
    hasNoNaN = slots.add("operator.defined", Type.BOOLEAN, Slot.Role.VARIABLE);
    Block checked = new Block(slots);
    withoutCopies(formula.iteration()).forEach(checked::add);
    Slot sum = checked.sum(result);
    checked.set(hasNoNaN, Expression.compare(sum, "==", sum));
    program =
        CodeGenerator.compile(
            new Procedure(
                slots.all(), formula.invariants(), List.of(), checked.instructions(), List.of()),
            Set.of(result, hasNoNaN),
            ClosedForms.NONE,
            Layout.INTERLEAVED);
    machine = program.interleaved(width, LaneOperator.NONE);
    origin = new double[result.type().stored()];
    idle = new VectorBuffer(Lanes.block(width, origin.length));
    operators = new Operator[width];
  }

  /** No variable may go on sharing the caller's buffers. */
  private static List<Instruction> withoutCopies(List<Instruction> block) {
    return block.stream()
        .map(
            one ->
                one instanceof Instruction.Copy copy && copy.target().type().isVector()
                    ? new Instruction.Fill(copy.target(), copy.source())
                    : one.withBlocks(BatchedFormulaOperator::withoutCopies))
        .toList();
  }

  @Override
  public void load(int lane, Operator operator) {
    if (operators[lane] == operator && (machine.live() >>> lane & 1) != 0) {
      return;
    }
    Values values = ((FormulaOperator) operator).data().extend();
    values.put(PointFormula.POINT, origin);
    point.ifPresent(slot -> machine.bind(slot, idle));
    machine.release(1L << lane);
    machine.load(lane, Machine.Context.of(program.inputs(values), EffectContext.NONE));
    operators[lane] = operator;
  }

  @Override
  public long apply(VectorBuffer points, VectorBuffer images, long mask, long live) {
    // Computing whole bundles is cheaper than masking out some of their lanes.
    long all = Lanes.bundles(mask) & live & machine.live();
    if (point.isPresent()) {
      machine.bind(point.get(), points.alias());
    }
    machine.bind(result, images.alias());
    machine.beginIteration(all);
    machine.resume();
    // A lane that has dropped out of this machine may have lost the image that it had.
    return (mask & ~machine.where(machine.place(hasNoNaN))) | (live & ~machine.live());
  }
}
