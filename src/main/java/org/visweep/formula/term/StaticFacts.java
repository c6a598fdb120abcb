package org.visweep.formula.term;

/**
 * What the checker knows of a name's value, beside its type. Sizes may be made of such knowledge,
 * but the value itself stays an input, so that compiled code does not depend on it.
 *
 * @param least the least value that a number takes, or NaN if that is not known
 * @param most likewise the greatest
 */
public record StaticFacts(double least, double most, MatlabShape shape) {
  public static final StaticFacts NONE = of(MatlabShape.SAME);

  /** Those of a number that is {@code value}. */
  public static StaticFacts of(double value) {
    return new StaticFacts(value, value, MatlabShape.SAME);
  }

  /** Those of an array that has this {@code shape} in MATLAB. */
  public static StaticFacts of(MatlabShape shape) {
    return new StaticFacts(Double.NaN, Double.NaN, shape);
  }
}
