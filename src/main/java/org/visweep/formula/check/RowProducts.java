package org.visweep.formula.check;

import java.util.LinkedHashSet;
import java.util.Set;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Term;

/** In MATLAB a row times a vector is their inner product, and in NumPy it is entry by entry. */
final class RowProducts {
  private RowProducts() {}

  /** Warns of a {@code *} that has a row on its left, or refuses it if that row is a matrix. */
  static void check(Scope scope, Syntax operator, Term left, Term right) {
    if (!operator.text().equals("*") || !left.type().isVector() || !right.type().isVector()) {
      return;
    }
    Set<String> names = new LinkedHashSet<>();
    operator.part(0).addNames(names);
    for (String name : names) {
      if (scope.find(name) instanceof Scope.Row row && isMadeOf(left, row.term())) {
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

  /** Whether {@code vector} is {@code row}, or worked out from it and numbers entry by entry. */
  private static boolean isMadeOf(Term vector, Term row) {
    return vector instanceof Term.Pointwise pointwise
        ? pointwise.operands().stream()
            .allMatch(operand -> !operand.type().isVector() || isMadeOf(operand, row))
        : vector.equals(row);
  }
}
