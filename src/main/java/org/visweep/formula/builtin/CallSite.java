package org.visweep.formula.builtin;

import java.util.List;
import java.util.function.Function;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.InputException;

/**
 * One call of a function, as its rule sees it. An argument is checked when the rule asks for it.
 *
 * @param checker gives the term of an argument
 * @param pointType the type of the space's points
 * @param weight what the space's inner product is multiplied by
 */
public record CallSite(
    Syntax syntax, Function<Syntax, Term> checker, Type pointType, double weight) {
  int count() {
    return syntax.parts().size();
  }

  Term argument(int position) {
    return checker.apply(syntax.part(position));
  }

  Term number(int position) {
    return Conversions.fit(argument(position), Type.NUMBER, syntax.part(position));
  }

  /** A vector of any length. */
  Term vector(int position) {
    return Conversions.vector(argument(position), syntax.part(position));
  }

  /** A point of the space, or a number for all its entries. */
  Term point(int position) {
    return Conversions.fit(argument(position), pointType, syntax.part(position));
  }

  /** The {@code operation} on all arguments, entry by entry. */
  Term pointwise(Operation operation) {
    return Arithmetic.pointwise(
        operation, syntax, syntax.parts().stream().map(checker).toArray(Term[]::new));
  }

  /** The vector of the {@code type} that a {@code kernel} makes of {@code arguments}. */
  Term kernel(FunctionKernel kernel, Type type, Term... arguments) {
    return new Term.KernelCall(syntax.text(), kernel, false, List.of(arguments), type);
  }

  InputException errorAt(int position, String message) {
    return syntax.part(position).place().error(message);
  }
}
