package org.visweep.formula.kernel;

import org.visweep.formula.runtime.IndexBound;
import org.visweep.formula.runtime.KernelArguments;

/**
 * The rows, or the columns, that a part of an array has. Its argument is the first of them, or with
 * a {@code step} of 0 a vector of them all.
 */
public record Indices(int count, int step, IndexBound bound) {
  /** Whether the argument is a vector. */
  public boolean isListed() {
    return step == 0;
  }

  /** Whether they are in range and rise by 1, if they begin with {@code first}. */
  boolean areNeighboursFrom(double first) {
    return (step == 1 || count == 1) && bound.admits(first) && bound.admits(first + count - 1);
  }

  /** Checks the argument at {@code position}. */
  void check(KernelArguments arguments, int position) {
    if (isListed()) {
      for (double index : arguments.entries(position)) {
        bound.check(index);
      }
    } else {
      bound.check(bound.check(arguments.number(position)) + (count - 1.0) * step);
    }
  }

  /** The index of the selected one with number {@code k}; both count from 0. */
  int index(KernelArguments arguments, int position, int k) {
    return isListed()
        ? (int) arguments.entries(position)[k] - 1
        : (int) arguments.number(position) - 1 + k * step;
  }
}
