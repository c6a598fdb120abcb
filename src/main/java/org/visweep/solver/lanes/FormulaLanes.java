package org.visweep.solver.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.visweep.formula.PointFormula;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.lanes.LaneMachine;
import org.visweep.formula.lanes.LaneProcedure;
import org.visweep.formula.lanes.SetForm;
import org.visweep.formula.runtime.Surroundings;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.term.Type;
import org.visweep.linalg.lanes.Lanes;
import org.visweep.problem.Operator;
import org.visweep.problem.builtin.FormulaOperator;

/** An operator that is a formula, in a machine of its own. */
final class FormulaLanes implements LaneOperators {
  private final LaneMachine machine;
  private final Optional<Slot> point;
  private final Slot result;
  private final double[] hasNoNaN;
  private final double[] origin;

  private FormulaLanes(Procedure formula, LaneMachine machine, Slot isNumber) {
    this.machine = machine;
    point =
        formula.slots().stream().filter(slot -> slot.name().equals(PointFormula.POINT)).findAny();
    result = formula.slots().get(Procedure.RESULT);
    hasNoNaN = machine.block(isNumber);
    origin = new double[result.type().stored()];
  }

  /**
   * Empty if a part of the {@code formula} is large or takes lanes one by one; plain vectors are
   * then faster.
   */
  static Optional<LaneOperators> of(Procedure formula, int dim, int width) {
    SlotTable slots = SlotTable.after(formula.slots());
    Slot result = formula.slots().get(Procedure.RESULT);
    Slot sum = slots.number();
    Slot isNumber = slots.add("lanes.number", Type.TRUTH, Slot.Role.VARIABLE);
    List<Instruction> checked = new ArrayList<>(formula.iteration());
    checked.add(Instruction.Reduce.sum(sum, result));
    checked.add(new Instruction.Assign(isNumber, Expression.compare(sum, "==", sum)));
    LaneProcedure procedure =
        new LaneProcedure(
            new Procedure(slots.all(), formula.invariants(), List.of(), checked),
            List.of(),
            Set.of(result, isNumber),
            SetForm.OTHER);
    if (!procedure.isVectorised() || !LaneProcedure.isSmall(formula)) {
      return Optional.empty();
    }
    LaneMachine machine =
        new LaneMachine(procedure, dim, width, (points, images, mask, live) -> mask);
    return Optional.of(new FormulaLanes(formula, machine, isNumber));
  }

  @Override
  public void load(int lane, Operator operator) {
    Values values = ((FormulaOperator) operator).data().extend();
    values.put(PointFormula.POINT, origin);
    machine.release(1L << lane);
    machine.load(lane, values, Surroundings.NONE);
  }

  @Override
  public long apply(double[] points, double[] images, long mask, long live) {
    machine.release(~live);
    // Working out whole bundles is less work than sparing some of their lanes.
    long all = Lanes.bundles(mask) & live;
    if (point.isPresent()) {
      Lanes.copy(points, machine.overwrite(point.get(), all), origin.length, all, 0);
    }
    long sound = Lanes.where(hasNoNaN, machine.iterate(all));
    Lanes.copy(machine.block(result), images, origin.length, all, 0);
    return mask & ~sound;
  }
}
