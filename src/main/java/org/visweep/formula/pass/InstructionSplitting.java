package org.visweep.formula.pass;

import java.util.ArrayList;
import java.util.List;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.ir.View;
import org.visweep.formula.runtime.IndexBound;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Symbolic;

/**
 * Takes instructions apart, so that passes of moderate size do all arithmetic. Afterwards a
 * condition is a slot that holds 1 or 0, and a number that a kernel or a half-space takes is a
 * slot.
 */
final class InstructionSplitting {
  /**
   * The largest size of an expression. The JIT compiler gives up on a pass of several times this
   * size.
   */
  private static final int MAX_SIZE = 48;

  private final SlotTable slots;
  private final Block out;

  private InstructionSplitting(SlotTable slots) {
    this.slots = slots;
    out = new Block(slots);
  }

  static List<Instruction> apply(List<Instruction> block, SlotTable slots) {
    InstructionSplitting pass = new InstructionSplitting(slots);
    block.forEach(pass::add);
    return pass.out.instructions();
  }

  private void add(Instruction instruction) {
    if (instruction instanceof Instruction.If choice) {
      Slot truth = truth(choice.condition());
      out.add(
          new Instruction.If(truth, apply(choice.then(), slots), apply(choice.otherwise(), slots)));
    } else if (instruction instanceof Instruction.While loop) {
      InstructionSplitting test = new InstructionSplitting(slots);
      loop.test().forEach(test::add);
      Slot truth = test.truth(loop.condition());
      out.add(new Instruction.While(test.out.instructions(), truth, apply(loop.body(), slots)));
    } else {
      out.add(simplified(instruction));
    }
  }

  private Instruction simplified(Instruction instruction) {
    if (instruction instanceof Instruction.Assign assign) {
      return new Instruction.Assign(assign.target(), simplified(assign.value()));
    }
    if (instruction instanceof Instruction.SetEntry set) {
      return new Instruction.SetEntry(
          set.target(), simplified(set.index()), simplified(set.value()));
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

  /** An {@code expression} without its large parts and its checks, which are computed before. */
  private Expression simplified(Expression expression) {
    if (expression instanceof Expression.Bounded bounded) {
      IndexBound bound = bounded.bound();
      Operation check =
          Operation.of("within", Symbolic.call((a, b, c) -> bound.check(a), Symbolic.Operand.A));
      return out.stored(Expression.applied(check, simplified(bounded.number())));
    }
    if (expression instanceof Expression.Entry entry) {
      return new Expression.Entry(entry.array(), simplified(entry.index()));
    }
    if (!(expression instanceof Expression.Apply apply)) {
      return expression;
    }
    List<Expression> operands = new ArrayList<>(apply.operands());
    operands.replaceAll(this::simplified);
    if (apply.operation().size() + operands.stream().mapToInt(Expression::size).sum() > MAX_SIZE) {
      operands.replaceAll(operand -> operand.size() > MAX_SIZE / 4 ? out.stored(operand) : operand);
    }
    return new Expression.Apply(apply.operation(), operands, apply.type());
  }

  private Slot truth(Expression condition) {
    boolean isBoolean =
        condition instanceof Expression.Apply apply
            && apply.operation().kind() == Operation.Kind.COMPARISON;
    return (Slot)
        stored(isBoolean ? condition : Expression.compare(condition, "!=", Expression.constant(0)));
  }

  private View stored(Expression operand) {
    Expression value = simplified(operand);
    return value instanceof View view ? view : out.stored(value);
  }
}
