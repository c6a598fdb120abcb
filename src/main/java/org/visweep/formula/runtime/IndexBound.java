package org.visweep.formula.runtime;

import org.visweep.formula.syntax.FormulaPlace;

/**
 * Checks that an index or a count is an integer from 1 to {@code most}.
 *
 * @param complaint a pattern for the message, with the value and then {@code most}
 */
public record IndexBound(int most, FormulaPlace place, String complaint) {
  /** The bound of an index into {@code length} things that are each called {@code noun}. */
  public static IndexBound ofIndex(String noun, int length, FormulaPlace place) {
    return new IndexBound(length, place, "there is no " + noun + " %s; count from 1 to %s");
  }

  /** Whether {@code value} is within the bound. */
  public boolean admits(double value) {
    return value >= 1 && value <= most && value == Math.rint(value);
  }

  /** The {@code value}, unless it is out of bounds. */
  public double check(double value) {
    if (!admits(value)) {
      throw fault(value);
    }
    return value;
  }

  /** The fault of a {@code value} that is out of bounds. */
  public FormulaFault fault(double value) {
    return new FormulaFault(place, complaint.formatted(Scalars.shown(value), most));
  }
}
