package org.visweep.formula.term;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.IndexBound;
import org.visweep.formula.runtime.KernelSite;
import org.visweep.formula.syntax.FormulaPlace;

/** A formula whose names are resolved and whose types fit. */
public sealed interface Term {
  /** The type of the value. */
  Type type();

  /** The terms that this one is made of. */
  default List<Term> operands() {
    return List.of();
  }

  /** The same, made of other {@code parts} of the same types. */
  default Term withOperands(List<Term> parts) {
    return this;
  }

  /** The same with each of its own terms, and each block of statements inside it, changed. */
  default Term map(UnaryOperator<Term> terms, UnaryOperator<List<Statement>> blocks) {
    return withOperands(operands().stream().map(terms).toList());
  }

  /** This and all terms within it. */
  default Stream<Term> within() {
    return Stream.concat(Stream.of(this), operands().stream().flatMap(Term::within));
  }

  /** Whether this or any term within it passes {@code test}. */
  default boolean contains(Predicate<Term> test) {
    return test.test(this) || operands().stream().anyMatch(operand -> operand.contains(test));
  }

  /** Whether working this out can have the {@code effect}. */
  default boolean has(Effect effect) {
    return contains(
        part ->
            part instanceof KernelCall call
                ? call.effect() == effect
                : effect == Effect.ORACLE
                    && (part instanceof Evaluation || part instanceof Projection));
  }

  /** The keys of the names that this reads, apart from those that it defines itself. */
  default Set<String> reads() {
    Set<String> keys = new LinkedHashSet<>();
    operands().forEach(operand -> keys.addAll(operand.reads()));
    if (this instanceof Name name) {
      keys.add(name.key());
    } else if (this instanceof Let let) {
      keys.remove(let.name().key());
    } else if (this instanceof Block block) {
      block.variables().forEach(variable -> keys.remove(variable.key()));
    }
    return keys;
  }

  /** A number or a boolean. */
  record Constant(double value, Type type) implements Term {
    /** The number {@code value}. */
    public static Constant of(double value) {
      return new Constant(value, Type.NUMBER);
    }
  }

  /** A given value or a variable; {@code key} is unique, where names as written may clash. */
  record Name(String key, Type type, StaticFacts traits) implements Term {
    /** A name of which only the type is known. */
    public Name(String key, Type type) {
      this(key, type, StaticFacts.NONE);
    }
  }

  /**
   * An operation on numbers, or on each entry of arrays with as many entries as {@code type}, over
   * which numbers are broadcast. None of them is sparse.
   */
  record Pointwise(Operation operation, List<Term> operands, Type type) implements Term {
    /** An operation on numbers. */
    public static Pointwise of(Operation operation, Term... numbers) {
      return new Pointwise(operation, List.of(numbers), Type.NUMBER);
    }

    /** The entries of {@code term} in another shape, or a number in every place. */
    public static Term recast(Term term, Type type) {
      if (term.type().equals(type)) {
        return term;
      }
      return term instanceof Pointwise same
              && same.operation.equals(Operation.SAME)
              && !type.isScalar()
          ? recast(same.operands.get(0), type)
          : new Pointwise(Operation.SAME, List.of(term), type);
    }

    @Override
    public Term withOperands(List<Term> parts) {
      return new Pointwise(operation, parts, type);
    }
  }

  /** The entries of an array, folded in index order into a number that starts as {@code first}. */
  record Reduction(Operation operation, double first, Term array) implements Term {
    @Override
    public Type type() {
      return Type.NUMBER;
    }

    @Override
    public List<Term> operands() {
      return List.of(array);
    }

    @Override
    public Term withOperands(List<Term> parts) {
      return new Reduction(operation, first, parts.get(0));
    }
  }

  /** The norm of an array's entries, under the inner product that carries {@code weight}. */
  record Norm(Term array, double weight) implements Term {
    @Override
    public Type type() {
      return Type.NUMBER;
    }

    @Override
    public List<Term> operands() {
      return List.of(array);
    }

    @Override
    public Term withOperands(List<Term> parts) {
      return new Norm(parts.get(0), weight);
    }
  }

  /** The vector whose entries are the {@code operands}. */
  record Listing(List<Term> operands) implements Term {
    @Override
    public Type type() {
      return Type.vector(operands.size());
    }

    @Override
    public Term withOperands(List<Term> parts) {
      return new Listing(parts);
    }
  }

  /**
   * One entry of a dense array; the {@code index} counts from 1, column by column, and is in range.
   */
  record Entry(Term array, Term index) implements Term {
    @Override
    public Type type() {
      return array.type().element() == Type.Element.BOOLEAN ? Type.BOOLEAN : Type.NUMBER;
    }

