package org.visweep.formula.runtime;

import org.visweep.formula.syntax.FormulaPlace;
import org.visweep.input.InputException;

/** A formula has failed while it was computed, at a place that the message names. */
public final class FormulaFault extends ArithmeticException {
  private static final long serialVersionUID = 1;

  private final transient FormulaPlace place;
  private final String complaint;

  /** A fault at {@code place}; the {@code complaint} gives the cause and the way out. */
  public FormulaFault(FormulaPlace place, String complaint) {
    super(place.inFile() + ": " + complaint);
    this.place = place;
    this.complaint = complaint;
  }

  /** The same as a mistake in the job, for a fault that is found before the runs. */
  public InputException asInputError() {
    return place.error(complaint);
  }
}
