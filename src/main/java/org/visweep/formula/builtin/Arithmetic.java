package org.visweep.formula.builtin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Piecewise;
import org.visweep.formula.term.Symbolic;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** The meaning of the arithmetic operators, for numbers, vectors and matrices. */
public final class Arithmetic {
  static final Term ONE = Term.Constant.of(1);

  /**
   * The powers that are products, by exponent. Each product rounds, so there are no higher ones.
   */
  private static final Map<Double, Operation> WHOLE_POWERS =
      new HashMap<>(Map.of(2.0, Operation.SQUARE));

  static {
    for (int exponent = 3; exponent <= 8; exponent++) {
      WHOLE_POWERS.put(
          (double) exponent,
          new Operation(
              "power" + exponent,
              Operation.Kind.SCALING,
              Piecewise.power(Symbolic.Operand.A, exponent)));
    }
  }

  private Arithmetic() {}

  /** The power with an {@code exponent} from 2 to 8. */
  public static Operation wholePower(int exponent) {
    return Objects.requireNonNull(WHOLE_POWERS.get((double) exponent));
  }

  /** A plus or minus {@code sign} before an {@code operand}. */
  public static Term signed(Syntax sign, Term operand) {
    boolean negative = sign.text().equals("-");
    if (operand instanceof Term.Constant constant) {
      return Term.Constant.of(negative ? -constant.value() : constant.value());
    }
    return Broadcasting.of(negative ? Operation.NEGATE : Operation.SAME, sign, operand);
  }

  /** One of {@code + - * / \ ^} between the two arguments of a {@code call}. */
  public static Term infix(CallSite call) {
    Syntax operator = call.syntax;
    Term left = call.argument(0);
    Term right = call.argument(1);
    if (operator.text().equals("\\")) {
      return MatrixAlgebra.solve(operator, left, right);
    }
    if (operator.text().equals(".\\")) {
      return Broadcasting.of(Operation.DIVIDE, operator, right, left);
    }
    if (operator.text().equals("·") && left.type().isVector() && right.type().isVector()) {
      throw call.error(
          "'·' between vectors is ambiguous; write dot(u, v), or u .* v entry by entry");
    }
    if (left.type().isMatrix() || right.type().isMatrix()) {
      return withMatrix(call, left, right);
    }
    return entryByEntry(operator, left, right);
  }

  private static Term withMatrix(CallSite call, Term left, Term right) {
    Syntax operator = call.syntax;
    boolean hasNumber = left.type().isScalar() || right.type().isScalar();
    switch (operator.text()) {
      case "*", "·" -> {
        if (hasNumber) {
          break;
        }

        return MatrixAlgebra.times(operator, left, right);
      }
      case "/" -> {
        if (right.type().size() > 1) {
          throw call.error(
              "'/' does not divide by a matrix; write ./ for entry by entry, or A \\ b to solve");
        }
      }
      case "^" -> {
        return MatrixAlgebra.power(call);
      }

      default -> {}
    }
    return entryByEntry(operator, left, right);
  }

  private static Term entryByEntry(Syntax operator, Term left, Term right) {
    Operation power =
        right instanceof Term.Constant exponent ? WHOLE_POWERS.get(exponent.value()) : null;
    if (operator.operator().equals("^") && power != null) {
      return Broadcasting.of(power, operator, left);
    }
    Operation operation =
        switch (operator.operator()) {
          case "+" -> Operation.ADD;
          case "-" -> Operation.SUBTRACT;
          case "*" -> Operation.MULTIPLY;
          case "/" -> Operation.DIVIDE;
          default -> Operation.POWER;
        };
    return Broadcasting.of(operation, operator, left, right);
  }

  /** {@code factor * term} for a dense term, or just {@code term} where the factor is 1. */
  static Term scaled(Term factor, Term term) {
    return factor.equals(ONE)
        ? term
        : new Term.Pointwise(
            Operation.MULTIPLY, List.of(factor, term), term.type().with(Type.Element.NUMBER));
  }

  /** Whether {@code number} leaves {@code remainder} when divided by {@code divisor}. */
  public static Term leaves(Term number, int divisor, int remainder) {
    return new Term.Pointwise(
        Operation.CONGRUENT,
        List.of(number, Term.Constant.of(remainder), Term.Constant.of(divisor)),
        Type.BOOLEAN);
  }
}
