package org.visweep.problem.python;

/** A function in Python has raised, or its process has died. The message is all a user needs. */
public final class PythonFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  PythonFailure(String message) {
    super(message);
  }
}
