package org.visweep.formula.emit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.MaskTile;

/** The steps that put {@code F} of a point into its cache, and count that unless it is free. */
final class EvaluationSteps {
  private EvaluationSteps() {}

  static Step of(Machine machine, SlotAccess point, boolean isFree) {
    return machine.isSingle
        ? new Single(machine, point, isFree)
        : new Interleaved(machine, point, isFree);
  }

  /** Through the run's oracle, which adds any noise, and may wait. */
  private static final class Single implements Step {
    private final Machine machine;
    private final SlotAccess point;
    private final boolean isFree;
    private @Nullable Oracle oracle;

    Single(Machine machine, SlotAccess point, boolean isFree) {
      this.machine = machine;
      this.point = point;
      this.isFree = isFree;
    }

    @Override
    public void load(int lane) {
      oracle = machine.context(lane).own().oracle();
    }

    @Override
    public boolean run() {
      Oracle own = Objects.requireNonNull(oracle);
      return isFree ? own.peek(point.buffer()) : own.evaluate(point.buffer());
    }
  }

  private record Interleaved(Machine machine, SlotAccess point, boolean isFree) implements Step {
    @Override
    public boolean run() {
      VectorBuffer points = point.buffer();
      long unknown = machine.mask() & ~points.known();
      if (unknown != 0) {
        points.fillImage(unknown);
        machine.release(
            machine.wiring.operator().apply(points, points.image(), unknown, machine.live()));
      }
      if (!isFree) {
        int counts = Layout.INTERLEAVED.place(machine.wiring.program().counts[0]);
        MaskTile.increment(machine.memory.numbers, counts, points.pay(machine.mask()));
      }
      return true;
    }
  }
}
