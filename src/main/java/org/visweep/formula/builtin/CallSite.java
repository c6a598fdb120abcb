package org.visweep.formula.builtin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.visweep.formula.kernel.SizeLimit;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.ProblemContext;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.InputException;

/** One call of a function, as its rule sees it. */
public final class CallSite {
  /** Lets a {@code body} use a {@code value} many times, but compute it once. */
  @FunctionalInterface
  public interface Binder {
    Term let(Term value, UnaryOperator<Term> body);
  }

  final Syntax syntax;
  final ProblemContext setting;

  final Binder binder;

  private final Map<Integer, Term> arguments = new HashMap<>();

  /** A call whose arguments, apart from its options, have these {@code terms}. */
  public CallSite(Syntax syntax, List<Term> terms, ProblemContext setting, Binder binder) {
    this.syntax = syntax;
    for (int position = 0; position < syntax.parts().size(); position++) {
      if (!isOption(syntax.part(position))) {
        arguments.put(position, terms.get(arguments.size()));
      }
    }
    this.setting = setting;

    this.binder = binder;
  }

  /** Whether an {@code argument} is no value, but text or MATLAB's placeholder, {@code []}. */
  public static boolean isOption(Syntax argument) {
    return argument.form() == Syntax.Form.TEXT
        || (argument.form() == Syntax.Form.LIST && argument.parts().isEmpty());
  }

  int count() {
    return syntax.parts().size();
  }

  /** The term of the argument at {@code position}. */
  Term argument(int position) {
    Term argument = arguments.get(position);
    if (argument == null) {
      throw errorAt(position, "'" + syntax.text() + "' has no such option here; give a value");
    }
    return argument;
  }

  /** Whether the argument at {@code position} is given, and is this {@code text} in quotes. */
  boolean hasText(int position, String text) {
    return position < count()
        && syntax.part(position).form() == Syntax.Form.TEXT
        && syntax.part(position).text().equals(text);
  }

  /** Whether the argument is MATLAB's placeholder, {@code []}. */
  boolean isLeftOut(int position) {
    return syntax.part(position).form() == Syntax.Form.LIST
        && syntax.part(position).parts().isEmpty();
  }

  Term number(int position) {
    return Conversions.fit(argument(position), Type.NUMBER, syntax.part(position));
  }

  /** A vector of any length; a row or a number stands for one. */
  Term vector(int position) {
    return Conversions.vector(argument(position), syntax.part(position));
  }

  /** A vector or a matrix; a number stands for a vector. */
  Term array(int position) {
    return Conversions.array(argument(position), syntax.part(position));
  }

  /** Likewise, with all its entries stored. */
  Term dense(int position) {
    return Conversions.dense(array(position), syntax.part(position));
  }

  /** A point of the space, or a number for all its entries. */
  Term point(int position) {
    if (setting.dim() == 0) {
      throw error(
          "'" + syntax.text() + "' needs dim, which is not known here; give a size, as in rand(3)");
    }
    return Conversions.fit(argument(position), Type.vector(setting.dim()), syntax.part(position));
  }

  /** An integer from {@code least} to {@code most}, which is known before any run. */
  int whole(int position, int least, int most) {
    return Sizes.whole(number(position), least, most, syntax.part(position));
  }

  /** A number of rows, columns or entries. */
  int size(int position) {
    if (argument(position).type().isArray() && argument(position).type().size() > 1) {
      throw errorAt(position, "a size is one number; write zeros(m, n), not zeros([m, n])");
    }
    return whole(position, 1, SizeLimit.MOST_ENTRIES);
  }

  /** What the sizes from {@code position} on describe: a number, a vector or a matrix. */
  Type shape(int position) {
    Type type =
        switch (count() - position) {
          case 0 -> Type.NUMBER;
          case 1 -> Type.vector(size(position));
          default -> Type.shaped(size(position), size(position + 1), false);
        };
    Sizes.requireFits(type, syntax.place());
    return type;
  }

  /** Whether a dimension, which is 1 or 2, asks to go along the rows. */
  boolean isAlongRows(int position) {
    return whole(position, 1, 2) == 2;
  }

  /** The {@code operation} on all arguments, element-wise. */
  Term pointwise(Operation operation) {
    return Broadcasting.of(
        operation,
        syntax,
        IntStream.range(0, count()).mapToObj(this::argument).toArray(Term[]::new));
  }

  /** What a {@code kernel} makes of {@code operands}. */
  Term kernel(FunctionKernel kernel, Type type, Term... operands) {
    return Conversions.call(syntax, kernel, null, type, operands);
  }

  Term kernel(FunctionKernel.Code code, Type type, Term... operands) {
    return kernel(FunctionKernel.of(code), type, operands);
  }

  InputException error(String message) {
    return syntax.place().error(message);
  }

  InputException errorAt(int position, String message) {
    return syntax.part(position).place().error(message);
  }
}
