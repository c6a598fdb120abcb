package org.visweep.formula.ir;

import java.util.ArrayList;
import java.util.List;
import org.visweep.formula.runtime.Scalars;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.Symbolic;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** Turns checked statements into instructions. Branches and loops stay nested. */
final class StatementLowering {
  private static final Operation NEXT_TRIP =
      Operation.of(
          "next_trip", Symbolic.call((a, b, c) -> Scalars.nextTrip(a), Symbolic.Operand.A));
  private static final Expression ZERO = new Expression.Constant(0);
  private static final Expression ONE = new Expression.Constant(1);

  private final SlotTable slots = new SlotTable();
  private final TermLowering terms = new TermLowering(slots, this::block);

  /**
   * The trip counters of each {@code while}, and of each {@code for}, that have yet to be reset.
   */
  private final List<Slot> searches = new ArrayList<>();

  private final List<Slot> countedLoops = new ArrayList<>();
  private int loops;

  private StatementLowering() {}

  static Procedure lower(
      List<Statement> setup, List<Statement> iteration, List<Invariant> invariants) {
    StatementLowering lowering = new StatementLowering();
    Statement.written(setup).forEach(lowering.slots::variable);
    Statement.written(iteration).forEach(lowering.slots::variable);
    List<Instruction> once = lowering.section(setup);
    List<Instruction> repeated = lowering.section(iteration);
    return new Procedure(lowering.slots.all(), invariants, once, repeated, List.of());
  }

  /** A loop's trips are counted over a whole section, however often it is entered. */
  private List<Instruction> section(List<Statement> statements) {
    return resetting(countedLoops, 0, resetting(searches, 0, block(statements)));
  }

  /** The {@code body}, after the {@code counts} from {@code first} on have been set to 0. */
  private static List<Instruction> resetting(List<Slot> counts, int first, List<Instruction> body) {
    List<Slot> own = counts.subList(first, counts.size());
    List<Instruction> all = new ArrayList<>();
    own.forEach(trips -> all.add(new Instruction.Assign(trips, ZERO)));
    own.clear();
    all.addAll(body);
    return all;
  }

  private List<Instruction> block(List<Statement> statements) {
    List<Instruction> block = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Assign assign) {
        terms.assign(slots.written(assign.variable()), assign.value(), block);
      } else if (statement instanceof Statement.SetEntry set) {
        Expression index = terms.expression(set.index(), block);
        block.add(
            new Instruction.SetEntry(
                slots.written(set.variable()), index, terms.expression(set.value(), block)));
      } else if (statement instanceof Statement.Update update) {
        terms.update(slots.written(update.variable()), update.call(), block);
      } else if (statement instanceof Statement.If choice) {
        Expression condition = terms.expression(choice.condition(), block);
        block.add(new Instruction.If(condition, block(choice.then()), block(choice.otherwise())));
      } else if (statement instanceof Statement.While loop) {
        block.add(loop(loop));
      } else if (statement instanceof Statement.For loop) {
        countedLoop(loop, block);
      } else {
        block.add(new Instruction.Break());
      }
    }
    return block;
  }

  private Slot newCount(List<Slot> counts) {
    Slot trips = slots.variable(new Term.Name("trips." + ++loops, Type.NUMBER));
    counts.add(trips);
    return trips;
  }

  private Instruction loop(Statement.While loop) {
    Slot trips = newCount(searches);
    List<Instruction> test = new ArrayList<>();
    Expression condition = terms.expression(loop.condition(), test);
    List<Instruction> body = block(loop.body());
    body.add(new Instruction.Assign(trips, Expression.applied(NEXT_TRIP, trips)));
    return new Instruction.While(test, condition, body);
  }

  /** In each trip of a {@code for}, a {@code while} inside it gets the full limit again. */
  private void countedLoop(Statement.For loop, List<Instruction> block) {
    Slot counter = slots.written(loop.variable());
    Slot wanted = slots.temporary(Type.NUMBER);
    block.add(new Instruction.Assign(wanted, terms.expression(loop.trips(), block)));
    block.add(new Instruction.Assign(counter, ZERO));
    Slot trips = newCount(countedLoops);
    int outer = searches.size();
    List<Instruction> body = resetting(searches, outer, block(loop.body()));
    body.add(
        0,
        new Instruction.Assign(
            trips,
            new Expression.Bounded(Expression.applied(Operation.ADD, trips, ONE), loop.limit())));
    body.add(new Instruction.Assign(counter, Expression.applied(Operation.ADD, counter, ONE)));
    block.add(new Instruction.While(List.of(), Expression.compare(counter, "<", wanted), body));
  }
}