    @Override
    public List<Term> operands() {
      return List.of(array, index);
    }

    @Override
    public Term withOperands(List<Term> parts) {
      return new Entry(parts.get(0), parts.get(1));
    }
  }

  /** A number that fails unless it is within a {@code bound}. */
  record Bounded(Term number, IndexBound bound) implements Term {
    @Override
    public Type type() {
      return Type.NUMBER;
    }

    @Override
    public List<Term> operands() {
      return List.of(number);
    }

    @Override
    public Term withOperands(List<Term> parts) {
      return new Bounded(parts.get(0), bound);
    }
  }

  /** The array that the {@code kernel} of the function {@code name} makes of whole arguments. */
  record KernelCall(
      String name,
      FunctionKernel kernel,
      @Nullable Effect effect,
      List<Term> operands,
      Type type,
      FormulaPlace place)
      implements Term {
    /** The call without its arguments. */
    public KernelSite site() {
      return new KernelSite(name, kernel, place);
    }

    @Override
    public KernelCall withOperands(List<Term> parts) {
      return new KernelCall(name, kernel, effect, parts, type, place);
    }
  }

  /** {@code F} of a point. */
  record Evaluation(Term point) implements Term {
    @Override
    public Type type() {
      return point.type();
    }

    @Override
    public List<Term> operands() {
      return List.of(point);
    }

    @Override
    public Term withOperands(List<Term> parts) {
      return new Evaluation(parts.get(0));
    }
  }

  /** The points {@code w} with {@code dot(normal, w - point) <= slack}, in the plain product. */
  record Halfspace(Term normal, Term point, Term slack) implements Term {
    @Override
    public Type type() {
      return Type.HALFSPACE;
    }

    @Override
    public List<Term> operands() {
      return List.of(normal, point, slack);
    }

    @Override
    public Term withOperands(List<Term> parts) {
      return new Halfspace(parts.get(0), parts.get(1), parts.get(2));
    }
  }

  /** The projection onto up to two half-spaces and, if {@code isWithinSet}, the feasible set. */
  record Projection(Term point, List<Term> halfspaces, boolean isWithinSet) implements Term {
    @Override
    public Type type() {
      return point.type();
    }

    @Override
    public List<Term> operands() {
      return Stream.concat(Stream.of(point), halfspaces.stream()).toList();
    }

    @Override
    public Term withOperands(List<Term> parts) {
      return new Projection(parts.get(0), parts.subList(1, parts.size()), isWithinSet);
    }
  }

  /** A matrix, or its transpose, times a vector. */
  record Product(Term matrix, boolean isTransposed, Term vector) implements Term {
    @Override
    public Type type() {
      return Type.vector(isTransposed ? matrix.type().columns() : matrix.type().rows());
    }

    @Override
    public List<Term> operands() {
      return List.of(matrix, vector);
    }

    @Override
    public Term withOperands(List<Term> parts) {
      return new Product(parts.get(0), isTransposed, parts.get(1));
    }
  }

  /** {@code body}, in which {@code name} stands for {@code value}, computed once. */
  record Let(Name name, Term value, Term body) implements Term {
    @Override
    public Type type() {
      return body.type();
    }

    @Override
    public List<Term> operands() {
      return List.of(value, body);
    }

    @Override
    public Term withOperands(List<Term> parts) {
      return new Let(name, parts.get(0), parts.get(1));
    }
  }

  /** One of two terms; the other is not computed. */
  record Choice(Term condition, Term then, Term otherwise) implements Term {
    @Override
    public Type type() {
      return then.type();
    }

    @Override
    public List<Term> operands() {
      return List.of(condition, then, otherwise);
    }

    @Override
    public Term withOperands(List<Term> parts) {
      return new Choice(parts.get(0), parts.get(1), parts.get(2));
    }
  }

  /** The {@code value} after some statements, whose variables are their own. */
  record Block(List<Statement> body, Term value) implements Term {
    @Override
    public Type type() {
      return value.type();
    }

    @Override
    public List<Term> operands() {
      return Stream.concat(
              Statement.within(body).flatMap(one -> one.terms().stream()), Stream.of(value))
          .toList();
    }

    @Override
    public Term withOperands(List<Term> parts) {
      throw new UnsupportedOperationException("a block is changed statement by statement");
    }

    @Override
    public Term map(UnaryOperator<Term> terms, UnaryOperator<List<Statement>> blocks) {
      return new Block(blocks.apply(body), terms.apply(value));
    }

    /** The variable of each statement that writes one. */
    public List<Name> variables() {
      return Statement.written(body);
    }
  }
}
