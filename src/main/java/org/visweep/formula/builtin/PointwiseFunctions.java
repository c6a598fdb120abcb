package org.visweep.formula.builtin;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.visweep.formula.kernel.Modulo;
import org.visweep.formula.runtime.Scalars;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Operation.Kind;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** The functions of numbers, most of which also take vectors and matrices entry by entry. */
final class PointwiseFunctions {
  static final List<Builtin> ALL =
      List.of(
          pointwise("a", "the absolute value", Operation.ABSOLUTE),
          unary("sign", "-1, 0 or 1", Kind.PLAIN, "Math.signum", Math::signum),
          pointwise("a", "the whole number at or below", Operation.FLOOR),
          unary("ceil", "that at or above", Kind.PLAIN, "Math.ceil", Math::ceil),
          unary(
              "round",
              "the nearest; a half goes away from 0",
              Kind.PLAIN,
              "Scalars.round",
              Scalars::round),
          pointwise("a", "the square root", Operation.SQRT),
          // Math's versions of the next nine differ between processors, and between compiler tiers.
          unary("exp", "the exponential", Kind.SCALING, "StrictMath.exp", StrictMath::exp),
          unary("log", "the natural logarithm", Kind.PLAIN, "StrictMath.log", StrictMath::log),
          unary("log10", "that to the base 10", Kind.PLAIN, "StrictMath.log10", StrictMath::log10),
          unary(
              "log1p",
              "`log(1 + a)`, also for a tiny `a`",
              Kind.PLAIN,
              "StrictMath.log1p",
              StrictMath::log1p),
          unary("sin", "the sine", Kind.PLAIN, "StrictMath.sin", StrictMath::sin),
          unary("cos", "the cosine", Kind.PLAIN, "StrictMath.cos", StrictMath::cos),
          unary("tan", "the tangent", Kind.PLAIN, "StrictMath.tan", StrictMath::tan),
          unary("tanh", "the hyperbolic tangent", Kind.PLAIN, "StrictMath.tanh", StrictMath::tanh),
          unary("atan", "the inverse tangent", Kind.PLAIN, "StrictMath.atan", StrictMath::atan),
          pointwise(
              "a, b",
              "the remainder, with the sign of `b`",
              binary("mod", Modulo.class.getName() + ".of", Modulo::of)),
          pointwise(
              "v, t",
              "`sign(v) * max(abs(v) - t, 0)`",
              binary("soft", "Scalars.soft", Scalars::soft)),
          pointwise(
              "v, lo, hi",
              "`v`, held between `lo` and `hi`; a NaN stays",
              new Operation("clip", Kind.PLAIN, "Scalars.clip(%s, %s, %s)", Scalars::clip)),
          pointwise(
              "a, b, otherwise",
              "`a / b` if `b > 0`, else `otherwise`",
              new Operation("ratio", Kind.SCALING, "Scalars.ratio(%s, %s, %s)", Scalars::ratio)),
          Builtin.pure(
              "where",
              "condition, a, b",
              "`a` where the condition holds, else `b`. After one condition the other is not worked"
                  + " out",
              PointwiseFunctions::where),
          Builtin.pure(
              "odd", "n", "whether `n` is odd", call -> Arithmetic.leaves(call.number(0), 2, 1)),
          Builtin.pure(
              "even", "n", "whether `n` is even", call -> Arithmetic.leaves(call.number(0), 2, 2)));

  private PointwiseFunctions() {}

  private static Builtin unary(
      String name, String meaning, Kind kind, String method, DoubleUnaryOperator rule) {
    return pointwise(
        "a",
        meaning,
        new Operation(name, kind, method + "(%s)", (a, b, c) -> rule.applyAsDouble(a)));
  }

  private static Operation binary(String name, String method, DoubleBinaryOperator rule) {
    return new Operation(
        name, Kind.PLAIN, method + "(%s, %s)", (a, b, c) -> rule.applyAsDouble(a, b));
  }

  private static Builtin pointwise(String usage, String meaning, Operation operation) {
    return Builtin.pure(operation.name(), usage, meaning, call -> call.pointwise(operation));
  }

  private static Term where(CallSite call) {
    Term condition = call.argument(0);
    if (condition.type().element() != Type.Element.TRUTH) {
      throw call.errorAt(
          0, "expected conditions, but this is " + condition.type() + "; compare, as in v > 0");
    }
    if (condition.type().isArray()) {
      return call.pointwise(Operation.WHERE);
    }
    Type type =
        EntryByEntry.shapeOf(call.syntax, call.argument(1), call.argument(2))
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
