package org.visweep.formula.machine;

import org.visweep.formula.operation.Rule;
import org.visweep.linalg.lanes.Lanes;

/**
 * Where code on the Vector API leaves its registers for what must take their lanes one by one. Each
 * method takes the {@code count} lanes from {@code first} on, and passes over those not at work.
 */
public final class Scratch {
  // The rows of the values, each of which has room for a bundle.
  public static final int RESULT = 0;
  public static final int NEEDED = 1;
  public static final int OPERANDS = 2;

  public final double[] values;

  private final Machine machine;

  Scratch(Machine machine) {
    this.machine = machine;
    values = new double[machine.isSingle ? 0 : (OPERANDS + 3) * Lanes.BUNDLE];
  }

  /** Replaces the result with what a {@code rule} makes of the operands, where that is needed. */
  public void call(Rule rule, int first, int count) {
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
