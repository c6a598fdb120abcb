package org.visweep.formula.term;

/**
 * What the checker knows of a name's value, beside its type. Sizes may be made of such knowledge,
 * but the value itself stays an input, so that compiled code does not depend on it.
 *
 * @param least the least value that a number takes, or NaN if that is not known
 * @param most likewise the greatest
 */
public record Traits(double least, double most, MatlabShape shape) {
  public static final Traits NONE = of(MatlabShape.SAME);

  /** Those of a number that is {@code value}. */
  public static Traits of(double value) {
    return new Traits(value, value, MatlabShape.SAME);
  }

  /** Those of an array that has this {@code shape} in MATLAB. */
  public static Traits of(MatlabShape shape) {
    return new Traits(Double.NaN, Double.NaN, shape);
  }
}
