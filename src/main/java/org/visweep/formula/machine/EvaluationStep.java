package org.visweep.formula.machine;

import org.visweep.linalg.lanes.Lanes;
import java.util.Objects;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.VectorBuffer;

/** Puts {@code F} of a point into its cache, and counts that unless it {@code isFree}. */
record EvaluationStep(Machine machine, Register point, boolean isFree) implements Step {
  @Override
  public boolean run() {
    VectorBuffer points = point.buffer();
    if (machine.isSingle) {
      Oracle oracle = Objects.requireNonNull(machine.context(0).own().oracle());
      return isFree ? oracle.peek(points) : oracle.evaluate(points);
    }
    long unknown = machine.mask() & ~points.known();
    if (unknown != 0) {
      double[] images = points.fillImage(unknown).values();
      machine.release(machine.wiring.operator().apply(points.values(), images, unknown, machine.live()));
    }
    if (!isFree) {
      int counts = Layout.INTERLEAVED.place(machine.wiring.program().counts[0]);
      Lanes.increment(machine.memory.numbers, counts, points.pay(machine.mask()));
    }
    return true;
  }
}
