package org.visweep.formula.term;

import java.util.List;
import org.visweep.formula.runtime.Scalars;

/**
 * What acts on numbers, and on vectors entry by entry. The constants are the operators; a function
 * brings its own.
 *
 * @param name how the intermediate form prints it
 * @param java a pattern for the Java of compiled code, with {@code %s} for each operand
 * @param rule the value for the interpreter, which must agree with the Java bit for bit
 */
public record Operation(String name, Kind kind, String java, Rule rule) {
  public static final Operation SAME = new Operation("+", Kind.PLAIN, "%s", (a, b, c) -> a);
  public static final Operation NEGATE = new Operation("-", Kind.PLAIN, "(-%s)", (a, b, c) -> -a);
  public static final Operation ADD = infix("+", Kind.SUM, (a, b, c) -> a + b);
  public static final Operation SUBTRACT = infix("-", Kind.SUM, (a, b, c) -> a - b);
  public static final Operation MULTIPLY = infix("*", Kind.SCALING, (a, b, c) -> a * b);
  public static final Operation DIVIDE = infix("/", Kind.SCALING, (a, b, c) -> a / b);
  public static final Operation SQUARE =
      new Operation("square", Kind.SCALING, "Scalars.square(%s)", (a, b, c) -> a * a);
  public static final Operation POWER =
      new Operation("^", Kind.SCALING, "StrictMath.pow(%s, %s)", (a, b, c) -> StrictMath.pow(a, b));
  public static final Operation REMAINDER =
      new Operation(
          "remainder",
          Kind.PLAIN,
          "Scalars.remainder(%s, %s)",
          (a, b, c) -> Scalars.remainder(a, b));
  public static final Operation COUNT =
      new Operation("count", Kind.PLAIN, "Scalars.count(%s, %s, %s)", Scalars::count);
  public static final Operation ABSOLUTE =
      new Operation("abs", Kind.PLAIN, "Math.abs(%s)", (a, b, c) -> Math.abs(a));
  public static final Operation MIN =
      new Operation("min", Kind.PLAIN, "Math.min(%s, %s)", (a, b, c) -> Math.min(a, b));
  public static final Operation MAX =
      new Operation("max", Kind.PLAIN, "Math.max(%s, %s)", (a, b, c) -> Math.max(a, b));
  public static final Operation SQRT =
      new Operation("sqrt", Kind.PLAIN, "Math.sqrt(%s)", (a, b, c) -> Math.sqrt(a));
  public static final Operation FLOOR =
      new Operation("floor", Kind.PLAIN, "Math.floor(%s)", (a, b, c) -> Math.floor(a));
  public static final Operation WHERE =
      new Operation("where", Kind.PLAIN, "Scalars.where(%s, %s, %s)", Scalars::where);
  public static final Operation EQUAL = comparison("==", (a, b, c) -> Scalars.truth(a == b));

  private static final List<Operation> COMPARISONS =
      List.of(
          EQUAL,
          comparison("!=", (a, b, c) -> Scalars.truth(a != b)),
          comparison("<", (a, b, c) -> Scalars.truth(a < b)),
          comparison("<=", (a, b, c) -> Scalars.truth(a <= b)),
          comparison(">", (a, b, c) -> Scalars.truth(a > b)),
          comparison(">=", (a, b, c) -> Scalars.truth(a >= b)));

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

  /** The value; operands that the operation does not have are ignored. */
  @FunctionalInterface
  public interface Rule {
    double apply(double a, double b, double c);
  }

  private static Operation infix(String symbol, Kind kind, Rule rule) {
    return new Operation(symbol, kind, "(%s " + symbol + " %s)", rule);
  }

  private static Operation comparison(String symbol, Rule rule) {
    return new Operation(symbol, Kind.COMPARISON, "Scalars.truth(%s " + symbol + " %s)", rule);
  }

  /** The comparison that is written {@code symbol}. */
  public static Operation comparison(String symbol) {
    return COMPARISONS.stream().filter(one -> one.name.equals(symbol)).findFirst().orElseThrow();
  }
}
