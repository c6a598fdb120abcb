package org.visweep.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.visweep.formula.kernel.MatrixProduct;
import org.visweep.formula.kernel.Transposition;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/**
 * A matrix as a number times a product of factors. Times a vector it is never formed: the vector
 * meets one factor after another, so {@code A' * A * x} is two products with a vector.
 */
record MatrixChain(Syntax at, Term scale, List<Factor> factors) {
  /** A matrix, or its transpose. */
  record Factor(Term matrix, boolean isTransposed) {}

  static MatrixChain of(Syntax at, Term matrix) {
    List<Term> operands = matrix.operands();
    if (matrix instanceof Term.KernelCall call && call.kernel() instanceof Transposition) {
      return of(at, operands.get(0)).transposed();
    }
    if (matrix instanceof Term.KernelCall call && call.kernel() instanceof MatrixProduct) {
      MatrixChain left = of(at, operands.get(0));
      MatrixChain right = of(at, operands.get(1));
      return new MatrixChain(
          at,
          Arithmetic.scaled(left.scale, right.scale),
          Stream.concat(left.factors.stream(), right.factors.stream()).toList());
    }
    return Broadcasting.operationOf(matrix)
        .filter(operation -> matrix.type().isMatrix())
        .flatMap(operation -> scaled(at, operation, operands))
        .orElseGet(() -> new MatrixChain(at, Arithmetic.ONE, List.of(new Factor(matrix, false))));
  }

  /** The chain of an {@code operation} that only scales a matrix. */
  private static Optional<MatrixChain> scaled(Syntax at, Operation operation, List<Term> operands) {
    Term first = operands.get(0);
    Term last = operands.get(operands.size() - 1);
    if (operation.equals(Operation.SAME)) {
      return Optional.of(of(at, first));
    }
    if (operation.equals(Operation.NEGATE)) {
      return Optional.of(of(at, first).rescaled(scale -> Term.Pointwise.of(operation, scale)));
    }
    if (operation.equals(Operation.MULTIPLY) && first.type().isScalar()) {
      return Optional.of(of(at, last).rescaled(scale -> Arithmetic.scaled(scale, first)));
    }
    if ((operation.equals(Operation.MULTIPLY) || operation.equals(Operation.DIVIDE))
        && last.type().isScalar()) {
      return Optional.of(
          of(at, first).rescaled(scale -> Term.Pointwise.of(operation, scale, last)));
    }
    return Optional.empty();
  }

  private MatrixChain rescaled(UnaryOperator<Term> change) {
    return new MatrixChain(at, change.apply(scale), factors);
  }

  MatrixChain transposed() {
    List<Factor> reversed = new ArrayList<>();
    factors.forEach(factor -> reversed.add(0, new Factor(factor.matrix(), !factor.isTransposed())));
    return new MatrixChain(at, scale, reversed);
  }

  /** The product with a {@code vector} that fits; a number if this has one row. */
  Term times(Term vector) {
    Term product = vector;
    for (int i = factors.size() - 1; i >= 0; i--) {
      product = times(factors.get(i), product);
    }
    return Arithmetic.scaled(scale, product);
  }

  private Term times(Factor factor, Term vector) {
    Term matrix = factor.matrix();
    Type type = matrix.type();
    if (type.rows() > 1 && type.columns() > 1) {
      return new Term.Product(matrix, factor.isTransposed(), vector);
    }
    Term products = Broadcasting.of(Operation.MULTIPLY, at, Conversions.vector(matrix, at), vector);
    boolean isRow = (factor.isTransposed() ? type.columns() : type.rows()) == 1;
    return isRow ? new Term.Reduction(Operation.ADD, 0, products) : products;
  }
}
