package org.visweep.formula.builtin;

import static org.visweep.formula.term.Symbolic.Operand.A;
import static org.visweep.formula.term.Symbolic.Operand.B;
import static org.visweep.formula.term.Symbolic.Operand.C;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.visweep.formula.kernel.Modulo;
import org.visweep.formula.term.Exponentials;
import org.visweep.formula.term.Logarithms;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Operation.Kind;
import org.visweep.formula.term.Piecewise;
import org.visweep.formula.term.Symbolic;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Trigonometry;
import org.visweep.formula.term.Type;

/** The functions of numbers, most of which also take vectors and matrices element-wise. */
public final class PointwiseFunctions {
  private static final Map<String, Operation> OPERATIONS = new HashMap<>();

  static final List<Builtin> ALL =
      List.of(
          pointwise("a", "the absolute value", Operation.ABSOLUTE),
          unary("sign", "-1, 0 or 1", Piecewise.sign(A)),
          pointwise("a", "rounds down", Operation.FLOOR),
          unary("ceil", "rounds up", Piecewise.ceil(A)),
          unary(
              "round", "rounds to the nearest integer, and a half away from 0", Piecewise.round(A)),
          pointwise("a", "the square root", Operation.SQRT),
          pointwise(
              "a", "the exponential", new Operation("exp", Kind.SCALING, Exponentials.exp(A))),
          unary("log", "the natural logarithm", Logarithms.log(A)),
          unary("log10", "the logarithm to base 10", Logarithms.log10(A)),
          unary("log1p", "`log(1 + a)`, accurate for a tiny `a`", Logarithms.log1p(A)),
          unary("sin", "the sine", Trigonometry.sin(A)),
          unary("cos", "the cosine", Trigonometry.cos(A)),
          unary("tan", "the tangent", Trigonometry.tan(A)),
          unary("tanh", "the hyperbolic tangent", Exponentials.tanh(A)),
          unary("atan", "the inverse tangent", Trigonometry.atan(A)),
          pointwise(
              "a, b",
              "the remainder, with the sign of `b`",
              Operation.of("mod", Symbolic.call((a, b, c) -> Modulo.of(a, b), A, B))),
          pointwise(
              "v, t", "`sign(v) * max(abs(v) - t, 0)`", Operation.of("soft", Piecewise.soft(A, B))),
          pointwise(
              "v, lo, hi",
              "`v` limited to the range from `lo` to `hi`; NaN stays NaN",
              Operation.of("clip", A.max(B).min(C))),
          pointwise(
              "a, b, otherwise",
              "`a / b` if `b > 0`, else `otherwise`",
              new Operation("ratio", Kind.SCALING, Piecewise.ratio(A, B, C))),
          Builtin.pure(
              "where",
              "condition, a, b",
              "`a` where the condition holds, else `b`. With a single condition, only the chosen"
                  + " one is computed",
              PointwiseFunctions::where),
          Builtin.pure(
              "odd", "n", "whether `n` is odd", call -> Arithmetic.leaves(call.number(0), 2, 1)),
          Builtin.pure(
              "even", "n", "whether `n` is even", call -> Arithmetic.leaves(call.number(0), 2, 0)));

  private PointwiseFunctions() {}

  /** The operation behind the function of this {@code name}. */
  public static Operation operation(String name) {
    return Objects.requireNonNull(OPERATIONS.get(name));
  }

  private static Builtin unary(String name, String meaning, Symbolic definition) {
    return pointwise("a", meaning, Operation.of(name, definition));
  }

  private static Builtin pointwise(String usage, String meaning, Operation operation) {
    OPERATIONS.put(operation.name(), operation);
    return Builtin.pure(operation.name(), usage, meaning, call -> call.pointwise(operation));
  }

  private static Term where(CallSite call) {
    Term condition = call.argument(0);
    if (condition.type().element() != Type.Element.BOOLEAN) {
      throw call.errorAt(
          0, "expected conditions, but this is " + condition.type() + "; compare, as in v > 0");
    }
    if (condition.type().isArray()) {
      return call.pointwise(Operation.WHERE);
    }
    Type type =
        Broadcasting.shapeOf(call.syntax, call.argument(1), call.argument(2))
            .with(Type.Element.NUMBER);
    if (call.argument(1).type().equals(call.argument(2).type())) {
      type = call.argument(1).type();
    }
    return new Term.Choice(
        condition,
        Conversions.fit(call.argument(1), type, call.syntax.part(1)),
        Conversions.fit(call.argument(2), type, call.syntax.part(2)));
  }
}
