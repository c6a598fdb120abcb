package org.visweep.method;

import org.visweep.formula.runtime.Values;
import org.visweep.formula.runtime.VectorBuffer;

/** One run of a method, which the solver takes forward an iteration at a time. */
public interface Stepper {
  /**
   * Runs the setup, and on later calls one iteration. Returns false if it has paused on the way,
   * because its oracle waits for {@code F}.
   */
  boolean resume();

  /** The iterate that the setup or the last iteration gave. */
  VectorBuffer newest();

  /** The iterate that the last iteration began from, even if it broke down. */
  VectorBuffer older();

  /** The method's own measure of progress, or NaN. */
  double gap();

  /** As {@link #gap}, but NaN until an iteration has assigned it. */
  default double measuredGap() {
    return gap();
  }

  /** The step size that made the newest iterate, or NaN. */
  double step();

  /** Puts the method's variables, as the last iteration left them, into {@code values}. */
  void expose(Values values);
}
