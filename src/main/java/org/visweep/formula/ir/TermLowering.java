package org.visweep.formula.ir;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/**
 * Turns terms into instructions, which it adds to a block. Element-wise arithmetic stays one
 * expression. Anything that needs a whole vector, or has an effect, is computed before it, from
 * left to right.
 */
final class TermLowering {
  /** The passes recurse over an expression, so a deeper one is cut into several. */
  private static final int MAX_DEPTH = 24;

  private final SlotTable slots;
  private final Function<List<Statement>, List<Instruction>> statements;

  TermLowering(SlotTable slots, Function<List<Statement>, List<Instruction>> statements) {
    this.slots = slots;
    this.statements = statements;
  }

  /** Only a statement that is a plain copy passes a cached {@code F} on. */
  void assign(Slot variable, Term value, List<Instruction> block) {
    if (value instanceof Term.Name name
        && !name.type().isScalar()
        && slots.read(name) instanceof Slot source
        && source.role() != Slot.Role.TEMPORARY) {
      block.add(new Instruction.Copy(variable, source));
    } else {
      store(variable, value, block);
    }
  }

  /** Lets a kernel write a part of {@code variable}, from copies of what it reads of that. */
  void update(Slot variable, Term.KernelCall call, List<Instruction> block) {
    List<Expression> arguments = arguments(call, block);
    for (int i = 0; i < arguments.size(); i++) {
      Set<Slot> reads = new HashSet<>();
      arguments.get(i).addReads(reads);
      if (reads.contains(variable) && arguments.get(i).type().isArray()) {
        Slot copy = slots.temporary(arguments.get(i).type());
        block.add(new Instruction.Fill(copy, arguments.get(i)));
        arguments.set(i, copy);
      }
    }
    block.add(new Instruction.Call(variable, call.site(), arguments, true));
  }

  Expression expression(Term term, List<Instruction> block) {
    return expression(term, 0, block);
  }

  private Expression expression(Term term, int depth, List<Instruction> block) {
    if (term instanceof Term.Constant constant) {
      return new Expression.Constant(constant.value());
    }
    if (term instanceof Term.Pointwise pointwise && depth < MAX_DEPTH) {
      List<Expression> operands = new ArrayList<>();
      for (Term operand : pointwise.operands()) {
        operands.add(expression(operand, depth + 1, block));
      }
      return new Expression.Apply(pointwise.operation(), operands, term.type());
    }
    if (term instanceof Term.Entry entry && depth < MAX_DEPTH) {
      return new Expression.Entry(
          operand(entry.array(), block), expression(entry.index(), depth + 1, block));
    }
    if (term instanceof Term.Bounded bounded && depth < MAX_DEPTH) {
      return new Expression.Bounded(
          expression(bounded.number(), depth + 1, block), bounded.bound());
    }
    return view(term, block);
  }

  /**
   * A view of an array whose entries alone matter, so that a vector in another shape is not copied.
   */
  private View operand(Term term, List<Instruction> block) {
    if (term instanceof Term.Pointwise same && same.operation().equals(Operation.SAME)) {
      Type inner = same.operands().get(0).type();
      if (inner.isVector()) {
        return operand(same.operands().get(0), block);
      }
    }
    return view(term, block);
  }

  private View view(Term term, List<Instruction> block) {
    if (term instanceof Term.Name name) {
      return slots.read(name);
    }
    if (term instanceof Term.Let || term instanceof Term.Block) {
      return view(body(term, block), block);
    }
    if (term instanceof Term.Evaluation evaluation) {
      View point = view(evaluation.point(), block);
      block.add(new Instruction.Evaluate(point));
      return new View.Image(point);
    }
    Slot result = slots.temporary(term.type());
    store(result, term, block);
    return result;
  }

  /**
   * Adds what comes before the value of a {@link Term.Let} or {@link Term.Block}, and gives that.
   */
  private Term body(Term term, List<Instruction> block) {
    if (term instanceof Term.Let let) {
      slots.bind(let.name(), view(let.value(), block));
      return let.body();
    }
    Term.Block script = (Term.Block) term;
    slots.declare(script.variables());
    block.addAll(statements.apply(script.body()));
    return script.value();
  }

