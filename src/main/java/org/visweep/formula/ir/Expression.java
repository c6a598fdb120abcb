package org.visweep.formula.ir;

import java.util.List;
import java.util.Set;
import org.visweep.formula.runtime.IndexBound;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Type;

/**
 * An operand of an instruction: arithmetic on values in memory, which changes nothing. If it is an
 * array, each of its entries needs only the same entry of its operands.
 */
public sealed interface Expression
    permits View, Expression.Constant, Expression.Apply, Expression.Entry, Expression.Bounded {
  /** The type of the value. */
  Type type();

  /** The expressions that this one is made of. */
  List<Expression> operands();

  /** Adds the slots that this reads to {@code slots}. */
  default void addReads(Set<Slot> slots) {
    operands().forEach(operand -> operand.addReads(slots));
  }

  /** Whether it has an index that is known only as it runs, and so may be out of range. */
  default boolean mayFail() {
    return operands().stream().anyMatch(Expression::mayFail);
  }

  /** About how many instructions of the processor an entry takes, with its loads. */
  default int size() {
    int own = this instanceof Apply apply ? apply.operation().size() : 1;
    return own + operands().stream().mapToInt(Expression::size).sum();
  }

  /** An {@code operation}, which is element-wise if any of its {@code operands} is an array. */
  static Expression applied(Operation operation, Expression... operands) {
    Type type = Type.NUMBER;
    for (Expression operand : operands) {
      type = operand.type().isArray() ? operand.type().with(Type.Element.NUMBER) : type;
    }
    return new Apply(operation, List.of(operands), type);
  }

  /** The comparison with this {@code symbol}, as 1 or 0. */
  static Expression compare(Expression left, String symbol, Expression right) {
    return applied(Operation.comparison(symbol), left, right);
  }

  /** {@code then} where a {@code condition} holds, else {@code otherwise}. */
  static Expression where(Expression condition, Expression then, Expression otherwise) {
    return applied(Operation.WHERE, condition, then, otherwise);
  }

  static Expression constant(double value) {
    return new Constant(value);
  }

  default Expression plus(Expression other) {
    return applied(Operation.ADD, this, other);
  }

  default Expression minus(Expression other) {
    return applied(Operation.SUBTRACT, this, other);
  }

  default Expression times(Expression other) {
    return applied(Operation.MULTIPLY, this, other);
  }

  default Expression over(Expression other) {
    return applied(Operation.DIVIDE, this, other);
  }

  /** A number or a boolean. */
  record Constant(double value) implements Expression {
    @Override
    public Type type() {
      return Type.NUMBER;
    }

    @Override
    public List<Expression> operands() {
      return List.of();
    }
  }

  /** An operation on numbers, or on each entry of vectors, over which numbers are broadcast. */
  record Apply(Operation operation, List<Expression> operands, Type type) implements Expression {}

  /** One entry of a dense array, counted from 1 and column by column. The index is in range. */
  record Entry(View array, Expression index) implements Expression {
    @Override
    public Type type() {
      return Type.NUMBER;
    }

    @Override
    public List<Expression> operands() {
      return List.of(array, index);
    }
  }

  /** A number that fails unless it is within a {@code bound}. */
  record Bounded(Expression number, IndexBound bound) implements Expression {
    @Override
    public Type type() {
      return Type.NUMBER;
    }

    @Override
    public List<Expression> operands() {
      return List.of(number);
    }

    @Override
    public boolean mayFail() {
      return true;
    }
  }
}
