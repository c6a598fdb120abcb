package org.visweep.formula.term;

import org.visweep.input.Plural;
import org.visweep.linalg.DataMatrix;

/**
 * What kind of value a formula has.
 *
 * @param rows the entries of a vector or of a named set's points, or the rows of a matrix; else 1
 * @param columns those of a matrix; else 1
 */
public record Type(Element element, Shape shape, int rows, int columns) {
  public static final Type NUMBER = single(Element.NUMBER);
  public static final Type BOOLEAN = single(Element.BOOLEAN);
  public static final Type HALFSPACE = single(Element.HALFSPACE);
  public static final Type FEASIBLE_SET = single(Element.FEASIBLE_SET);

  /**
   * What a value consists of. A function is none of these: it is written out where it is called.
   */
  public enum Element {
    NUMBER,
    BOOLEAN,
    HALFSPACE,
    FEASIBLE_SET,
    NAMED_SET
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

  /** What has this many rows and columns: one column is a vector, and one row is never sparse. */
  public static Type shaped(int rows, int columns, boolean isSparse) {
    if (columns == 1) {
      return rows == 1 ? NUMBER : vector(rows);
    }
    return matrix(rows, columns, isSparse && rows > 1);
  }

  /** The type of {@code data}. */
  public static Type of(DataMatrix data) {
    return matrix(data.rows(), data.columns(), data.isSparse());
  }

  /** A set from the problem's {@code sets}, whose points have {@code dim} entries. */
  public static Type set(int dim) {
    return new Type(Element.NAMED_SET, Shape.SINGLE, dim, 1);
  }

  /** The same arrangement of other elements. */
  public Type with(Element other) {
    return new Type(other, shape, rows, columns);
  }

  /** The same with all entries stored. */
  public Type dense() {
    return isSparse() ? new Type(element, Shape.DENSE_MATRIX, rows, columns) : this;
  }

  /** Whether this consists of numbers or booleans, which arithmetic takes as 1 and 0. */
  public boolean isValue() {
    return element == Element.NUMBER || element == Element.BOOLEAN;
  }

  /** Whether this is a number or a boolean, which one machine word holds. */
  public boolean isScalar() {
    return shape == Shape.SINGLE && isValue();
  }

  /** Whether this is a vector or a matrix. */
  public boolean isArray() {
    return shape != Shape.SINGLE;
  }

  /** Whether this is a vector. */
  public boolean isVector() {
    return shape == Shape.VECTOR;
  }

  /** Whether this is a matrix. */
  public boolean isMatrix() {
    return shape == Shape.DENSE_MATRIX || isSparse();
  }

  /** Whether this is a matrix of one row. */
  public boolean isRow() {
    return isMatrix() && rows == 1;
  }

  /** Whether this is a matrix of which only some entries are stored. */
  public boolean isSparse() {
    return shape == Shape.SPARSE_MATRIX;
  }

  /** Whether {@code other} has as many rows and columns. */
  public boolean hasSizeOf(Type other) {
    return rows == other.rows && columns == other.columns;
  }

  /** The rows times the columns. */
  public long size() {
    return (long) rows * columns;
  }

  /** The length of the array that holds such a value; a sparse matrix keeps its own. */
  public int stored() {
    return isSparse() ? 0 : Math.toIntExact(size());
  }

  @Override
  public String toString() {
    boolean isBoolean = element == Element.BOOLEAN;
    if (isMatrix()) {
      return "a %s%s by %s matrix%s"
          .formatted(isSparse() ? "sparse " : "", rows, columns, isBoolean ? " of conditions" : "");
    }
    if (isVector()) {
      return "a vector of "
          + (isBoolean
              ? Plural.counted(rows, "condition")
              : rows + (rows == 1 ? " entry" : " entries"));
    }
    return switch (element) {
      case NUMBER -> "a number";
      case BOOLEAN -> "a condition";
      case HALFSPACE -> "a half-space";
      case FEASIBLE_SET -> "the set C";
      case NAMED_SET -> "a set in dimension " + rows;
    };
  }
}
