package org.visweep.formula.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.visweep.formula.builtin.Concatenation;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.MatlabShape;
import org.visweep.formula.term.Term;
import org.visweep.input.InputException;

/**
 * Checks what stands in brackets. They are read as in MATLAB; where its sizes would not fit, lists
 * are columns, and a line goes on from the one above.
 */
final class Brackets {
  private Brackets() {}

  static Operand of(Syntax brackets, Function<Syntax, Operand> checker) {
    if (brackets.parts().isEmpty()) {
      throw brackets
          .place()
          .error(
              "a vector needs an entry, and does not grow; begin with zeros(m, 1), and assign its"
                  + " parts");
    }
    List<List<Operand>> rows = rows(brackets, checker);
    if (fitInMatlab(rows)) {
      return asInMatlab(brackets, rows);
    }
    List<List<Term>> lines = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (brackets.form() != Syntax.Form.ROWS || !brackets.part(i).text().equals(Syntax.WRAPPED)) {
        lines.add(new ArrayList<>());
      }
      rows.get(i).forEach(block -> lines.get(lines.size() - 1).add(block.asColumns(brackets)));
    }
    try {
      return Operand.of(join(brackets, lines));
    } catch (InputException neitherFits) {
      // The author probably thinks in MATLAB's sizes, so the message gives those.
      return Operand.of(
          join(
              brackets,
              terms(
                  rows, block -> block.isAmbiguous() ? block.term() : block.asInMatlab(brackets))));
    }
  }

  private static List<List<Operand>> rows(Syntax brackets, Function<Syntax, Operand> checker) {
    if (brackets.form() == Syntax.Form.ROWS) {
      return brackets.parts().stream().map(row -> row(row, checker)).toList();
    }
    return brackets.text().equals(Syntax.STACKED)
        ? brackets.parts().stream().map(checker).map(List::of).toList()
        : List.of(row(brackets, checker));
  }

  private static List<Operand> row(Syntax row, Function<Syntax, Operand> checker) {
    List<Operand> blocks = row.parts().stream().map(checker).toList();
    if (blocks.stream().allMatch(block -> block.type().isScalar())) {
      return blocks;
    }
    if (row.text().equals(Syntax.ITEMS)) {
      throw row.place()
          .error(
              "a YAML list holds single numbers; to join vectors, write the formula in quotes, as"
                  + " in \"[u; v]\"");
    }
    if (row.parts().size() > 1
        && row.parts().stream()
            .allMatch(part -> part.form() == Syntax.Form.LIST && part.text().equals("["))) {
      throw row.place()
          .error(
              "MATLAB makes one row of these lists, and NumPy a matrix; write [1, 2, 3, 4] or [1,"
                  + " 2; 3, 4]");
    }
    return blocks;
  }

  private static boolean fitInMatlab(List<List<Operand>> rows) {
    return rows.stream()
            .allMatch(row -> row.stream().map(Operand::matlabRows).distinct().count() == 1)
        && rows.stream().map(Brackets::width).distinct().count() == 1;
  }

  private static long width(List<Operand> row) {
    return row.stream().mapToLong(Operand::matlabColumns).sum();
  }

  private static Operand asInMatlab(Syntax at, List<List<Operand>> rows) {
    List<Operand> blocks = rows.stream().flatMap(List::stream).toList();
    Optional<Operand> ambiguous = OperatorShapes.firstAmbiguous(blocks);
    if (ambiguous.isPresent()
        && blocks.size() == rows.size()
        && blocks.stream().allMatch(block -> block.type().isVector())) {
      long height = blocks.stream().mapToLong(Operand::matlabRows).sum();
      Operand stack =
          ambiguous
              .get()
              .passedOn(join(at, terms(rows, Operand::term)), height, width(rows.get(0)), at);
      return blocks.stream().allMatch(block -> block.shape().kind() == stack.shape().kind())
          ? stack
          : stack.mixed();
    }
    Term joined = join(at, terms(rows, block -> block.asInMatlab(at)));
    if (joined instanceof Term.Listing) {
      boolean isRow = rows.size() == 1 && !at.text().equals(Syntax.ITEMS);
      return new Operand(joined, isRow ? MatlabShape.ROW : MatlabShape.SAME);
    }
    return blocks.stream().anyMatch(block -> block.type().isMatrix())
        ? Operand.of(joined)
        : Operand.listLike(joined, at);
  }

  private static List<List<Term>> terms(List<List<Operand>> rows, Function<Operand, Term> reading) {
    return rows.stream().map(row -> row.stream().map(reading).toList()).toList();
  }

  /** Numbers in one row or one column are a vector, and anything else is joined. */
  private static Term join(Syntax at, List<List<Term>> rows) {
    List<Term> blocks = rows.stream().flatMap(List::stream).toList();
    boolean isLine = rows.size() == 1 || rows.size() == blocks.size();
    return isLine && blocks.stream().allMatch(block -> block.type().isScalar())
        ? new Term.Listing(blocks)
        : Concatenation.of(at, rows);
  }
}
