package org.visweep.formula.emit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Symbolic;

/** The parameters of a pass, and the local variables that they arrive in. */
final class PassParameters {
  private final Set<Slot> unstored;
  private final int first;
  private final List<Parameter> all = new ArrayList<>();
  private final Map<Slot, Parameter> written = new LinkedHashMap<>();

  /** Those of some {@code instructions}, from the local variable {@code first} on. */
  PassParameters(List<Instruction> instructions, Set<Slot> unstored, int first) {
    this.unstored = unstored;
    this.first = first;
    instructions.forEach(instruction -> instruction.writes().forEach(this::collect));
    // All inputs are fetched before any output. Of the slots that share a buffer, the one that is
    // written last then keeps it.
    all.addAll(written.values());
  }

  private void collect(Instruction.Write write) {
    write.operands().forEach(this::collect);
    Slot target = write.target();
    if (write.trips() > 0) {
      add(new Parameter.Length(write.trips()));
    }
    if (write instanceof Instruction.Move move && move.readsPart()) {
      add(new Parameter.Skipped(move, true));
    }
    if (write instanceof Instruction.Move move && move.writesPart()) {
      add(new Parameter.Skipped(move, false));
    }
    if (write instanceof Instruction.Reduce fold) {
      collect(fold.operation());
    }
    if (unstored.contains(target)) {
      return;
    }
    if (target.type().isScalar()) {
      add(new Parameter.Place(target));
    } else {
      add(new Parameter.Length(target.type().stored()));
      boolean isPartial =
          write instanceof Instruction.SetEntry
              || (write instanceof Instruction.Move move && move.keepsRest());
      written.putIfAbsent(target, new Parameter.Written(target, isPartial));
    }
  }

  private void collect(Expression expression) {
    if (unstored.contains(expression)) {
      return;
    }
    if (expression instanceof Slot slot && slot.type().isScalar()) {
      add(new Parameter.Place(slot));
    } else if (expression instanceof View view) {
      add(new Parameter.Length(view.type().stored()));
      if (!(view instanceof Slot slot && written.containsKey(slot))) {
        add(new Parameter.Read(view));
      }
    } else {
      expression.operands().forEach(this::collect);
      if (expression instanceof Expression.Apply apply) {
        collect(apply.operation());
      }
    }
  }

  private void collect(Operation operation) {
    for (Symbolic step : operation.steps()) {
      if (step instanceof Symbolic.Called call) {
        add(new Parameter.JavaCode(call.code()));
      }
    }
  }

  private void add(Parameter parameter) {
    if (!all.contains(parameter)) {
      all.add(parameter);
    }
  }

  List<Parameter> all() {
    return all;
  }

  /** The local variable of a {@code parameter}. */
  int local(Parameter parameter) {
    return first + all.indexOf(parameter);
  }

  /** That of the entries of a {@code slot} that is written. */
  int written(Slot slot) {
    return local(Objects.requireNonNull(written.get(slot)));
  }

  /** That of the length of an {@code array}. */
  int length(Expression array) {
    return local(new Parameter.Length(array.type().stored()));
  }
}
