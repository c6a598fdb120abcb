package org.visweep.formula.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.visweep.formula.builtin.Conversions;
import org.visweep.formula.builtin.RangeTerm;
import org.visweep.formula.builtin.Sizes;
import org.visweep.formula.kernel.Indices;
import org.visweep.formula.kernel.Submatrix;
import org.visweep.formula.runtime.IndexBound;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.AffineForm;
import org.visweep.formula.term.MatlabShape;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** Checks a part of a vector or a matrix, such as {@code A[i, 2:end]}, that is read or assigned. */
final class Subscripts {
  /** What one subscript selects, and the term of the argument that they take. */
  private record Subscript(Indices indices, Term argument, boolean isSingle, boolean isRow) {
    static Subscript single(IndexBound bound, Term index) {
      return new Subscript(new Indices(1, 1, bound), index, true, false);
    }
  }

  /** Both subscripts of a part, and the type of its value. */
  private record Resolved(Type whole, Subscript rows, Subscript columns, Type type) {
    Submatrix part() {
      return new Submatrix(whole, rows.indices(), columns.indices());
    }

    boolean isEntry() {
      return rows.isSingle() && columns.isSingle() && !whole.isSparse();
    }

    /** The place of one entry, counted column by column. */
    Term index() {
      if (whole.columns() == 1 && columns.argument().equals(FIRST)) {
        return checked(rows);
      }
      Term before = Term.Pointwise.of(Operation.SUBTRACT, checked(columns), FIRST);
      Term offset = Term.Pointwise.of(Operation.MULTIPLY, before, Term.Constant.of(whole.rows()));
      return Term.Pointwise.of(Operation.ADD, checked(rows), offset);
    }

    private static Term checked(Subscript single) {
      return single.argument() instanceof Term.Constant
          ? single.argument()
          : new Term.Bounded(single.argument(), single.indices().bound());
    }
  }

  private static final Term FIRST = Term.Constant.of(1);

  private final ExpressionChecker checker;

  /** What {@code end} stands for in each subscript that is open. */
  private final Deque<Integer> lengths = new ArrayDeque<>();

  Subscripts(ExpressionChecker checker) {
    this.checker = checker;
  }

  Term last(Syntax end) {
    if (lengths.isEmpty()) {
      throw end.place()
          .error(
              "'end' is a length only inside an index, as in x[end]; a block's 'end' stands on a"
                  + " line of its own");
    }
    return Term.Constant.of(lengths.getFirst());
  }

  Operand read(Syntax index) {
    Operand whole = checker.operand(index.part(0));
    Term array = Conversions.array(indexable(whole, index), index.part(0));
    if (isAllEntries(index)) {
      Term dense = Conversions.dense(array, index);
      Sizes.requireFits(dense.type(), index.place());
      return Operand.of(
          Term.Pointwise.recast(
              dense, Type.vector(dense.type().stored()).with(dense.type().element())));
    }
    Resolved part = resolve(index, array.type());
    if (part.isEntry()) {
      return Operand.of(new Term.Entry(array, part.index()));
    }
    Term entries =
        Conversions.call(
            index,
            new Submatrix.Reading(part.part(), part.type()),
            null,
            part.type(),
            part.rows().argument(),
            part.columns().argument(),
            array);
    if (index.parts().size() == 2) {
      // Only a part of a vector has the vector's direction; any other has that of its subscript.
      MatlabShape ofSubscript = part.rows().isRow() ? MatlabShape.ROW : MatlabShape.SAME;
      return new Operand(
          entries, whole.isAmbiguous() || whole.isSingle() ? ofSubscript : whole.shape());
    }
    return new Operand(entries, part.rows().isSingle() ? MatlabShape.ROW : MatlabShape.SAME);
  }

  /**
   * A single subscript runs down the first column of MATLAB's square matrix, which equals the
   * vector.
   */
  private static Term indexable(Operand whole, Syntax index) {
    boolean isByEntry = index.parts().size() == 2 && !isAllEntries(index);
    boolean isSquare = whole.shape().kind() == MatlabShape.Kind.ONE_SIZE && whole.type().isVector();
    return isByEntry && (whole.isRow() || isSquare) ? whole.term() : whole.asInMatlab(index);
  }

