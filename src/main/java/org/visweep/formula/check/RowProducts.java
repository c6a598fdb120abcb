package org.visweep.formula.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.visweep.formula.kernel.Part;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Term;

/** In MATLAB a row times a vector is their inner product, and in NumPy it is entry by entry. */
final class RowProducts {
  private RowProducts() {}

  /** Warns of a {@code *} that has a row on its left, or refuses it if that row is a matrix. */
  static void check(Scope scope, Syntax operator, Term left, Term right) {
    boolean isTimes = operator.text().equals("*");
    if (!isTimes || !left.type().isVector() || !right.type().isVector()) {
      return;
    }
    if (isRowOfMatrix(left) || isRowOfMatrix(right)) {
      throw operator
          .place()
          .error(
              "a row of a matrix is a vector here, so '*' would go entry by entry; write dot(A[i,"
                  + " :], v), or .* if that is meant");
    }
    Set<String> names = new LinkedHashSet<>();
    operator.part(0).addNames(names);
    for (String name : names) {
      if (scope.find(new Syntax(Syntax.Form.NAME, name, List.of(), operator.place()))
              instanceof Meaning.Row row
          && isMadeOf(left, row.term().get())) {
        String advice =
            "; write sum(%1$s .* v) for a row times a vector, or %1$s .* v for entry by entry"
                .formatted(name);
        if (row.isWrittenAsMatrix()) {
          throw operator
              .place()
              .error("'" + name + "' is a matrix of one row, so '*' is ambiguous" + advice);
        }
        operator
            .place()
            .warn(
                "'" + name + "' is one row, which is a vector, so '*' is entry by entry" + advice);
      }
    }
  }

  /** Refuses the transpose of a vector that MATLAB would have as a row. */
  static void checkTranspose(Scope scope, Syntax transpose, Term operand) {
    Syntax written = transpose.part(0);
    if (isRowOfMatrix(operand)
        || (written.form() == Syntax.Form.NAME
            && scope.find(written) instanceof Meaning.Row row
            && row.isWrittenAsMatrix())) {
      throw transpose
          .place()
          .error(
              "this row is a vector here, and so a column already; leave the ' out, and write"
                  + " dot(u, v) for a row times a vector");
    }
  }

  /**
   * Whether {@code term} is {@code A[i, :]}, or worked out from such and numbers entry by entry.
   */
  static boolean isRowOfMatrix(Term term) {
    if (term instanceof Term.Name name) {
      return name.traits().isRowOfMatrix();
    }
    if (term instanceof Term.KernelCall call) {
      return call.kernel() instanceof Part.Reading reading && reading.takesRow();
    }
    if (term instanceof Term.Let || term instanceof Term.Block) {
      return isRowOfMatrix(term.operands().get(term.operands().size() - 1));
    }
    if (!(term instanceof Term.Pointwise) || !term.type().isVector()) {
      return false;
    }
    List<Term> arrays =
        term.operands().stream().filter(operand -> operand.type().isArray()).toList();
    return !arrays.isEmpty() && arrays.stream().allMatch(RowProducts::isRowOfMatrix);
  }

  /** Whether {@code vector} is {@code row}, or worked out from it and numbers entry by entry. */
  private static boolean isMadeOf(Term vector, Term row) {
    return vector instanceof Term.Pointwise pointwise
        ? pointwise.operands().stream()
            .allMatch(operand -> !operand.type().isVector() || isMadeOf(operand, row))
        : vector.equals(row);
  }
}
