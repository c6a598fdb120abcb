package org.visweep.formula.check;

import java.util.OptionalDouble;
import org.visweep.formula.builtin.Conversions;
import org.visweep.formula.builtin.MatrixAlgebra;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.AffineForm;
import org.visweep.formula.term.MatlabShape;
import org.visweep.formula.term.StaticFacts;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.InputException;

/** A checked formula, with the {@code shape} that MATLAB would give it. */
public record Operand(Term term, MatlabShape shape) {
  /** Only a vector can be read in two directions, and a single entry is the same in both. */
  public Operand {
    boolean applies =
        term.type().size() == 1
            ? shape.kind() == MatlabShape.Kind.INNER_PRODUCT
            : term.type().isVector() || shape.isAmbiguous();
    shape = applies ? shape : MatlabShape.SAME;
  }

  /** A {@code term} that has the shape of its type. */
  static Operand of(Term term) {
    return new Operand(term, MatlabShape.SAME);
  }

  /** The {@code value} that a name stands for. */
  static Operand named(Term value) {
    return value instanceof Term.Name name ? new Operand(name, name.traits().shape()) : of(value);
  }

  /** A {@code term} made from lists; if it is one row, it may serve as a vector as they do. */
  static Operand listLike(Term term, Syntax at) {
    return term.type().isRow()
        ? new Operand(Conversions.vector(term, at), MatlabShape.ROW)
        : of(term);
  }

  /** The type of the term. */
  public Type type() {
    return term.type();
  }

  /** What is known of a name that stands for this alone. */
  public StaticFacts traits() {
    OptionalDouble known = AffineForm.valueOf(term);
    return known.isPresent() ? StaticFacts.of(known.getAsDouble()) : StaticFacts.of(shape);
  }

  /** The term as MATLAB has it, for a place {@code at} which a row or a square would fit too. */
  public Term asInMatlab(Syntax at) {
    if (isAmbiguous()) {
      throw ambiguity(at);
    }
    return isRow() ? MatrixAlgebra.transpose(at, term) : term;
  }

  /** The term as it is read where MATLAB could not go on: a list is a column. */
  Term asColumns(Syntax at) {
    return isTransposedRow() ? MatrixAlgebra.transpose(at, term) : term;
  }

  /** The term as the {@code wanted} type, for the place {@code at} which it is written. */
  Term fitted(Type wanted, Syntax at) {
    requireSpreadable(wanted, at);
    return Conversions.fit(term, wanted, at);
  }

  /**
   * Refuses to broadcast a row times a column where NumPy's element-wise product would fit as well.
   */
  void requireSpreadable(Type over, Syntax at) {
    if (isInnerProduct() && over.isVector() && over.rows() == shape.rows()) {
      throw at.place()
          .error(
              "a row times a column is one number, which would spread over a vector here; write"
                  + " dot(r, v) for that, or r .* v for entry by entry");
    }
  }

  boolean isInnerProduct() {
    return shape.kind() == MatlabShape.Kind.INNER_PRODUCT;
  }

  boolean isSingle() {
    return !type().isArray() || type().size() == 1;
  }

  boolean isRow() {
    return shape.equals(MatlabShape.ROW);
  }

  boolean isTransposedRow() {
    return shape.equals(MatlabShape.TRANSPOSED_ROW);
  }

  boolean isAmbiguous() {
    return shape.isAmbiguous();
  }

  int matlabRows() {
    return isAmbiguous() ? shape.rows() : isRow() ? 1 : type().rows();
  }

  int matlabColumns() {
    return isAmbiguous() ? shape.columns() : isRow() ? type().rows() : type().columns();
  }

  /**
   * The result of an operation {@code at} some place on this ambiguous operand, if MATLAB's result
   * there has these {@code rows} and {@code columns}. A later operation with another vector may
   * still resolve the ambiguity.
   */
  Operand passedOn(Term result, long rows, long columns, Syntax at) {
    if (!result.type().isVector() || columns == 1) {
      throw ambiguity(at);
    }
    return new Operand(result, shape.resized(rows, columns));
  }

  /** This, after an operation that mixes the columns of MATLAB's value. */
  Operand mixed() {
    return new Operand(term, shape.mixed());
  }

  /** The error where this ambiguous operand is used {@code at} a place that takes both readings. */
  InputException ambiguity(Syntax at) {
    return at.place()
        .error(
            shape.kind() != MatlabShape.Kind.QUOTIENT
                ? "this uses randn(m), rand(m), ones(m) or zeros(m) where MATLAB's square fits as"
                    + " well as a vector; give both sizes, as in randn(m, 1) or randn(m, m)"
                : "this uses a '/' by a vector, with which MATLAB solves a system; write ./ for"
                    + " entry by entry");
  }
}
