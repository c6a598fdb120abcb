package org.visweep.formula.builtin;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.visweep.formula.runtime.Scalars;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Operation.Kind;
import org.visweep.formula.term.Term;

/** The functions of numbers, most of which also take vectors entry by entry. */
final class PointwiseFunctions {
  private static final int MAX_ARGUMENTS = 50;

  static final List<Builtin> ALL =
      List.of(
          unary("abs", "the absolute value", Kind.PLAIN, "Math.abs", Math::abs),
          unary("sqrt", "the square root", Kind.PLAIN, "Math.sqrt", Math::sqrt),
          // Math's versions of these four differ between processors, and between compiler tiers.
          unary("exp", "the exponential", Kind.SCALING, "StrictMath.exp", StrictMath::exp),
          unary("log", "the natural logarithm", Kind.PLAIN, "StrictMath.log", StrictMath::log),
          unary("sin", "the sine", Kind.PLAIN, "StrictMath.sin", StrictMath::sin),
          unary("cos", "the cosine", Kind.PLAIN, "StrictMath.cos", StrictMath::cos),
          pointwise(
              "a, b, otherwise",
              "`a / b` if `b > 0`, else `otherwise`",
              new Operation("ratio", Kind.SCALING, "Scalars.ratio(%s, %s, %s)", Scalars::ratio)),
          extreme(
              "the least of the arguments, entry by entry; or the least entry of one vector",
              binary("min", "Math.min", Math::min),
              binary("least", "Scalars.least", Scalars::least),
              Double.POSITIVE_INFINITY),
          extreme(
              "the greatest, likewise",
              binary("max", "Math.max", Math::max),
              binary("greatest", "Scalars.greatest", Scalars::greatest),
              Double.NEGATIVE_INFINITY),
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
    return Builtin.pure(
        operation.name(), usage, meaning + ", entry by entry", call -> call.pointwise(operation));
  }

  /** Among numbers a NaN is an estimate that failed, as in 0 / 0; in a vector it is a fault. */
  private static Builtin extreme(
      String meaning, Operation passingNaN, Operation skippingNaN, double beatenByAll) {
    Builtin.Rule rule =
        call -> {
          if (call.count() == 1) {
            return call.syntax().part(0).form() == Syntax.Form.LIST
                ? new Term.Reduction(skippingNaN, Double.NaN, call.vector(0))
                : new Term.Reduction(passingNaN, beatenByAll, call.vector(0));
          }
          Term best = call.argument(0);
          for (int i = 1; i < call.count(); i++) {
            Term next = call.argument(i);
            boolean hasVector = best.type().isVector() || next.type().isVector();
            best =
                Arithmetic.pointwise(
                    hasVector ? passingNaN : skippingNaN, call.syntax(), best, next);
          }
          return best;
        };
    return new Builtin(
        passingNaN.name(), new Builtin.Signature("a, b, …", 1, MAX_ARGUMENTS), meaning, null, rule);
  }
}
