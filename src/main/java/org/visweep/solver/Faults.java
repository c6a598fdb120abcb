package org.visweep.solver;

import java.util.concurrent.CancellationException;
import org.visweep.formula.runtime.FormulaFault;
import org.visweep.input.InputException;
import org.visweep.linalg.Deadline;

/** What becomes of something thrown inside a run: a row's message, unless the sweep is stopping. */
public final class Faults {
  private Faults() {}

  /** Throws if the sweep is stopping. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the sweep was stopped");
    }
  }

  /** A fault that an interrupt has caused says nothing about the run, and must not be stored. */
  public static String describe(Throwable fault) {
    stopIfInterrupted();
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof InterruptedException) {
        throw new CancellationException("the sweep was stopped");
      }
    }
    if (fault instanceof OutOfMemoryError) {
      return "out of memory; give Java more, or record less";
    }
    return fault instanceof InputException
            || fault instanceof FormulaFault
            || fault instanceof Deadline.Passed
        ? "" + fault.getMessage()
        : fault.toString();
  }
}
