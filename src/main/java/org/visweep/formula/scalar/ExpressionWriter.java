package org.visweep.formula.scalar;

import java.util.function.Function;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;

/** Writes Java for expressions. */
public record ExpressionWriter(Registers registers) {
  /** Java for a number or a truth. */
  String number(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return literal(constant.value());
    }
    if (expression instanceof Expression.Apply apply) {
      return apply(apply, this::number);
    }
    if (expression instanceof Expression.Entry entry) {
      return entry.index() instanceof Expression.Constant index
          ? values(entry.array()) + "[" + ((int) index.value() - 1) + "]"
          : values(entry.array()) + "[(int) " + number(entry.index()) + " - 1]";
    }
    if (expression instanceof Expression.Bounded bounded) {
      return registers.of(bounded.bound()) + ".check(" + number(bounded.number()) + ")";
    }
    return registers.of((Slot) expression);
  }

  /** Java for the buffer of a vector. */
  String buffer(View view) {
    return view instanceof View.Image image
        ? buffer(image.point()) + ".image()"
        : registers.of((Slot) view);
  }

  /** Java for the array of a vector, to be read. */
  String values(View view) {
    return buffer(view) + ".values()";
  }

  /** Java for an operation, whose operands are written by {@code operand}, left to right. */
  public static String apply(Expression.Apply apply, Function<Expression, String> operand) {
    return apply.operation().java().formatted(apply.operands().stream().map(operand).toArray());
  }

  /** Java for a number, with its very bits. */
  public static String literal(double value) {
    boolean isPlain =
        Math.abs(value) < 1e15 && (Math.abs(value) > 1e-15 || Double.compare(value, 0) == 0);
    return isPlain
        ? "(" + value + ")"
        : "Double.longBitsToDouble(" + Double.doubleToRawLongBits(value) + "L)";
  }
}
