package org.visweep.formula.builtin;

import java.util.Locale;
import org.visweep.formula.kernel.SizeLimit;
import org.visweep.formula.runtime.Scalars;
import org.visweep.formula.syntax.FormulaPlace;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.AffineForm;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** Sizes, which are all fixed when a job is read. */
public final class Sizes {
  private Sizes() {}

  /** The value of a {@code number}, written {@code at}, that must be whole and known by now. */
  static int whole(Term number, int least, int most, Syntax at) {
    double value = known(number, at);
    if (!(value == Math.rint(value) && value >= least && value <= most)) {
      throw at.place()
          .error(
              String.format(
                  Locale.ROOT,
                  "this is %s, but a whole number from %,d to %,d is needed%s",
                  Scalars.shown(value),
                  least,
                  most,
                  value == Math.rint(value) ? "" : "; round it"));
    }
    return (int) value;
  }

  /** The value of a {@code number}, written {@code at}, that must be known by now. */
  static double known(Term number, Syntax at) {
    return AffineForm.valueOf(number)
        .orElseThrow(
            () ->
                at.place()
                    .error(
                        "this must be known when the job is read; make it of numbers, dim, params"
                            + " and data that are not random"));
  }

  /** Refuses a value of a {@code type} that is too large. */
  public static void requireFits(Type type, FormulaPlace place) {
    SizeLimit.lackFor(type)
        .ifPresent(
            lack -> {
              throw place.error(lack);
            });
  }

  /** {@code size} as the rows or columns of what is made {@code at}, unless it is too many. */
  static int side(long size, Syntax at) {
    if (size > SizeLimit.MOST_ENTRIES) {
      throw at.place()
          .error(
              String.format(
                  Locale.ROOT,
                  "this would have %,d rows or columns, and the limit is %,d; make it smaller",
                  size,
                  SizeLimit.MOST_ENTRIES));
    }
    return (int) size;
  }
}
