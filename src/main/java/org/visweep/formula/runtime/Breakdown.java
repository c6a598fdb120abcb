package org.visweep.formula.runtime;

/**
 * Ends a run that cannot continue for a mathematical reason, as opposed to a mistake in a formula.
 */
public final class Breakdown extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Why the run ends. */
  public enum Cause {
    NOT_FINITE,
    SEARCH_FAILED
  }

  private final Cause reason;

  /** A breakdown whose {@code message} is shown with the run. */
  Breakdown(Cause reason, String message) {
    super(message, null, false, false);
    this.reason = reason;
  }

  /** Why the run ends. */
  public Cause reason() {
    return reason;
  }
}
