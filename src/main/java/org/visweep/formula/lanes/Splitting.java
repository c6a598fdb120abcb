package org.visweep.formula.lanes;

import static org.visweep.formula.ir.Expression.applied;
import static org.visweep.formula.ir.Expression.compare;

import java.util.ArrayList;
import java.util.List;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Instruction.Assign;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.ir.View;
import org.visweep.formula.lanes.pass.VectorForms;
import org.visweep.formula.term.Operation;
import org.visweep.linalg.VectorMath;

/**
 * Takes instructions apart, so that passes do all arithmetic and as much of it as can be is
 * vectorised. Afterwards a condition, and a number that a kernel or a half-space is given, is a
 * slot.
 */
final class Splitting {
  /** Of an expression. The JIT compiler gives up on a pass of several times this size. */
  private static final int MAX_SIZE = 32;

  private final SlotTable slots;
  private final List<Instruction> done = new ArrayList<>();

  private Splitting(SlotTable slots) {
    this.slots = slots;
  }

  static List<Instruction> split(List<Instruction> block, SlotTable slots) {
    Splitting splitting = new Splitting(slots);
    block.forEach(splitting::add);
    return splitting.done;
  }

  private void add(Instruction instruction) {
    if (instruction instanceof Instruction.If choice) {
      Slot truth = truth(choice.condition());
      done.add(
          new Instruction.If(truth, split(choice.then(), slots), split(choice.otherwise(), slots)));
    } else if (instruction instanceof Instruction.While loop) {
      Splitting test = new Splitting(slots);
      loop.test().forEach(test::add);
      Slot truth = test.truth(loop.condition());
      done.add(new Instruction.While(test.done, truth, split(loop.body(), slots)));
    } else if (instruction instanceof Instruction.Norm norm) {
      addNorm(norm.target(), simplified(norm.entries()), norm.weight());
    } else {
      done.add(simplified(instruction));
    }
  }

  private Instruction simplified(Instruction instruction) {
    if (instruction instanceof Assign assign) {
      return new Assign(assign.target(), simplified(assign.value()));
    }
    if (instruction instanceof Instruction.SetEntry set) {
      return new Instruction.SetEntry(set.target(), set.index(), simplified(set.value()));
    }
    if (instruction instanceof Instruction.Fill fill) {
      return new Instruction.Fill(fill.target(), simplified(fill.entries()));
    }
    if (instruction instanceof Instruction.Reduce fold) {
      Expression entries = simplified(fold.entries());
      return new Instruction.Reduce(fold.target(), fold.operation(), fold.first(), entries);
    }
    if (instruction instanceof Instruction.Call call) {
      List<Expression> operands = call.operands().stream().<Expression>map(this::stored).toList();
      return new Instruction.Call(call.target(), call.site(), operands, call.isPartial());
    }
    return instruction instanceof Instruction.Halfspace cut
        ? new Instruction.Halfspace(cut.target(), cut.normal(), cut.point(), stored(cut.slack()))
        : instruction;
  }

  /**
   * An {@code expression} without its parts that are large, and the numbers in an array that cannot
   * be vectorised. Those are worked out before.
   */
  private Expression simplified(Expression expression) {
    boolean isLarge = VectorForms.size(List.of(expression)) > MAX_SIZE;
    boolean isMixed = expression.type().isArray() && !VectorForms.covers(expression);
    if (!(expression instanceof Expression.Apply apply) || !(isLarge || isMixed)) {
      return expression;
    }
    List<Expression> operands = new ArrayList<>();
    for (Expression operand : apply.operands()) {
      Expression simple = simplified(operand);
      boolean standsApart =
          (isLarge && VectorForms.size(List.of(simple)) > MAX_SIZE / 2)
              || (isMixed && simple.type().isScalar() && !VectorForms.covers(simple));
      operands.add(
          standsApart && !(simple instanceof Expression.Constant) ? stored(simple) : simple);
    }
    return new Expression.Apply(apply.operation(), operands, apply.type());
  }

  /** Only lanes whose squares leave the range take the norm's second, slower pass. */
  private void addNorm(Slot target, Expression entries, double weight) {
    Instruction.Norm whole = new Instruction.Norm(target, entries, weight);
    if (!VectorForms.covers(entries)) {
      done.add(whole);
      return;
    }
    Slot result = whole.reads().contains(target) ? slots.number() : target;
    Slot squares = slots.number();
    Expression weighted =
        weight == 1
            ? squares
            : applied(Operation.MULTIPLY, new Expression.Constant(weight), squares);
    done.add(Instruction.Reduce.sum(squares, applied(Operation.SQUARE, entries)));
    done.add(new Assign(result, applied(Operation.SQRT, weighted)));
    // A sum that is NaN is neither, and its norm is NaN either way.
    Expression isOutOfRange =
        applied(
            Operation.ADD,
            compare(squares, "<=", new Expression.Constant(VectorMath.LEAST_SQUARES)),
            compare(squares, ">=", new Expression.Constant(VectorMath.MOST_SQUARES)));
    List<Instruction> again = List.of(new Instruction.Norm(result, entries, weight));
    done.add(new Instruction.If(stored(isOutOfRange), again, List.of()));
    if (!result.equals(target)) {
      done.add(new Assign(target, result));
    }
  }

  /** A slot that is 1 where the {@code condition} holds, and else 0. */
  private Slot truth(Expression condition) {
    boolean isTruth =
        condition instanceof Expression.Apply apply
            && apply.operation().kind() == Operation.Kind.COMPARISON;
    return (Slot)
        stored(isTruth ? condition : compare(condition, "!=", new Expression.Constant(0)));
  }

  private View stored(Expression operand) {
    if (operand instanceof View view) {
      return view;
    }
    Expression value = simplified(operand);
    Slot slot = slots.temporary(operand.type());
    done.add(slot.type().isArray() ? new Instruction.Fill(slot, value) : new Assign(slot, value));
    return slot;
  }
}