  /** Computes {@code term} into {@code target}, which it may read. */
  private void store(Slot target, Term term, List<Instruction> block) {
    if (term instanceof Term.Let || term instanceof Term.Block) {
      store(target, body(term, block), block);
    } else if (term instanceof Term.Choice choice) {
      choose(target, choice, block);
    } else if (term instanceof Term.Reduction fold) {
      Expression entries = expression(fold.array(), block);
      block.add(new Instruction.Reduce(target, fold.operation(), fold.first(), entries));
    } else if (term instanceof Term.Norm norm) {
      block.add(new Instruction.Norm(target, expression(norm.array(), block), norm.weight()));
    } else if (term instanceof Term.Listing list && target.role() == Slot.Role.TEMPORARY) {
      for (int i = 0; i < list.operands().size(); i++) {
        Expression value = expression(list.operands().get(i), block);
        block.add(new Instruction.SetEntry(target, new Expression.Constant(i + 1), value));
      }
    } else if (term instanceof Term.Product product) {
      multiply(target, product, block);
    } else if (term instanceof Term.KernelCall call) {
      call(target, call, block);
    } else if (term instanceof Term.Halfspace halfspace) {
      View normal = view(halfspace.normal(), block);
      View point = view(halfspace.point(), block);
      Expression slack = expression(halfspace.slack(), block);
      block.add(new Instruction.Halfspace(target, normal, point, slack));
    } else if (term instanceof Term.Projection projection) {
      project(target, projection, block);
    } else if (term.type().isArray()) {
      block.add(new Instruction.Fill(target, expression(term, block)));
    } else if (term.type().isScalar()) {
      block.add(new Instruction.Assign(target, expression(term, block)));
    } else {
      block.add(new Instruction.Copy(target, (Slot) view(term, block)));
    }
  }

  private void choose(Slot target, Term.Choice choice, List<Instruction> block) {
    Expression condition = expression(choice.condition(), block);
    List<Instruction> then = new ArrayList<>();
    store(target, choice.then(), then);
    List<Instruction> otherwise = new ArrayList<>();
    store(target, choice.otherwise(), otherwise);
    block.add(new Instruction.If(condition, then, otherwise));
  }

  private void multiply(Slot target, Term.Product product, List<Instruction> block) {
    Slot matrix = (Slot) view(product.matrix(), block);
    View vector = operand(product.vector(), block);
    apart(
        target,
        result -> new Instruction.Multiply(result, matrix, product.isTransposed(), vector),
        block);
  }

  private void call(Slot target, Term.KernelCall call, List<Instruction> block) {
    List<Expression> arguments = arguments(call, block);
    apart(target, result -> new Instruction.Call(result, call.site(), arguments, false), block);
  }

  /** A named set is not passed as an argument; the kernel finds it among the inputs. */
  private List<Expression> arguments(Term.KernelCall call, List<Instruction> block) {
    List<Expression> arguments = new ArrayList<>();
    for (Term argument : call.operands()) {
      if (argument.type().isValue()) {
        arguments.add(
            argument.type().isScalar() ? expression(argument, block) : operand(argument, block));
      }
    }
    return arguments;
  }

  private void project(Slot target, Term.Projection projection, List<Instruction> block) {
    View point = view(projection.point(), block);
    List<Slot> halfspaces = new ArrayList<>();
    for (Term halfspace : projection.halfspaces()) {
      halfspaces.add((Slot) view(halfspace, block));
    }
    apart(
        target,
        result -> new Instruction.Project(result, point, halfspaces, projection.isWithinSet()),
        block);
  }

  /** Adds an instruction that must not read what it writes, by way of a temporary if it would. */
  private void apart(Slot target, Function<Slot, Instruction> writing, List<Instruction> block) {
    Instruction direct = writing.apply(target);
    if (direct.reads().contains(target)) {
      Slot result = slots.temporary(target.type());
      block.add(writing.apply(result));
      block.add(new Instruction.Fill(target, result));
    } else {
      block.add(direct);
    }
  }
}