  /** The statement that gives the part {@code index} of a {@code variable} the {@code value}. */
  Statement write(Term.Name variable, Syntax index, Syntax value) {
    Type whole = variable.type();
    if (!whole.isArray()) {
      throw index
          .place()
          .error(
              "this is "
                  + whole
                  + ", which has no parts and does not grow; begin with zeros(m, 1)");
    }
    Term entries = checker.whole(value);
    if (isAllEntries(index)) {
      Sizes.requireFits(whole.dense(), index.place());
      Term all =
          Conversions.fit(
              entries, Type.vector(whole.dense().stored()).with(whole.element()), value);
      return new Statement.Assign(
          variable, Conversions.fit(Term.Pointwise.recast(all, whole.dense()), whole, value));
    }
    Resolved part = resolve(index, indexable(Operand.named(variable), index).type());
    if (part.isEntry()) {
      return new Statement.SetEntry(
          variable, part.index(), Conversions.fit(entries, part.type(), value));
    }
    boolean isLine = part.type().rows() == 1 || part.type().columns() == 1;
    Sizes.requireFits(part.type().dense(), index.place());
    Type wanted =
        isLine ? Type.vector(part.type().stored()).with(whole.element()) : part.type().dense();
    Term fitted =
        Conversions.fit(
            isLine && entries.type().isRow() ? Conversions.vector(entries, value) : entries,
            wanted,
            value);
    List<Term> operands = List.of(part.rows().argument(), part.columns().argument(), fitted);
    return new Statement.Update(
        variable,
        new Term.KernelCall(
            "index", new Submatrix.Writing(part.part()), null, operands, whole, index.place()));
  }

  private static boolean isAllEntries(Syntax index) {
    return index.parts().size() == 2 && index.part(1).form() == Syntax.Form.ALL;
  }

  private Resolved resolve(Syntax index, Type whole) {
    int count = index.parts().size() - 1;
    if (count > 2 || (count == 1 && whole.isMatrix() && !whole.isRow())) {
      throw index
          .place()
          .error(
              "this is "
                  + whole
                  + "; write A[i, j] for an entry, A[i, :] for a row and A[:] for all entries");
    }
    if (count == 1) {
      Subscript only = subscript(index.part(1), "entry", whole.stored());
      Subscript first = Subscript.single(only.indices().bound(), FIRST);
      int length = only.indices().count();
      Type type =
          only.isSingle()
              ? Type.NUMBER
              : whole.isRow() ? Type.shaped(1, length, false) : Type.vector(length);
      return new Resolved(
          whole,
          whole.isRow() ? first : only,
          whole.isRow() ? only : first,
          type.with(whole.element()));
    }
    Subscript rows = subscript(index.part(1), "row", whole.rows());
    Subscript columns = subscript(index.part(2), "column", whole.columns());
    int height = rows.indices().count();
    int width = columns.indices().count();
    Type type =
        rows.isSingle()
            ? Type.shaped(width, 1, false)
            : Type.shaped(height, width, whole.isSparse());
    return new Resolved(whole, rows, columns, type.with(whole.element()));
  }

  private Subscript subscript(Syntax syntax, String noun, int length) {
    IndexBound bound = IndexBound.ofIndex(noun, length, syntax.place());
    if (syntax.form() == Syntax.Form.ALL) {
      return new Subscript(new Indices(length, 1, bound), FIRST, false, false);
    }
    lengths.push(length);
    Subscript subscript =
        syntax.form() == Syntax.Form.RANGE ? range(syntax, bound) : indices(syntax, bound);
    lengths.pop();
    return subscript;
  }

  private Subscript range(Syntax syntax, IndexBound bound) {
    RangeTerm range = RangeTerm.of(syntax, checker::number);
    int count = range.length();
    double step = AffineForm.valueOf(range.step()).orElseThrow();
    if (step != Math.rint(step) || Math.abs(step) > Integer.MAX_VALUE) {
      throw syntax.part(1).place().error("indices go in whole steps; write first:step:last");
    }
    requireWithin(bound, range.first(), 0);
    requireWithin(bound, range.first(), (count - 1) * step);
    return new Subscript(new Indices(count, (int) step, bound), range.first(), false, true);
  }

  private Subscript indices(Syntax syntax, IndexBound bound) {
    Operand given = checker.operand(syntax);
    Term indices = given.term();
    if (indices.type().element() == Type.Element.BOOLEAN) {
      throw syntax
          .place()
          .error(
              "conditions cannot pick entries, as sizes are fixed when the job is read; write"
                  + " where(v > 0, v, 0)");
    }
    if (indices.type().isArray()) {
      Term listed = Conversions.vector(indices, syntax);
      if (listed instanceof Term.Listing) {
        listed.operands().forEach(index -> requireWithin(bound, index, 0));
      }
      return new Subscript(
          new Indices(listed.type().rows(), 0, bound), listed, false, given.matlabRows() == 1);
    }
    Term index = Conversions.fit(indices, Type.NUMBER, syntax);
    if (index instanceof Term.Constant at && !bound.admits(at.value())) {
      throw bound.fault(at.value()).asInputError();
    }
    requireWithin(bound, index, 0);
    return Subscript.single(bound, index);
  }

  /** Refuses an {@code index}, with {@code more} added, that is sure to leave its bound. */
  private void requireWithin(IndexBound bound, Term index, double more) {
    AffineForm form = AffineForm.of(index);
    for (double reached : new double[] {form.extreme(-1) + more, form.extreme(1) + more}) {
      if (checker.isSure() && !Double.isNaN(reached) && !bound.admits(reached)) {
        throw bound.fault(reached).asInputError();
      }
    }
  }
}
