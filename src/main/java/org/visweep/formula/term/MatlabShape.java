package org.visweep.formula.term;

/**
 * The shape that MATLAB gives a value, where the {@link Type} does not tell it. The checker needs
 * it to give text that runs in MATLAB the same value, or to refuse it.
 *
 * @param rows those of the other reading's value, if there is one; else 0
 * @param columns likewise
 */
public record MatlabShape(Kind kind, int rows, int columns) {
  public static final MatlabShape SAME = new MatlabShape(Kind.SAME, 0, 0);
  public static final MatlabShape ROW = new MatlabShape(Kind.ROW, 0, 0);
  public static final MatlabShape TRANSPOSED_ROW = new MatlabShape(Kind.TRANSPOSED_ROW, 0, 0);

  /** How the value came to its shape. */
  public enum Kind {
    SAME,
    /** A vector from a list, a range or a row of a matrix. It is a column where no row fits. */
    ROW,
    /** The transpose of such a vector. It is a row where no column fits. */
    TRANSPOSED_ROW,
    /** A number made from such a row times a column, which in NumPy is a vector of {@code rows}. */
    INNER_PRODUCT,
    /** Made from {@code randn(m)} or its like, which is a vector here and a square there. */
    ONE_SIZE,
    /** Likewise, but in a way that leaves no column of MATLAB's value equal to the vector. */
    MIXED_ONE_SIZE,
    /** Made from {@code u / v}, which is element-wise here and solves a system there. */
    QUOTIENT
  }

  /** Whether MATLAB has another value, and not just the same entries in another direction. */
  public boolean isAmbiguous() {
    return kind == Kind.ONE_SIZE || kind == Kind.MIXED_ONE_SIZE || kind == Kind.QUOTIENT;
  }

  /** This shape after an operation that mixes the columns of MATLAB's value. */
  public MatlabShape mixed() {
    return kind == Kind.ONE_SIZE ? new MatlabShape(Kind.MIXED_ONE_SIZE, rows, columns) : this;
  }

  /** An ambiguous shape of the same kind and another size; none is larger than an int holds. */
  public MatlabShape resized(long height, long width) {
    return new MatlabShape(
        kind, (int) Math.min(height, Integer.MAX_VALUE), (int) Math.min(width, Integer.MAX_VALUE));
  }
}
