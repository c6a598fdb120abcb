package org.visweep.formula.emit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One value for the run in each lane, which is made when that run first needs it. */
final class PerLane<T> {
  private final List<@Nullable T> values;
  private final IntFunction<T> making;

  PerLane(int width, IntFunction<T> making) {
    values = new ArrayList<>(Collections.nCopies(width, null));
    this.making = making;
  }

  T of(int lane) {
    T value = values.get(lane);
    if (value == null) {
      value = making.apply(lane);
      values.set(lane, value);
    }
    return value;
  }

  /** Says that a {@code lane} has a new run. */
  void forget(int lane) {
    values.set(lane, null);
  }
}
