package org.visweep.formula.check;

import java.util.List;
import java.util.function.Function;
import org.visweep.formula.builtin.Joining;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Term;

/** Checks what stands in brackets: numbers alone make a vector, and anything else is joined. */
final class Brackets {
  private Brackets() {}

  static Term of(Syntax brackets, Function<Syntax, Term> checker) {
    if (brackets.parts().isEmpty()) {
      throw brackets
          .place()
          .error(
              "a vector needs an entry, and does not grow; begin with zeros(m), and assign its"
                  + " parts");
    }
    if (brackets.form() == Syntax.Form.ROWS) {
      return Joining.of(brackets, brackets.parts().stream().map(row -> row(row, checker)).toList());
    }
    List<Term> entries = brackets.parts().stream().map(checker).toList();
    if (entries.stream().allMatch(entry -> entry.type().isScalar())) {
      return new Term.Listing(entries);
    }
    requirePlain(brackets);
    if (!brackets.text().equals(Syntax.STACKED)) {
      return Joining.of(brackets, List.of(entries));
    }

    return Joining.of(brackets, entries.stream().map(List::of).toList());
  }

  private static List<Term> row(Syntax row, Function<Syntax, Term> checker) {
    if (row.text().equals(Syntax.WRAPPED)) {
      throw row.place()
          .error(
              "a line ends inside a row of this matrix; end each row with ';', or part its entries"
                  + " by commas");
    }
    List<Term> blocks = row.parts().stream().map(checker).toList();
    if (row.text().equals(Syntax.ITEMS)
        && !blocks.stream().allMatch(block -> block.type().isScalar())) {
      requirePlain(row);
    }
    return blocks;
  }

  /** Refuses a way to join arrays that MATLAB, NumPy or YAML would read as something else. */
  private static void requirePlain(Syntax list) {
    String complaint = null;
    if (list.text().equals(Syntax.ITEMS)) {
      complaint =
          "a YAML list holds single numbers; to join vectors, write the formula in quotes, as in"
              + " \"[u; v]\"";
    } else if (list.text().equals(Syntax.WRAPPED)) {
      complaint =
          "only the end of a line parts two of these; write ';' to stack them, or ',' to join them"
              + " sideways";
    } else if (list.parts().stream()
        .allMatch(part -> part.form() == Syntax.Form.LIST && !part.text().equals(Syntax.STACKED))) {
      complaint =
          "inside a formula these lists would be columns; write a matrix by its rows as [1, 2; 3,"
              + " 4]";
    }
    if (complaint != null) {
      throw list.place().error(complaint);
    }
  }
}
