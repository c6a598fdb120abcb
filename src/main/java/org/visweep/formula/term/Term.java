package org.visweep.formula.term;

import java.util.List;
import java.util.stream.Stream;
import org.visweep.formula.runtime.FunctionKernel;

/** A formula whose names are resolved and whose types fit. */
public sealed interface Term {
  /** The type of the value. */
  Type type();

  /** The terms that this one is made of. */
  List<Term> operands();

  /** Whether working this out can have the {@code effect}. */
  default boolean has(Effect effect) {
    return operands().stream().anyMatch(operand -> operand.has(effect));
  }

  /** A number or a truth. */
  record Constant(double value, Type type) implements Term {
    /** The number {@code value}. */
    public static Constant of(double value) {
      return new Constant(value, Type.NUMBER);
    }

    @Override
    public List<Term> operands() {
      return List.of();
    }
  }

  /** A given value or a variable; {@code key} is unique, where names as written may clash. */
  record Name(String key, Type type) implements Term {
    @Override
    public List<Term> operands() {
      return List.of();
    }
  }

  /** An operation on numbers, or on each entry of vectors, over which numbers spread. */
  record Pointwise(Operation operation, List<Term> operands, Type type) implements Term {}

  /** The entries of a vector, folded in index order into a number that starts as {@code first}. */
  record Reduction(Operation operation, double first, Term vector) implements Term {
    @Override
    public Type type() {
      return Type.NUMBER;
    }

    @Override
    public List<Term> operands() {
      return List.of(vector);
    }
  }

  /** The norm of a vector, under the inner product that carries {@code weight}. */
  record Norm(Term vector, double weight) implements Term {
    @Override
    public Type type() {
      return Type.NUMBER;
    }

    @Override
    public List<Term> operands() {
      return List.of(vector);
    }
  }

  /** The vector whose entries are the {@code operands}. */
  record Listing(List<Term> operands) implements Term {
    @Override
    public Type type() {
      return Type.vector(operands.size());
    }
  }

  /** One entry of a vector, counted from 1. */
  record Entry(Term vector, Term index) implements Term {
    @Override
    public Type type() {
      return Type.NUMBER;
    }

    @Override
    public List<Term> operands() {
      return List.of(vector, index);
    }
  }

  /** The vector that the {@code kernel} of the function {@code name} makes of whole arguments. */
  record KernelCall(
      String name, FunctionKernel kernel, boolean draws, List<Term> operands, Type type)
      implements Term {
    @Override
    public boolean has(Effect effect) {
      return (draws && effect == Effect.RANDOM) || Term.super.has(effect);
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
    public boolean has(Effect effect) {
      return effect == Effect.ORACLE || point.has(effect);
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
    public boolean has(Effect effect) {
      return effect == Effect.ORACLE || Term.super.has(effect);
    }
  }

  /** A named matrix, or its transpose. */
  record Factor(Name matrix, boolean isTransposed) {
    /** The type of the matrix as it is used. */
    public Type type() {
      return isTransposed ? matrix.type().transposed() : matrix.type();
    }
  }

  /** A matrix times a vector. */
  record Product(Factor factor, Term vector) implements Term {
    @Override
    public Type type() {
      return Type.vector(factor.type().rows());
    }

    @Override
    public List<Term> operands() {
      return List.of(factor.matrix(), vector);
    }
  }

  /** A scaled product of matrices. It is never formed: it becomes {@link Product}s of a vector. */
  record Matrices(Term scale, List<Factor> factors) implements Term {
    @Override
    public Type type() {
      return Type.matrix(
          factors.get(0).type().rows(),
          factors.get(factors.size() - 1).type().columns(),
          factors.stream().allMatch(factor -> factor.type().isSparse()));
    }

    @Override
    public List<Term> operands() {
      return Stream.concat(Stream.of(scale), factors.stream().map(Factor::matrix)).toList();
    }
  }

  /** {@code body}, in which {@code name} stands for {@code value}, worked out once. */
  record Let(Name name, Term value, Term body) implements Term {
    @Override
    public Type type() {
      return body.type();
    }

    @Override
    public List<Term> operands() {
      return List.of(value, body);
    }
  }

  /** One of two terms; the other is not worked out. */
  record Choice(Term condition, Term then, Term otherwise) implements Term {
    @Override
    public Type type() {
      return then.type();
    }

    @Override
    public List<Term> operands() {
      return List.of(condition, then, otherwise);
    }
  }
}
