package org.visweep.formula.builtin;

import java.util.ArrayList;
import java.util.List;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** The type rules of the arithmetic operators, for numbers, vectors and matrices. */
public final class Arithmetic {
  private static final Term ONE = Term.Constant.of(1);

  private Arithmetic() {}

  /** A plus or minus {@code sign} before an {@code operand}. */
  public static Term signed(Syntax sign, Term operand) {
    boolean negative = sign.text().equals("-");
    if (operand instanceof Term.Constant constant && constant.type().isNumeric()) {
      return Term.Constant.of(negative ? -constant.value() : constant.value());
    }
    if (operand instanceof Term.Matrices matrix) {
      return new Term.Matrices(signed(sign, matrix.scale()), matrix.factors());
    }
    return pointwise(negative ? Operation.NEGATE : Operation.SAME, sign, operand);
  }

  /** One of {@code + - * / ^} between two terms. */
  public static Term infix(Syntax operator, Term left, Term right) {
    if (left instanceof Term.Matrices || right instanceof Term.Matrices) {
      return withMatrix(operator, left, right);
    }
    if (operator.text().equals("·") && left.type().isVector() && right.type().isVector()) {
      throw operator
          .place()
          .error("'·' between vectors is ambiguous; write dot(u, v), or u * v entry by entry");
    }
    if (operator.text().equals("^") && right.equals(Term.Constant.of(2))) {
      return pointwise(Operation.SQUARE, operator, left);
    }
    Operation operation =
        switch (operator.operator()) {
          case "+" -> Operation.ADD;
          case "-" -> Operation.SUBTRACT;
          case "*" -> Operation.MULTIPLY;
          case "/" -> Operation.DIVIDE;
          default -> Operation.POWER;
        };
    return pointwise(operation, operator, left, right);
  }

  /** The {@code operation} on numbers, or on vectors of one length and numbers that spread. */
  static Term pointwise(Operation operation, Syntax at, Term... operands) {
    Type type = Type.NUMBER;
    for (Term operand : operands) {
      Type other = operand.type();
      if (!other.isNumeric()) {
        throw at.place().error("'" + at.text() + "' takes numbers and vectors, not " + other);
      }
      if (type.isVector() && other.isVector() && !other.equals(type)) {
        throw at.place()
            .error("'%s' needs equal lengths, but has %s and %s".formatted(at.text(), type, other));
      }
      type = other.isVector() ? other : type;
    }
    return new Term.Pointwise(operation, List.of(operands), type);
  }

  /** {@code factor * term}, or just {@code term} where the factor is 1. */
  static Term scaled(Term factor, Term term) {
    return factor.equals(ONE)
        ? term
        : new Term.Pointwise(Operation.MULTIPLY, List.of(factor, term), term.type());
  }

  /** Whether {@code number} leaves {@code remainder} when divided by {@code divisor}. */
  public static Term leaves(Term number, int divisor, int remainder) {
    List<Term> division = List.of(number, Term.Constant.of(divisor));
    Term left = new Term.Pointwise(Operation.REMAINDER, division, Type.NUMBER);
    return new Term.Pointwise(
        Operation.EQUAL, List.of(left, Term.Constant.of(remainder)), Type.TRUTH);
  }

  private static Term withMatrix(Syntax operator, Term left, Term right) {
    boolean times = operator.text().equals("*") || operator.text().equals("·");
    if (left instanceof Term.Matrices matrix) {
      if (right.type().equals(Type.NUMBER) && (times || operator.text().equals("/"))) {
        return new Term.Matrices(infix(operator, matrix.scale(), right), matrix.factors());
      }
      if (times && (right.type().isVector() || right instanceof Term.Matrices)) {
        return product(operator, matrix, right);
      }
    } else if (times && left.type().equals(Type.NUMBER) && right instanceof Term.Matrices matrix) {
      return new Term.Matrices(scaled(matrix.scale(), left), matrix.factors());
    }
    throw operator
        .place()
        .error(
            "a matrix can only be scaled, transposed, or multiplied by a vector on its right;"
                + " write A * x + B * x, or transpose(A) * x");
  }

  private static Term product(Syntax operator, Term.Matrices matrix, Term right) {
    if (matrix.type().columns() != right.type().rows()) {
      String other =
          right.type().isVector() ? right.type().toString() : right.type().rows() + " rows";
      throw operator
          .place()
          .error(
              "the matrix is %d by %d, but on its right there is %s; check the data, or transpose"
                  .formatted(matrix.type().rows(), matrix.type().columns(), other));
    }
    if (right instanceof Term.Matrices more) {
      List<Term.Factor> factors = new ArrayList<>(matrix.factors());
      factors.addAll(more.factors());
      return new Term.Matrices(scaled(matrix.scale(), more.scale()), factors);
    }
    Term vector = right;
    for (int i = matrix.factors().size() - 1; i >= 0; i--) {
      vector = new Term.Product(matrix.factors().get(i), vector);
    }
    return scaled(matrix.scale(), vector);
  }
}
