package org.visweep.formula.interpret;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;
import org.visweep.formula.runtime.Scalars;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.formula.term.Operation;
import org.visweep.set.Cut;

/** The values in the slots of one interpreted run, and of the expressions over them. */
final class Frame {
  private final Values inputs;
  private final @Nullable Precision precision;
  private final double[] numbers;
  private final @Nullable VectorBuffer[] vectors;
  private final @Nullable Cut[] halfspaces;

  /** Inputs that are one array get one buffer, so that F is paid for once. */
  private final IdentityHashMap<double[], VectorBuffer> given = new IdentityHashMap<>(2);

  Frame(int slots, Values inputs, @Nullable Precision precision) {
    this.inputs = inputs;
    this.precision = precision;
    numbers = new double[slots];
    Arrays.fill(numbers, Double.NaN);
    vectors = new VectorBuffer[slots];
    halfspaces = new Cut[slots];
  }

  void put(Slot slot, double number) {
    numbers[slot.index()] = number;
  }

  void put(Slot slot, VectorBuffer vector) {
    vectors[slot.index()] = vector;
  }

  void put(Slot slot, Cut halfspace) {
    halfspaces[slot.index()] = halfspace;
  }

  Cut halfspace(Slot slot) {
    return Objects.requireNonNull(halfspaces[slot.index()]);
  }

  VectorBuffer buffer(View view) {
    if (view instanceof View.Image image) {
      return buffer(image.point()).image();
    }
    Slot slot = (Slot) view;
    return slot.role() == Slot.Role.INPUT
        ? given.computeIfAbsent(inputs.vector(slot.name()), VectorBuffer::new)
        : Objects.requireNonNull(vectors[slot.index()]);
  }

  double number(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return constant.value();
    }
    if (expression instanceof Slot slot) {
      return slot.role() == Slot.Role.INPUT ? inputs.number(slot.name()) : numbers[slot.index()];
    }
    if (expression instanceof Expression.Entry entry) {
      return Scalars.entry(buffer(entry.vector()).values(), number(entry.index()));
    }
    Operation operation = ((Expression.Apply) expression).operation();
    List<Expression> operands = expression.operands();
    double a = number(operands.get(0));
    double b = operands.size() > 1 ? number(operands.get(1)) : a;
    double c = operands.size() > 2 ? number(operands.get(2)) : a;
    double result = operation.rule().apply(a, b, c);
    if (precision != null) {
      precision.observe(operation, a, b, result);
    }
    return result;
  }

  /** The entries of a vector, which are a view's own or else new; a number has one. */
  double[] entries(Expression expression) {
    if (expression.type().isScalar()) {
      return new double[] {number(expression)};
    }
    if (expression instanceof View view) {
      return buffer(view).values();
    }
    Operation.Rule rule = ((Expression.Apply) expression).operation().rule();
    List<Expression> operands = expression.operands();
    double[] a = entries(operands.get(0));
    double[] b = operands.size() > 1 ? entries(operands.get(1)) : a;
    double[] c = operands.size() > 2 ? entries(operands.get(2)) : a;
    double[] result = new double[expression.type().rows()];
    Arrays.setAll(result, i -> rule.apply(a[i % a.length], b[i % b.length], c[i % c.length]));
    return result;
  }
}
