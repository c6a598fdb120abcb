package org.visweep.formula.derivative;

import static org.visweep.formula.term.Symbolic.Operand.A;
import static org.visweep.formula.term.Symbolic.Operand.B;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.visweep.formula.builtin.Arithmetic;
import org.visweep.formula.builtin.PointwiseFunctions;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.ScalarFunction;
import org.visweep.formula.term.Symbolic;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/**
 * The partial derivatives of the element-wise operations. Each is made of such operations itself,
 * and so can be differentiated again. At a kink it is an element of the generalised derivative.
 */
final class Partials {
  static final Term ZERO = Term.Constant.of(0);
  static final Term ONE = Term.Constant.of(1);

  /** A product that is 0 if its first factor is, so that an unused branch cannot spread a NaN. */
  static final Operation WEIGHTED =
      Operation.of("weighted", A.choose(A.times(B), Symbolic.number(0)));

  private static final List<Term> OPERANDS =
      Stream.of("a", "b", "c").<Term>map(key -> new Term.Name(key, Type.NUMBER)).toList();

  private Partials() {}

  /** The derivatives of an {@code operation} by each of its {@code operands}. */
  static List<Term> of(Operation operation, List<Term> operands) {
    Term a = operands.get(0);
    Term b = operands.get(Math.min(1, operands.size() - 1));
    Term c = operands.get(operands.size() - 1);
    if (operation.equals(Operation.SAME)) {
      return List.of(ONE);
    }
    if (operation.equals(Operation.NEGATE)) {
      return List.of(number(-1));
    }
    return switch (operation.name()) {
      case "+" -> List.of(ONE, ONE);
      case "-" -> List.of(ONE, number(-1));
      case "*", "weighted" -> List.of(b, a);
      case "/" -> List.of(over(ONE, b), over(negated(over(a, b)), b));
      case "^" ->
          List.of(
              apply(WEIGHTED, b, apply(Operation.POWER, a, minus(b, ONE))),
              apply(WEIGHTED, apply(Operation.POWER, a, b), call("log", a)));
      case "square" -> List.of(times(number(2), a));
      case "power3", "power4", "power5", "power6", "power7", "power8" -> {
        int exponent = Integer.parseInt(operation.name().substring("power".length()));
        yield List.of(times(number(exponent), apply(Arithmetic.wholePower(exponent - 1), a)));
      }
      case "abs" -> List.of(call("sign", a));
      case "sqrt" -> List.of(over(number(0.5), call("sqrt", a)));
      case "exp" -> List.of(call("exp", a));
      case "log" -> List.of(over(ONE, a));
      case "log10" -> List.of(over(number(1 / StrictMath.log(10)), a));
      case "log1p" -> List.of(over(ONE, plus(ONE, a)));
      case "sin" -> List.of(call("cos", a));
      case "cos" -> List.of(negated(call("sin", a)));
      case "tan" -> List.of(plus(ONE, apply(Operation.SQUARE, call("tan", a))));
      case "tanh" -> List.of(minus(ONE, apply(Operation.SQUARE, call("tanh", a))));
      case "atan" -> List.of(over(ONE, plus(ONE, apply(Operation.SQUARE, a))));
      case "mod" -> List.of(ONE, negated(call("round", over(minus(a, call("mod", a, b)), b))));
      case "min", "least" -> oneOfTwo(compare(a, "<=", b), b);
      case "max", "greatest" -> oneOfTwo(compare(a, ">=", b), b);
      case "soft" -> {
        Term isMoved = compare(call("abs", a), ">=", b);
        yield List.of(isMoved, negated(times(isMoved, call("sign", a))));
      }
      case "clip" -> {
        Term isAbove = compare(apply(Operation.MAX, a, b), ">", c);
        Term isBelow = times(compare(a, "<", b), minus(ONE, isAbove));
        yield List.of(minus(minus(ONE, isAbove), isBelow), isBelow, isAbove);
      }
      case "ratio" ->
          List.of(
              call("ratio", ONE, b, ZERO),
              call("ratio", negated(over(a, b)), b, ZERO),
              compare(b, "<=", ZERO));
      case "where" -> List.of(ZERO, compare(a, "!=", ZERO), compare(a, "==", ZERO));
      case "sign",
          "floor",
          "ceil",
          "round",
          "congruent",
          "count",
          "next_trip",
          "==",
          "!=",
          "<",
          "<=",
          ">",
          ">=" ->
          Collections.nCopies(operands.size(), ZERO);
      default ->
          throw new IllegalStateException("the operation " + operation + " has no derivative");
    };
  }

  /** The same as functions of numbers, for an {@code operation} with {@code count} operands. */
  static List<ScalarFunction> rules(Operation operation, int count) {
    return of(operation, OPERANDS.subList(0, count)).stream().map(Partials::rule).toList();
  }

  private static ScalarFunction rule(Term term) {
    if (term instanceof Term.Constant constant) {
      return (a, b, c) -> constant.value();
    }
    if (!(term instanceof Term.Pointwise pointwise)) {
      int position = OPERANDS.indexOf(term);
      return (a, b, c) -> position == 0 ? a : position == 1 ? b : c;
    }
    ScalarFunction whole = pointwise.operation().rule();
    ScalarFunction[] parts =
        term.operands().stream().map(Partials::rule).toArray(ScalarFunction[]::new);
    return (a, b, c) ->
        whole.apply(
            parts[0].apply(a, b, c),
            parts.length > 1 ? parts[1].apply(a, b, c) : 0,
            parts.length > 2 ? parts[2].apply(a, b, c) : 0);
  }

  /** The first operand counts where it {@code isChosen}, or where the {@code second} is NaN. */
  private static List<Term> oneOfTwo(Term isChosen, Term second) {
    Term first = plus(isChosen, compare(second, "!=", second));
    return List.of(first, minus(ONE, first));
  }

  /** An {@code operation} on numbers, and on dense arrays of one size. */
  static Term apply(Operation operation, Term... operands) {
    Type type =
        Stream.of(operands).map(Term::type).filter(Type::isArray).findFirst().orElse(Type.NUMBER);
    return new Term.Pointwise(operation, List.of(operands), type.with(Type.Element.NUMBER));
  }

  static Term call(String function, Term... arguments) {
    return apply(PointwiseFunctions.operation(function), arguments);
  }

  static Term compare(Term left, String symbol, Term right) {
    return apply(Operation.comparison(symbol), left, right);
  }

  static Term plus(Term left, Term right) {
    return apply(Operation.ADD, left, right);
  }

  static Term times(Term left, Term right) {
    return apply(Operation.MULTIPLY, left, right);
  }

  static Term over(Term left, Term right) {
    return apply(Operation.DIVIDE, left, right);
  }

  static Term negated(Term term) {
    return apply(Operation.NEGATE, term);
  }

  private static Term minus(Term left, Term right) {
    return apply(Operation.SUBTRACT, left, right);
  }

  private static Term number(double value) {
    return Term.Constant.of(value);
  }
}
