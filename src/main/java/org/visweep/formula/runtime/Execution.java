package org.visweep.formula.runtime;

/** One interpreted run of a procedure, which its caller takes forward an iteration at a time. */
public interface Execution {
  /** Runs the setup, and on later calls one iteration. */
  void resume();

  /** The value of the number variable whose slot has this {@code index}; NaN if it has none. */
  double number(int index);

  /** The value of the array variable whose slot has this {@code index}, once it is assigned. */
  VectorBuffer vector(int index);
}
