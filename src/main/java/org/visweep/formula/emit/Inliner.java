package org.visweep.formula.emit;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Primitive;
import org.visweep.formula.term.Symbolic;

/** Writes operations out from their definitions. */
final class Inliner {
  /** A value in a pass. A constant or a boolean is given a register only when it needs one. */
  sealed interface Value permits Constant, Comparison, Target.Local {}

  record Constant(double number) implements Value {}

  record Comparison(Primitive test, Target.Local left, Target.Local right) implements Value {}

  private static final Constant ZERO = new Constant(0);
  private static final Constant ONE = new Constant(1);

  private final Target target;
  private final PassParameters parameters;
  private final Map<Value, Target.Local> locals = new HashMap<>();

  Inliner(Target target, PassParameters parameters) {
    this.target = target;
    this.parameters = parameters;
  }

  /** Lets go of the registers that it has filled. */
  void forget() {
    locals.clear();
  }

  Value apply(Operation operation, List<Value> operands) {
    IdentityHashMap<Symbolic, Value> values = new IdentityHashMap<>();
    Value last = ZERO;
    for (Symbolic step : operation.steps()) {
      List<Value> parts = step.parts().stream().map(values::get).toList();
      last =
          step instanceof Symbolic.Operand operand
              ? operands.get(operand.position())
              : apply(step, parts);
      values.put(step, last);
    }
    return last;
  }

  private Value apply(Symbolic step, List<Value> parts) {
    if (step instanceof Symbolic.Constant constant) {
      return new Constant(constant.value());
    }
    if (step instanceof Symbolic.Called call) {
      return target.call(
          parameters.local(new Parameter.JavaCode(call.code())),
          local(parts.get(0)),
          local(parts.get(1)),
          locals(parts.subList(2, parts.size())));
    }
    Primitive primitive = ((Symbolic.Applied) step).primitive();
    if (primitive.isComparison()) {
      return new Comparison(primitive, local(parts.get(0)), local(parts.get(1)));
    }
    return primitive == Primitive.WHERE
        ? where(parts.get(0), parts.get(1), parts.get(2))
        : target.apply(primitive, locals(parts));
  }

  private Target.Local where(Value condition, Value then, Value otherwise) {
    Comparison truth =
        condition instanceof Comparison comparison
            ? comparison
            : new Comparison(Primitive.UNEQUAL, local(condition), local(ZERO));
    return target.where(truth.test(), truth.left(), truth.right(), local(then), local(otherwise));
  }

  private List<Target.Local> locals(List<Value> values) {
    return values.stream().map(this::local).toList();
  }

  /** A {@code value} in a local variable. */
  Target.Local local(Value value) {
    Target.Local local = value instanceof Target.Local ready ? ready : locals.get(value);
    if (local == null) {
      local =
          value instanceof Constant constant
              ? target.constant(constant.number())
              : where(value, ONE, ZERO);
      locals.put(value, local);
    }
    return local;
  }
}
