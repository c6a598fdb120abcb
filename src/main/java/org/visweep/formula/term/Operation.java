package org.visweep.formula.term;

import static org.visweep.formula.term.Symbolic.Operand.A;
import static org.visweep.formula.term.Symbolic.Operand.B;
import static org.visweep.formula.term.Symbolic.Operand.C;

import java.util.List;
import java.util.function.Supplier;
import org.visweep.formula.runtime.Scalars;
import org.visweep.linalg.Lazy;

/**
 * An operation on numbers, or element-wise on arrays. The constants are the operators; each
 * function defines its own. Equality is identity.
 */
public final class Operation {
  public static final Operation SAME = of("+", A);
  public static final Operation NEGATE = of("-", A.negated());
  public static final Operation ADD = new Operation("+", Kind.SUM, A.plus(B));
  public static final Operation SUBTRACT = new Operation("-", Kind.SUM, A.minus(B));
  public static final Operation MULTIPLY = new Operation("*", Kind.SCALING, A.times(B));
  public static final Operation DIVIDE = new Operation("/", Kind.SCALING, A.over(B));
  public static final Operation SQUARE = new Operation("square", Kind.SCALING, A.times(A));
  public static final Operation POWER = new Operation("^", Kind.SCALING, Powers.pow(A, B));
  public static final Operation CONGRUENT = of("congruent", Piecewise.isCongruent(A, B, C));
  public static final Operation COUNT = of("count", Symbolic.call(Scalars::count, A, B, C));
  public static final Operation ABSOLUTE = of("abs", A.abs());
  public static final Operation MIN = of("min", A.min(B));
  public static final Operation MAX = of("max", A.max(B));
  public static final Operation SQRT = of("sqrt", Symbolic.of(Primitive.SQRT, A));
  public static final Operation FLOOR = of("floor", Piecewise.floor(A));
  public static final Operation WHERE = of("where", A.choose(B, C));
  public static final Operation EQUAL = new Operation("==", Kind.COMPARISON, A.is(B));

  private static final List<Operation> COMPARISONS =
      List.of(
          EQUAL,
          new Operation("!=", Kind.COMPARISON, A.isNot(B)),
          new Operation("<", Kind.COMPARISON, A.isBelow(B)),
          new Operation("<=", Kind.COMPARISON, A.isAtMost(B)),
          new Operation(">", Kind.COMPARISON, B.isBelow(A)),
          new Operation(">=", Kind.COMPARISON, B.isAtMost(A)));

  /** What a call of Java code counts for in a {@link #size}. */
  private static final int CALL_SIZE = 16;

  /** How rounding bears on an operation. */
  public enum Kind {
    PLAIN,
    /** A large operand can swallow a small one. */
    SUM,
    /** The result can leave the range of the doubles. */
    SCALING,
    /** Rounding can make a tie of it. */
    COMPARISON
  }

  private final String name;
  private final Kind kind;
  private final Supplier<List<Symbolic>> steps;
  private final Supplier<ScalarFunction> rule;

  /** The operation that the intermediate form prints as {@code name}. */
  public Operation(String name, Kind kind, Symbolic definition) {
    this.name = name;
    this.kind = kind;
    steps = Lazy.of(definition::inOrder);
    rule = Lazy.of(definition::rule);
  }

  /** One that is {@link Kind#PLAIN}. */
  public static Operation of(String name, Symbolic definition) {
    return new Operation(name, Kind.PLAIN, definition);
  }

  /** The comparison that is written {@code symbol}. */
  public static Operation comparison(String symbol) {
    return COMPARISONS.stream().filter(one -> one.name.equals(symbol)).findFirst().orElseThrow();
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  /** The parts of its definition, each after those that it is made of. The last is its value. */
  public List<Symbolic> steps() {
    return steps.get();
  }

  /** Its value, for the interpreter. */
  public ScalarFunction rule() {
    return rule.get();
  }

  /** About how many instructions of the processor it takes. */
  public int size() {
    int size = 0;
    for (Symbolic step : steps()) {
      size += step instanceof Symbolic.Called ? CALL_SIZE : step.parts().isEmpty() ? 0 : 1;
    }
    return size;
  }

  @Override
  public String toString() {
    return name;
  }
}
