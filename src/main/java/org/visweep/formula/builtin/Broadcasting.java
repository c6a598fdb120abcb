package org.visweep.formula.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visweep.formula.kernel.SparsePointwise;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.AffineForm;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** The type rule of element-wise operations, which also decides when a result stays sparse. */
public final class Broadcasting {
  private Broadcasting() {}

  /**
   * The {@code operation} on numbers, or on arrays to which numbers, rows and columns are
   * broadcast.
   */
  public static Term of(Operation operation, Syntax at, Term... given) {
    Type shape = shapeOf(at, given);
    Type type =
        shape.with(
            operation.kind() == Operation.Kind.COMPARISON
                ? Type.Element.BOOLEAN
                : Type.Element.NUMBER);
    List<Term> operands =
        Arrays.stream(given)
            .map(
                operand ->
                    operand.type().size() > 1 || type.size() == 1
                        ? operand
                        : Conversions.scalar(operand))
            .toList();
    if (staysSparse(operation, operands)) {
      Type sparse = Type.matrix(type.rows(), type.columns(), true).with(type.element());
      SparsePointwise kernel =
          new SparsePointwise(operation, operands.stream().map(Term::type).toList(), sparse);
      return new Term.KernelCall(operation.name(), kernel, null, operands, sparse, at.place());
    }
    return new Term.Pointwise(
        operation, operands.stream().map(operand -> spread(operand, type, at)).toList(), type);
  }

  private static Term spread(Term operand, Type over, Syntax at) {
    Type type = operand.type();
    return type.isScalar() || type.hasSizeOf(over)
        ? Conversions.dense(operand, at)
        : Concatenation.repeated(
            at, operand, over.rows() / type.rows(), over.columns() / type.columns());
  }

  /** The dense type to which all {@code operands} are broadcast, as in MATLAB. */
  static Type shapeOf(Syntax at, Term... operands) {
    Type shape = Type.NUMBER;
    for (Term operand : operands) {
      Type other = operand.type();
      if (!other.isValue()) {
        throw at.place()
            .error("'" + at.operator() + "' takes numbers, vectors and matrices, not " + other);
      }
      if (!spreads(shape.rows(), other.rows()) || !spreads(shape.columns(), other.columns())) {
        throw at.place().error(mismatch(at, shape, other));
      }
      if (other.isArray() && shape.size() == 1) {
        shape = other;
      } else if (other.size() > 1 && !other.hasSizeOf(shape)) {
        shape =
            Type.matrix(
                Math.max(shape.rows(), other.rows()),
                Math.max(shape.columns(), other.columns()),
                false);
      }
    }
    return shape.dense();
  }

  private static boolean spreads(int side, int other) {
    return side == other || side == 1 || other == 1;
  }

  private static String mismatch(Syntax at, Type first, Type second) {
    if (first.isVector() && second.isVector()) {
      return "'%s' needs equal lengths, but has %s and %s".formatted(at.text(), first, second);
    }
    String advice =
        first.isVector() || second.isVector() || first.isRow() || second.isRow()
            ? "; a column spreads over a matrix of its height, and a row, such as [1, 2] or v',"
                + " over one of its width"
            : "";
    return "'%s' needs equal sizes, but has %s and %s%s"
        .formatted(at.operator(), first, second, advice);
  }

  /** Whether the result is 0 wherever no sparse operand has an entry. */
  private static boolean staysSparse(Operation operation, List<Term> operands) {
    long sparse = operands.stream().filter(operand -> operand.type().isSparse()).count();
    if (sparse == 0 || operation.equals(Operation.MULTIPLY)) {
      return sparse > 0;
    }
    if (operation.equals(Operation.DIVIDE)) {
      return !operands.get(1).type().isSparse();
    }
    double[] values = new double[3];
    for (int k = 0; k < operands.size(); k++) {
      Term operand = operands.get(k);
      OptionalDouble value =
          operand.type().isSparse() ? OptionalDouble.of(0) : AffineForm.valueOf(operand);
      if (value.isEmpty()) {
        return false;
      }
      values[k] = value.getAsDouble();
    }
    return operation.rule().apply(values[0], values[1], values[2]) == 0;
  }

  /** The operation of a {@code term} that keeps the size of its operands and is element-wise. */
  static Optional<Operation> operationOf(Term term) {
    if (term instanceof Term.KernelCall call && call.kernel() instanceof SparsePointwise kernel) {
      return Optional.of(kernel.operation());
    }
    return term instanceof Term.Pointwise pointwise
            && term.operands().stream().anyMatch(operand -> operand.type().hasSizeOf(term.type()))
        ? Optional.of(pointwise.operation())
        : Optional.empty();
  }
}
