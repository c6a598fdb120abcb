package org.visweep.formula.lanes.pass;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;
import org.visweep.formula.lanes.pass.VectorCode.Value;
import org.visweep.formula.term.Operation;

/**
 * Writes a pass that works on whole bundles. Within an instruction, no value is worked out twice.
 */
final class BundleWriter {
  private static final Expression ZERO = new Expression.Constant(0);

  private final PassOperands operands = new PassOperands();
  private final VectorCode code = new VectorCode();
  private final VectorForms forms = new VectorForms(code);
  private final Set<Slot> unstored;

  // The local variables of the instruction at hand.
  private final Map<Expression, Value> known = new HashMap<>();
  private final Map<View, Integer> blocks = new HashMap<>();
  private final IdentityHashMap<Instruction, Value> folds = new IdentityHashMap<>();
  private int index;

  private BundleWriter(Set<Slot> unstored) {
    this.unstored = unstored;
  }

  /** The {@code unstored} slots are read only inside the instruction that writes them. */
  static PassSource write(List<Instruction> instructions, Set<Slot> unstored) {
    BundleWriter writer = new BundleWriter(unstored);
    for (Instruction instruction : instructions) {
      writer.add(
          instruction instanceof Instruction.Fused fused
              ? fused.parts()
              : List.of((Instruction.Write) instruction));
    }
    byte[] bytecode = writer.code.finish();
    return writer.operands.source(() -> PassClasses.define(bytecode), true);
  }

  private void add(List<Instruction.Write> parts) {
    List<Instruction.Pass> passes = new ArrayList<>();
    for (Instruction.Write part : parts) {
      if (part instanceof Instruction.Pass pass) {
        passes.add(pass);
        prepare(pass);
      }
    }
    if (!passes.isEmpty()) {
      code.loop(operands.sizedLike(passes.get(0).entries()), at -> turn(passes, at));
      known.clear();
    }
    for (Instruction.Write part : parts) {
      if (part instanceof Instruction.Assign assign) {
        store(assign.target(), value(assign.value()), VectorCode.LANE);
      } else if (part instanceof Instruction.Reduce reduce) {
        store(
            reduce.target(),
            code.current(Objects.requireNonNull(folds.get(reduce))),
            VectorCode.LANE);
      } else if (part instanceof Instruction.SetEntry set) {
        Value value = value(set.value());
        code.store(value, read(set.target()), start(set.target()), offset(set.index()));
        operands.write(set.target());
      }
    }
    known.clear();
    blocks.clear();
  }

  /** Fetches before the loop what is the same in all its turns. */
  private void prepare(Instruction.Pass pass) {
    prepare(pass.entries());
    if (pass instanceof Instruction.Reduce reduce) {
      folds.put(reduce, code.number(reduce.first()));
    } else if (!unstored.contains(pass.target())) {
      block(pass.target(), operands.write(pass.target()));
    }
  }

  private void prepare(Expression entries) {
    if (entries.type().isScalar()) {
      value(entries);
    } else if (!(entries instanceof View view)) {
      entries.operands().forEach(this::prepare);
    } else if (!unstored.contains(view)) {
      read(view);
    }
  }

  private void turn(List<Instruction.Pass> passes, int at) {
    index = at;
    for (Instruction.Pass pass : passes) {
      Value entry = value(pass.entries());
      if (pass instanceof Instruction.Reduce reduce) {
        Value fold = Objects.requireNonNull(folds.get(reduce));
        code.assign(fold, forms.apply(reduce.operation(), List.of(code.current(fold), entry)));
      } else {
        store(pass.target(), entry, index);
      }
    }
  }

  private void store(Slot target, Value value, int at) {
    known.keySet().removeIf(expression -> reads(expression, target));
    known.put(target, value);
    if (!unstored.contains(target)) {
      code.store(value, block(target, operands.write(target)), at, 0);
    }
  }

  private static boolean reads(Expression expression, Slot slot) {
    Set<Slot> slots = new HashSet<>();
    expression.addReads(slots);
    return slots.contains(slot);
  }

  /** A number, or the entry of an array in this turn of the loop. */
  private Value value(Expression expression) {
    Value value = known.get(expression);
    if (value == null) {
      value = workOut(expression);
      known.put(expression, value);
    }
    return value;
  }

  private Value workOut(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return code.number(constant.value());
    }
    if (expression instanceof Expression.Apply apply) {
      return apply(apply.operation(), apply.operands());
    }
    if (expression instanceof Expression.Entry entry) {
      return code.load(read(entry.array()), start(entry.array()), offset(entry.index()));
    }
    return code.load(
        read((View) expression), expression.type().isArray() ? index : VectorCode.LANE, 0);
  }

  private Value apply(Operation operation, List<Expression> given) {
    if (operation.equals(Operation.WHERE)
        && given.get(0) instanceof Expression.Apply test
        && VectorForms.isComparison(test.operation())) {
      List<Value> sides = values(test.operands());
      return forms.where(
          sides.get(0), test.operation(), sides.get(1), value(given.get(1)), value(given.get(2)));
    }
    // A product with zero is exact, so fusing it with a sum changes no bit.
    if (operation.equals(Operation.ADD)
        && given.get(1) instanceof Expression.Apply product
        && product.operation().equals(Operation.MULTIPLY)
        && product.operands().get(0).equals(ZERO)) {
      return code.apply("fma", value(product.operands().get(1)), value(ZERO), value(given.get(0)));
    }
    return forms.apply(operation, values(given));
  }

  private List<Value> values(List<Expression> expressions) {
    List<Value> values = new ArrayList<>();
    expressions.forEach(expression -> values.add(value(expression)));
    return values;
  }

  private int read(View view) {
    return block(view, operands.read(view));
  }

  private int block(View view, int position) {
    return blocks.computeIfAbsent(view, unused -> code.block(position));
  }

  private int start(View array) {
    return code.start(operands.sizedLike(array), 0);
  }

  private static int offset(Expression index) {
    return (int) ((Expression.Constant) index).value() - 1;
  }
}
