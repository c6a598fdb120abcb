package org.visweep.formula;

import java.util.List;

/** A formula whose names are resolved and whose types fit. */
public sealed interface Term {
  /** The type of the value. */
  Type type();

  /** A number or a truth. */
  record Constant(double value, Type type) implements Term {
    /** The number {@code value}. */
    public static Constant of(double value) {
      return new Constant(value, Type.NUMBER);
    }
  }

  /** A given value or a variable; {@code key} is unique, where names as written may clash. */
  record Name(String key, Type type) implements Term {}

  /** An operation on numbers, or on each entry of vectors, over which numbers spread. */
  record Pointwise(Operation operation, List<Term> operands, Type type) implements Term {}

  /** The entries of a vector, folded into a number in index order. */
  record Reduction(Operation operation, Term vector) implements Term {
    @Override
    public Type type() {
      return Type.NUMBER;
    }
  }

  /** The norm of a vector, under the inner product that carries {@code weight}. */
  record Norm(Term vector, double weight) implements Term {
    @Override
    public Type type() {
      return Type.NUMBER;
    }
  }

  /** A function that needs its arguments whole. */
  record Call(Primitive primitive, List<Term> arguments, Type type) implements Term {}

  /** A matrix times a vector. */
  record Product(DataMatrix matrix, Term vector) implements Term {
    @Override
    public Type type() {
      return Type.vector(matrix.rows());
    }
  }

  /** A scaled product of matrices. It is never formed: it becomes {@link Product}s of a vector. */
  record Matrices(Term scale, List<DataMatrix> factors) implements Term {
    @Override
    public Type type() {
      return new Type(Type.Kind.MATRIX, factors.get(0).rows());
    }

    int columns() {
      return factors.get(factors.size() - 1).columns();
    }
  }

  /** {@code body}, in which {@code name} stands for {@code value}, worked out once. */
  record Let(Name name, Term value, Term body) implements Term {
    @Override
    public Type type() {
      return body.type();
    }
  }

  /** One of two terms; the other is not worked out. */
  record Choice(Term condition, Term then, Term otherwise) implements Term {
    @Override
    public Type type() {
      return then.type();
    }
  }

  /** The functions of a {@link Call}. */
  enum Primitive {
    LIST,
    ENTRY,
    SHIFT,
    CUMSUM,
    UNIFORM,
    NORMAL,
    OPERATOR,
    HALFSPACE,
    /** The point, then any half-spaces. */
    PROJECT,
    /** As {@link #PROJECT}, within the feasible set. */
    PROJECT_WITHIN
  }
}
