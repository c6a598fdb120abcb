package org.visweep.formula.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.visweep.formula.term.Term;

/**
 * Turns terms into instructions, which it adds to a block. Pointwise arithmetic stays one
 * expression; what needs a whole vector, or has an effect, is worked out before it, left to right.
 */
final class TermLowering {
  /** Janino recurses deeply over an expression, so a deeper one is cut into several. */
  private static final int MAX_DEPTH = 24;

  private final SlotTable slots;

  /** Where the value of each {@link Term.Let} so far stands. */
  private final Map<String, View> bound = new HashMap<>();

  TermLowering(SlotTable slots) {
    this.slots = slots;
  }

  /** Only a statement that is a plain copy passes a cached {@code F} on. */
  void assign(Slot variable, Term value, List<Instruction> block) {
    if (value instanceof Term.Name name && !name.type().isScalar()) {
      block.add(new Instruction.Copy(variable, slots.of(name)));
    } else {
      store(variable, value, block);
    }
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
          view(entry.vector(), block), expression(entry.index(), depth + 1, block));
    }
    return view(term, block);
  }

  private View view(Term term, List<Instruction> block) {
    if (term instanceof Term.Name name) {
      View value = bound.get(name.key());
      return value != null ? value : slots.of(name);
    }
    if (term instanceof Term.Let let) {
      return view(body(let, block), block);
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

  private Term body(Term.Let let, List<Instruction> block) {
    bound.put(let.name().key(), view(let.value(), block));
    return let.body();
  }

  /** Works {@code term} out into {@code target}, which it may read. */
  private void store(Slot target, Term term, List<Instruction> block) {
    if (term instanceof Term.Let let) {
      store(target, body(let, block), block);
    } else if (term instanceof Term.Choice choice) {
      choose(target, choice, block);
    } else if (term instanceof Term.Reduction fold) {
      Expression entries = expression(fold.vector(), block);
      block.add(new Instruction.Reduce(target, fold.operation(), fold.first(), entries));
    } else if (term instanceof Term.Norm norm) {
      block.add(new Instruction.Norm(target, expression(norm.vector(), block), norm.weight()));
    } else if (term instanceof Term.Listing list && target.role() == Slot.Role.TEMPORARY) {
      for (int i = 0; i < list.operands().size(); i++) {
        Expression value = expression(list.operands().get(i), block);
        block.add(new Instruction.SetEntry(target, i + 1, value));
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
    } else if (term.type().isVector()) {
      block.add(new Instruction.Fill(target, expression(term, block)));
    } else if (term.type().isScalar()) {
      block.add(new Instruction.Assign(target, expression(term, block)));
    } else {
      throw new IllegalArgumentException(term.type() + " cannot be stored");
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
    Slot matrix = slots.of(product.factor().matrix());
    boolean isTransposed = product.factor().isTransposed();
    View vector = view(product.vector(), block);
    apart(target, result -> new Instruction.Multiply(result, matrix, isTransposed, vector), block);
  }

  private void call(Slot target, Term.KernelCall call, List<Instruction> block) {
    List<Expression> arguments = new ArrayList<>();
    for (Term argument : call.operands()) {
      arguments.add(
          argument.type().isScalar() ? expression(argument, block) : view(argument, block));
    }
    apart(
        target,
        result -> new Instruction.Call(result, call.name(), call.kernel(), arguments),
        block);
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
