package org.visweep.formula.emit;

import org.visweep.formula.term.ScalarFunction;
import org.visweep.linalg.Lanes;

/**
 * Memory to which vectorised code spills its registers, for operations that must take the lanes one
 * at a time. Each method takes {@code count} lanes from {@code first} on, and skips the inactive
 * ones.
 */
public final class LaneSpill {
  // The rows of the values, each of which has room for a bundle.
  public static final int RESULT = 0;
  public static final int NEEDED = 1;
  public static final int OPERANDS = 2;

  public final double[] values;

  private final Machine machine;

  LaneSpill(Machine machine) {
    this.machine = machine;
    values = new double[machine.isSingle ? 0 : (OPERANDS + 3) * Lanes.BUNDLE];
  }

  /** Replaces the result with what a {@code rule} makes of the operands, where that is needed. */
  public void call(ScalarFunction rule, int first, int count) {
    for (int k = 0; k < count; k++) {
      if (isAtWork(first + k) && value(NEEDED, k) != 0) {
        try {
          values[k] =
              rule.apply(value(OPERANDS, k), value(OPERANDS + 1, k), value(OPERANDS + 2, k));
        } catch (RuntimeException fault) {
          machine.release(1L << (first + k));
        }
      }
    }
  }

  /** Makes the result the entry of a {@code block} whose index is the first operand. */
  public void gather(double[] block, int length, int first, int count) {
    for (int k = 0; k < count; k++) {
      if (isAtWork(first + k)) {
        values[k] = block[entry(length, first, k)];
      }
    }
  }

  /** Makes that entry the result. */
  public void scatter(double[] block, int length, int first, int count) {
    for (int k = 0; k < count; k++) {
      if (isAtWork(first + k)) {
        block[entry(length, first, k)] = values[k];
      }
    }
  }

  private int entry(int length, int first, int k) {
    return Lanes.start(first + k, length) + ((int) value(OPERANDS, k) - 1) * Lanes.BUNDLE;
  }

  private double value(int row, int k) {
    return values[row * Lanes.BUNDLE + k];
  }

  private boolean isAtWork(int lane) {
    return (machine.mask() >>> lane & 1) != 0;
  }
}
