package org.visweep.formula.check;

import java.util.List;
import java.util.function.UnaryOperator;
import org.visweep.formula.builtin.Broadcasting;
import org.visweep.formula.builtin.Conversions;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/**
 * Checks comparisons, {@code and}, {@code or} and {@code not}, of single conditions or of arrays.
 */
final class Logic {
  private Logic() {}

  static Operand not(Syntax syntax, ExpressionChecker checker) {
    Operand operand = conditions(syntax.part(0), checker);
    return new Operand(
        operand.type().isScalar()
            ? new Term.Choice(operand.term(), ExpressionChecker.FALSE, ExpressionChecker.TRUE)
            : Broadcasting.of(Operation.EQUAL, syntax, operand.term(), ExpressionChecker.FALSE),
        operand.shape());
  }

  static Operand junction(Syntax syntax, ExpressionChecker checker) {
    Operand left = conditions(syntax.part(0), checker);
    Operand right = checker.guarded(false, () -> conditions(syntax.part(1), checker));
    return join(syntax, syntax.text().equals("and"), left, right);
  }

  static Operand chain(Syntax chain, ExpressionChecker checker) {
    return chain(chain, checker.operand(chain.part(0)), 1, checker);
  }

  /** {@code left}, compared by the chain's part {@code at} with all that follows. */
  private static Operand chain(Syntax chain, Operand left, int at, ExpressionChecker checker) {
    Syntax symbol = chain.part(at);
    UnaryOperator<Operand> holds =
        right ->
            OperatorShapes.entryByEntry(
                symbol,
                List.of(left, right),
                sides ->
                    Broadcasting.of(
                        Operation.comparison(symbol.text()), symbol, sides.get(0), sides.get(1)));
    Operand next = checker.operand(chain.part(at + 1));
    if (at + 2 == chain.parts().size()) {
      return holds.apply(next);
    }
    return checker.let(
        next,
        right ->
            join(
                symbol,
                true,
                holds.apply(right),
                checker.guarded(false, () -> chain(chain, right, at + 2, checker))));
  }

  private static Operand join(Syntax at, boolean needsBoth, Operand left, Operand right) {
    return OperatorShapes.entryByEntry(
        at, List.of(left, right), sides -> join(at, needsBoth, sides.get(0), sides.get(1)));
  }

  /** Of two single conditions, the second is computed only if the first does not decide. */
  private static Term join(Syntax at, boolean needsBoth, Term left, Term right) {
    if (left.type().isScalar() && right.type().isScalar()) {
      return needsBoth
          ? new Term.Choice(left, right, ExpressionChecker.FALSE)
          : new Term.Choice(left, ExpressionChecker.TRUE, right);
    }
    Term joined = Broadcasting.of(needsBoth ? Operation.MIN : Operation.MAX, at, left, right);
    return Broadcasting.of(Operation.comparison("!="), at, joined, ExpressionChecker.FALSE);
  }

  private static Operand conditions(Syntax syntax, ExpressionChecker checker) {
    Operand operand = checker.operand(syntax);
    return operand.type().element() == Type.Element.BOOLEAN
        ? operand
        : Operand.of(Conversions.fit(operand.term(), Type.BOOLEAN, syntax));
  }
}
