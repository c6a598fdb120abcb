package org.visweep.formula.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.visweep.formula.builtin.Conversions;
import org.visweep.formula.builtin.RangeTerm;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.AffineForm;
import org.visweep.formula.term.MatlabShape;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.StaticFacts;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/**
 * The values that the variable of a {@code for} takes: a range, which is never stored, or a vector.
 *
 * @param preparation the statements that compute them, once before the loop
 * @param counter the number of earlier trips
 * @param current the variable's value in this trip
 * @param count the number of {@code trips}, if it is known when the job is read
 */
record LoopValues(
    List<Statement> preparation,
    Term.Name counter,
    Term trips,
    Term current,
    OptionalDouble count,
    StaticFacts traits) {
  /** Checks the {@code values} of a loop among statements that have these {@code variables}. */
  static LoopValues of(Syntax values, ExpressionChecker checker, Set<String> variables) {
    Term.Name counter = new Term.Name(checker.newKey("next_trip"), Type.NUMBER);
    List<Statement> preparation = new ArrayList<>();
    UnaryOperator<Term> kept =
        value -> {
          if (value instanceof Term.Constant) {
            return value;
          }
          Term.Name copy = new Term.Name(checker.newKey("loop"), value.type());
          preparation.add(new Statement.Assign(copy, value));
          return copy;
        };
    if (values.form() != Syntax.Form.RANGE) {
      Operand all = checker.wholeOperand(values);
      boolean isGiven = values.form() == Syntax.Form.NAME && !variables.contains(values.text());
      if (all.matlabColumns() == 1 && !all.isSingle() && !isGiven) {
        throw values
            .place()
            .error(
                "MATLAB takes a whole column in one turn; to go through its entries, transpose it,"
                    + " as in for i = v'");
      }
      Term vector = kept.apply(Conversions.vector(all.term(), values));
      Term entry =
          new Term.Entry(vector, Term.Pointwise.of(Operation.ADD, counter, Term.Constant.of(1)));
      int length = vector.type().rows();
      return new LoopValues(
          preparation,
          counter,
          Term.Constant.of(length),
          entry,
          OptionalDouble.of(length),
          StaticFacts.NONE);
    }
    RangeTerm range =
        RangeTerm.of(values, part -> Conversions.fit(checker.whole(part), Type.NUMBER, part));
    Term first = kept.apply(range.first());
    Term step = kept.apply(range.step());
    Term current =
        Term.Pointwise.of(
            Operation.ADD, first, Term.Pointwise.of(Operation.MULTIPLY, counter, step));
    OptionalDouble count = range.knownCount();
    Term trips =
        count.isPresent()
            ? Term.Constant.of(count.getAsDouble())
            : Term.Pointwise.of(Operation.COUNT, first, step, range.last());
    return new LoopValues(
        preparation, counter, trips, current, count, traitsOf(range, count.orElse(Double.NaN)));
  }

  private static StaticFacts traitsOf(RangeTerm range, double count) {
    double first = AffineForm.valueOf(range.first()).orElse(Double.NaN);
    double last = first + (count - 1) * AffineForm.valueOf(range.step()).orElse(Double.NaN);
    return count >= 1
        ? new StaticFacts(Math.min(first, last), Math.max(first, last), MatlabShape.SAME)
        : StaticFacts.NONE;
  }
}
