package org.visweep.formula.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.visweep.formula.builtin.MatrixAlgebra;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.MatlabShape;
import org.visweep.formula.term.Term;

/**
 * Orients the operands of an operator as rows or columns, the way MATLAB would. Where MATLAB would
 * stop with an error, a list is a column, and an operation on two vectors is element-wise.
 */
final class OperatorShapes {
  /** Makes the term of an operator or a function from those of its operands. */
  @FunctionalInterface
  interface Rule {
    Term apply(List<Term> operands);
  }

  private OperatorShapes() {}

  /** The value of an arithmetic {@code operator}. */
  static Operand infix(Syntax operator, Operand left, Operand right, Rule rule) {
    boolean hasNumber = left.isSingle() || right.isSingle();
    String symbol = operator.text();
    if ((symbol.equals("*") || symbol.equals("·")) && !hasNumber) {
      return product(operator, left, right, rule);
    }
    if (symbol.equals("/") && !right.isSingle()) {
      return quotient(operator, left, right, rule);
    }
    if (symbol.equals("\\") && !left.isSingle()) {
      return solution(operator, left, right, rule);
    }
    if (symbol.equals("^")) {
      Term power = rule.apply(List.of(left.term(), right.term()));
      Operand array = left.isSingle() ? right : left;
      boolean isSquare = array.isAmbiguous() && array.matlabRows() == array.matlabColumns();
      return hasNumber && isSquare ? new Operand(power, array.shape().mixed()) : Operand.of(power);
    }
    if (symbol.equals("+") || symbol.equals("-")) {
      left.requireSpreadable(right.type(), operator);
      right.requireSpreadable(left.type(), operator);
    }
    return entryByEntry(operator, List.of(left, right), rule);
  }

  static Operand transpose(Syntax at, Operand operand) {
    if (operand.isRow() || operand.isTransposedRow()) {
      return new Operand(
          operand.term(), operand.isRow() ? MatlabShape.TRANSPOSED_ROW : MatlabShape.ROW);
    }
    return new Operand(
        MatrixAlgebra.transpose(at, operand.term()),
        operand.isAmbiguous()
            ? operand.shape().resized(operand.matlabColumns(), operand.matlabRows())
            : MatlabShape.SAME);
  }

  /**
   * The value of an element-wise {@code rule}. A row that meets a column is treated as a column.
   */
  static Operand entryByEntry(Syntax at, List<Operand> operands, Rule rule) {
    List<Operand> arrays = operands.stream().filter(one -> !one.isSingle()).toList();
    List<Term> terms = operands.stream().map(Operand::term).toList();
    if (arrays.size() <= 1) {
      Optional<Operand> shaping =
          Stream.concat(arrays.stream(), operands.stream().filter(Operand::isInnerProduct))
              .findFirst();
      return new Operand(rule.apply(terms), shaping.map(Operand::shape).orElse(MatlabShape.SAME));
    }
    boolean hasColumn = arrays.stream().anyMatch(one -> one.shape().equals(MatlabShape.SAME));
    boolean hasTransposed = arrays.stream().anyMatch(Operand::isTransposedRow);
    if (arrays.stream().anyMatch(one -> one.type().isMatrix())
        || (hasTransposed && !hasColumn && arrays.stream().anyMatch(Operand::isRow))) {
      return Operand.of(rule.apply(operands.stream().map(one -> one.asInMatlab(at)).toList()));
    }
    Term result = rule.apply(terms);
    Optional<Operand> ambiguous = firstAmbiguous(arrays);
    if (ambiguous.isPresent() && !hasColumn && !hasTransposed) {
      List<Integer> heights = sides(arrays, Operand::matlabRows);
      List<Integer> widths = sides(arrays, Operand::matlabColumns);
      if (heights.size() > 1 || widths.size() > 1) {
        return Operand.of(result);
      }
      Operand passed = ambiguous.get().passedOn(result, side(heights), side(widths), at);
      return arrays.stream().allMatch(one -> one.shape().equals(passed.shape()))
          ? passed
          : passed.mixed();
    }
    MatlabShape first = arrays.get(0).shape();
    return new Operand(
        result,
        arrays.stream().allMatch(one -> one.shape().equals(first)) ? first : MatlabShape.SAME);
  }

