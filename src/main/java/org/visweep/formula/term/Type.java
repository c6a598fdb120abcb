package org.visweep.formula.term;

import org.apache.spark.ml.linalg.SparseMatrix;
import org.visweep.linalg.DataMatrix;

/**
 * What kind of value a formula has.
 *
 * @param rows the entries of a vector, or the rows of a matrix; else 1
 * @param columns those of a matrix; else 1
 */
public record Type(Element element, Shape shape, int rows, int columns) {
  public static final Type NUMBER = single(Element.NUMBER);
  public static final Type TRUTH = single(Element.TRUTH);
  public static final Type HALFSPACE = single(Element.HALFSPACE);
  public static final Type FEASIBLE_SET = single(Element.FEASIBLE_SET);

  /** What a value consists of. A map is none of these: it is written out where it is called. */
  public enum Element {
    NUMBER,
    TRUTH,
    HALFSPACE,
    FEASIBLE_SET
  }

  /** How the elements are arranged. */
  public enum Shape {
    SINGLE,
    VECTOR,
    DENSE_MATRIX,
    SPARSE_MATRIX
  }

  private static Type single(Element element) {
    return new Type(element, Shape.SINGLE, 1, 1);
  }

  /** A vector of {@code length} numbers. */
  public static Type vector(int length) {
    return new Type(Element.NUMBER, Shape.VECTOR, length, 1);
  }

  /** A matrix of numbers. */
  public static Type matrix(int rows, int columns, boolean isSparse) {
    return new Type(
        Element.NUMBER, isSparse ? Shape.SPARSE_MATRIX : Shape.DENSE_MATRIX, rows, columns);
  }

  /** The type of {@code data}. */
  public static Type of(DataMatrix data) {
    return matrix(data.rows(), data.columns(), data.matrix() instanceof SparseMatrix);
  }

  /** Whether this is a number or a truth, which one machine word holds. */
  public boolean isScalar() {
    return shape == Shape.SINGLE && (element == Element.NUMBER || element == Element.TRUTH);
  }

  /** Whether this is a vector. */
  public boolean isVector() {
    return shape == Shape.VECTOR;
  }

  /** Whether this is a matrix. */
  public boolean isMatrix() {
    return shape == Shape.DENSE_MATRIX || isSparse();
  }

  /** Whether this is a matrix of which only some entries are stored. */
  public boolean isSparse() {
    return shape == Shape.SPARSE_MATRIX;
  }

  /** Whether this is a number or a vector of numbers, which arithmetic takes. */
  public boolean isNumeric() {
    return element == Element.NUMBER && !isMatrix();
  }

  /** The type of this matrix's transpose. */
  Type transposed() {
    return new Type(element, shape, columns, rows);
  }

  @Override
  public String toString() {
    if (shape != Shape.SINGLE) {
      return isMatrix() ? "a matrix" : "a vector of " + rows + (rows == 1 ? " entry" : " entries");
    }
    return switch (element) {
      case NUMBER -> "a number";
      case TRUTH -> "a condition";
      case HALFSPACE -> "a half-space";
      case FEASIBLE_SET -> "the set C";
    };
  }
}
