package org.visweep.method;

import org.visweep.formula.runtime.ProductRequest;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.runtime.VectorBuffer;

/** One run of a method, which the solver takes forward an iteration at a time. */
public interface Stepper {
  /**
   * Runs the setup, and on later calls one iteration. Returns false if it has paused on the way,
   * because it waits for {@code F}, or for a product.
   */
  boolean resume();

  /** The product that it waits for, if that is open. */
  ProductRequest request();

  /** The iterate that the setup or the last iteration gave, or the method's output in its place. */
  VectorBuffer newest();

  /** That iterate itself. */
  default VectorBuffer iterate() {
    return newest();
  }

  /** What {@link #newest} was before the last iteration, even if that broke down. */
  VectorBuffer older();

  /** The method's own measure of progress, or NaN. */
  double gap();

  /** As {@link #gap}, but NaN until an iteration has assigned it. */
  default double measuredGap() {
    return gap();
  }

  /** The step size that made the newest iterate, or NaN. */
  double step();

  /** The multiplications that the method has made with the problem's matrices by itself. */
  default double products() {
    return 0;
  }

  /** The epochs that the method has charged for other work. */
  default double charged() {
    return 0;
  }

  /** Puts the method's variables, as the last iteration left them, into {@code values}. */
  void expose(Values values);
}
