package org.visweep.formula.lanes.pass;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.lanes.pass.VectorCode.Value;
import org.visweep.formula.term.Operation;
import org.visweep.linalg.VectorModule;

/** The operations that the Vector API can do with the bits of their {@link Operation#rule}. */
public final class VectorForms {
  private static final Map<String, String> COMPARISONS =
      Map.of("==", "EQ", "!=", "NE", "<", "LT", "<=", "LE", ">", "GT", ">=", "GE");

  /** Those that are one method of the API, by their name and number of operands. */
  private static final Map<String, String> METHODS =
      Map.ofEntries(
          entry("-1", "neg"),
          entry("abs1", "abs"),
          entry("sqrt1", "sqrt"),
          entry("+2", "add"),
          entry("-2", "sub"),
          entry("*2", "mul"),
          entry("/2", "div"),
          entry("min2", "min"),
          entry("max2", "max"));

  /** The cases of {@link #composite}. */
  private static final Set<String> COMPOSITES =
      Set.of(
          "+",
          "square",
          "floor",
          "remainder",
          "least",
          "greatest",
          "clip",
          "soft",
          "where",
          "ratio");

  /** Adding this rounds a smaller number to a whole one, and a larger one is whole already. */
  private static final double ROUNDER = 0x1p52;

  private final VectorCode code;

  VectorForms(VectorCode code) {
    this.code = code;
  }

  /** Whether a {@link PassSource#vectorised} pass can hold the {@code instruction}. */
  public static boolean covers(Instruction instruction) {
    if (instruction instanceof Instruction.Fused fused) {
      return fused.parts().stream().allMatch(VectorForms::covers);
    }
    boolean isKnown =
        instruction instanceof Instruction.Assign
            || instruction instanceof Instruction.Fill
            || (instruction instanceof Instruction.Reduce fold && has(fold.operation(), 2))
            || (instruction instanceof Instruction.SetEntry set
                && set.index() instanceof Expression.Constant);
    return isKnown && instruction.operands().stream().allMatch(VectorForms::covers);
  }

  /** The same for an {@code expression}. */
  public static boolean covers(Expression expression) {
    boolean isKnown =
        expression instanceof Expression.Apply apply
            ? has(apply.operation(), apply.operands().size())
            : expression instanceof Expression.Entry entry
                ? entry.index() instanceof Expression.Constant
                : !(expression instanceof Expression.Bounded);
    return isKnown
        && expression.type().stored() > 0
        && VectorModule.isUsable()
        && expression.operands().stream().allMatch(VectorForms::covers);
  }

  /** About how many calls of the Vector API the {@code expressions} take for one register. */
  public static int size(List<Expression> expressions) {
    int size = 0;
    for (Expression expression : expressions) {
      boolean rounds =
          expression instanceof Expression.Apply apply
              && (apply.operation().equals(Operation.FLOOR)
                  || apply.operation().equals(Operation.REMAINDER));
      size += (rounds ? 16 : 1) + size(expression.operands());
    }
    return size;
  }

  private static boolean has(Operation operation, int operands) {
    return isComparison(operation)
        || METHODS.containsKey(operation.name() + operands)
        || COMPOSITES.contains(operation.name());
  }

  static boolean isComparison(Operation operation) {
    return COMPARISONS.containsKey(operation.name());
  }

  /**
   * {@code then} where a {@code comparison} of {@code a} with {@code b} holds, else {@code
   * otherwise}.
   */
  Value where(Value a, Operation comparison, Value b, Value then, Value otherwise) {
    return code.where(
        a, Objects.requireNonNull(COMPARISONS.get(comparison.name())), b, then, otherwise);
  }

  Value apply(Operation operation, List<Value> operands) {
    Value a = operands.get(0);
    Value b = operands.get(Math.min(1, operands.size() - 1));
    if (isComparison(operation)) {
      return where(a, operation, b, code.number(1), code.number(0));
    }
    String method = METHODS.get(operation.name() + operands.size());
    if (method == null) {
      return composite(operation.name(), a, b, operands.get(operands.size() - 1));
    }
    return operands.size() == 1 ? code.apply(method, a) : code.apply(method, a, b);
  }

  private Value composite(String name, Value a, Value b, Value c) {
    return switch (name) {
      case "+" -> a;
      case "square" -> code.apply("mul", a, a);
      case "floor" -> floor(a);
      case "remainder" -> remainder(a, b);
      case "least" -> skippingNaN(code.apply("min", a, b), a, b);
      case "greatest" -> skippingNaN(code.apply("max", a, b), a, b);
      case "clip" -> code.apply("min", code.apply("max", a, b), c);
      case "soft" -> soft(a, b);
      case "where" -> code.where(a, "NE", code.number(0), b, c);
      case "ratio" -> code.where(b, "GT", code.number(0), code.apply("div", a, b), c);
      default -> throw new IllegalArgumentException("no vector form of " + name);
    };
  }

  private Value floor(Value a) {
    Value large = code.number(ROUNDER);
    Value rounder = code.where(a, "LT", code.number(0), code.number(-ROUNDER), large);
    Value nearest = code.apply("sub", code.apply("add", a, rounder), rounder);
    Value below = code.where(a, "LT", nearest, code.apply("sub", nearest, code.number(1)), nearest);
    // A whole number is kept as it is, and a zero so keeps its sign.
    return code.where(code.apply("abs", a), "GE", large, a, code.where(a, "EQ", nearest, a, below));
  }

  private Value remainder(Value a, Value divisor) {
    Value turns = floor(code.apply("div", code.apply("sub", a, code.number(1)), divisor));
    return code.apply("sub", a, code.apply("mul", divisor, turns));
  }

  private Value skippingNaN(Value extreme, Value a, Value b) {
    return code.where(a, "NE", a, b, code.where(b, "NE", b, a, extreme));
  }

  private Value soft(Value a, Value by) {
    Value zero = code.number(0);
    Value above = code.apply("max", code.apply("sub", a, by), zero);
    return code.apply("add", above, code.apply("min", code.apply("add", a, by), zero));
  }
}
