package org.visweep.solver;

import java.util.concurrent.CancellationException;
import org.visweep.formula.runtime.Breakdown;
import org.visweep.formula.runtime.FormulaFault;
import org.visweep.input.InputException;
import org.visweep.linalg.Deadline;
import org.visweep.problem.python.PythonFailure;

/** Turns an exception inside a run into a status and a message, unless the sweep is stopping. */
public final class RunFailures {
  private RunFailures() {}

  /** Throws if the sweep is stopping. */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the sweep was stopped");
    }
  }

  /** How a run ends in which this was thrown. */
  static Status status(Throwable fault) {
    if (fault instanceof Breakdown breakdown) {
      return breakdown.reason() == Breakdown.Cause.NOT_FINITE
          ? Status.DIVERGED
          : Status.SEARCH_FAILED;
    }
    return fault instanceof Deadline.Passed ? Status.TIMEOUT : Status.ERROR;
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
            || fault instanceof Breakdown
            || fault instanceof PythonFailure
            || fault instanceof Deadline.Passed
        ? "" + fault.getMessage()
        : fault.toString();
  }
}