  /** The distinct sizes in one direction, apart from 1, which is broadcast. */
  private static List<Integer> sides(List<Operand> arrays, Function<Operand, Integer> side) {
    return arrays.stream().map(side).filter(size -> size > 1).distinct().toList();
  }

  private static int side(List<Integer> sides) {
    return sides.isEmpty() ? 1 : sides.get(0);
  }

  private static Operand product(Syntax at, Operand left, Operand right, Rule rule) {
    if (left.matlabColumns() != right.matlabRows()
        || (left.isRow() && isRowOfOnes(at.part(1), right))) {
      if (left.type().isVector()
          && left.type().hasSizeOf(right.type())
          && left.isTransposedRow() != right.isTransposedRow()) {
        requireVisibleTranspose(at, at.part(left.isTransposedRow() ? 0 : 1));
      }
      boolean turnsRight = left.type().isVector() && !left.isTransposedRow();
      return Operand.of(
          rule.apply(
              List.of(
                  right.isTransposedRow() ? left.term() : left.asColumns(at),
                  turnsRight ? right.asColumns(at) : right.term())));
    }
    if (left.isAmbiguous() || right.isAmbiguous()) {
      Operand ambiguous = left.isAmbiguous() ? left : right;
      if (right.type().isMatrix()
          || (left.type().isMatrix() && left.type().columns() != right.type().rows())) {
        throw ambiguous.ambiguity(at);
      }
      Operand product =
          ambiguous.passedOn(
              rule.apply(List.of(left.term(), right.term())),
              left.matlabRows(),
              right.matlabColumns(),
              at);
      return left.type().isMatrix() ? product : product.mixed();
    }
    Term product = rule.apply(List.of(left.asInMatlab(at), right.asInMatlab(at)));
    if (left.isRow() && right.type().isVector() && !right.isTransposedRow()) {
      return new Operand(
          product, new MatlabShape(MatlabShape.Kind.INNER_PRODUCT, right.type().rows(), 1));
    }
    return left.isRow() ? Operand.listLike(product, at) : Operand.of(product);
  }

  /**
   * In {@code c' * x} a row is meant, but a name for {@code c'} may as well be meant as a column.
   */
  private static void requireVisibleTranspose(Syntax at, Syntax factor) {
    if (!factor.contains(
        part -> part.form() == Syntax.Form.TRANSPOSE || part.text().equals("transpose"))) {
      throw at.place()
          .error(
              "a transposed list is a column, as is the other side; write .* for entry by entry,"
                  + " dot(u, v), or u * v'");
    }
  }

  /**
   * Whether this is {@code ones(m)'}. It must mean a row, since the square matrix is its own
   * transpose.
   */
  private static boolean isRowOfOnes(Syntax written, Operand factor) {
    return factor.isAmbiguous()
        && written.form() == Syntax.Form.TRANSPOSE
        && written.part(0).form() == Syntax.Form.CALL
        && written.part(0).text().equals("ones");
  }

  private static Operand quotient(Syntax at, Operand left, Operand right, Rule rule) {
    Term quotient = rule.apply(List.of(left.term(), right.term()));
    if (left.matlabColumns() != right.matlabColumns()) {
      return Operand.of(quotient);
    }
    return new Operand(quotient, new MatlabShape(MatlabShape.Kind.QUOTIENT, 0, 0))
        .passedOn(quotient, left.matlabRows(), right.matlabRows(), at);
  }

  private static Operand solution(Syntax at, Operand left, Operand right, Rule rule) {
    List<Term> terms = List.of(left.term(), right.term());
    if (left.matlabRows() != right.matlabRows()) {
      return Operand.of(rule.apply(terms));
    }
    return right.isAmbiguous() && !left.isAmbiguous() && !left.isRow()
        ? right.passedOn(rule.apply(terms), left.matlabColumns(), right.matlabColumns(), at)
        : Operand.of(rule.apply(List.of(left.asInMatlab(at), right.asInMatlab(at))));
  }

  static Optional<Operand> firstAmbiguous(List<Operand> operands) {
    return operands.stream().filter(Operand::isAmbiguous).findFirst();
  }
}
