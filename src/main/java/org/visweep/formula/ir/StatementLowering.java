package org.visweep.formula.ir;

import java.util.ArrayList;
import java.util.List;
import org.visweep.formula.runtime.Scalars;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** Turns checked statements into instructions. Branches and loops stay nested. */
final class StatementLowering {
  private static final Operation TURN =
      new Operation("turn", Operation.Kind.PLAIN, "Scalars.turn(%s)", (a, b, c) -> Scalars.turn(a));

  private final SlotTable slots = new SlotTable();
  private final TermLowering terms = new TermLowering(slots);
  private final List<Slot> turnCounters = new ArrayList<>();

  private StatementLowering() {}

  static Procedure lower(List<Statement> setup, List<Statement> iteration) {
    StatementLowering lowering = new StatementLowering();
    lowering.declare(setup);
    lowering.declare(iteration);
    List<Instruction> once = lowering.section(setup);
    List<Instruction> repeated = lowering.section(iteration);
    return new Procedure(lowering.slots.all(), once, repeated);
  }

  private void declare(List<Statement> block) {
    for (Statement statement : block) {
      if (statement instanceof Statement.Assign assign) {
        slots.variable(assign.variable());
      } else if (statement instanceof Statement.If choice) {
        declare(choice.then());
        declare(choice.otherwise());
      } else if (statement instanceof Statement.While loop) {
        declare(loop.body());
      }
    }
  }

  /** A loop's turns are counted over a whole section, however often it is entered. */
  private List<Instruction> section(List<Statement> statements) {
    int earlier = turnCounters.size();
    List<Instruction> body = block(statements);
    List<Instruction> section = new ArrayList<>();
    for (Slot turns : turnCounters.subList(earlier, turnCounters.size())) {
      section.add(new Instruction.Assign(turns, new Expression.Constant(0)));
    }
    section.addAll(body);
    return section;
  }

  private List<Instruction> block(List<Statement> statements) {
    List<Instruction> block = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Assign assign) {
        terms.assign(slots.variable(assign.variable()), assign.value(), block);
      } else if (statement instanceof Statement.If choice) {
        Expression condition = terms.expression(choice.condition(), block);
        block.add(new Instruction.If(condition, block(choice.then()), block(choice.otherwise())));
      } else if (statement instanceof Statement.While loop) {
        block.add(loop(loop));
      }
    }
    return block;
  }

  private Instruction loop(Statement.While loop) {
    Slot turns = slots.variable(new Term.Name("turns." + (turnCounters.size() + 1), Type.NUMBER));
    turnCounters.add(turns);
    List<Instruction> test = new ArrayList<>();
    Expression condition = terms.expression(loop.condition(), test);
    List<Instruction> body = block(loop.body());
    body.add(
        new Instruction.Assign(turns, new Expression.Apply(TURN, List.of(turns), Type.NUMBER)));
    return new Instruction.While(test, condition, body);
  }
}
