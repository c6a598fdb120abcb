package org.visweep.formula.emit;

import org.jspecify.annotations.Nullable;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.Lanes;

/** A step that hands the active runs, one after another, to code that takes plain vectors. */
abstract class KernelStep implements Step {
  final Machine machine;

  private final @Nullable SlotAccess target;
  private final boolean isPartial;

  /** A step that writes all or a part of an array in a {@code target}, or none. */
  KernelStep(Machine machine, @Nullable Slot target, boolean isPartial) {
    this.machine = machine;
    this.target = target == null ? null : new SlotAccess(machine, target);
    this.isPartial = isPartial;
  }

  /** Does the work of one {@code lane}, and writes its {@code result} if the step has a target. */
  abstract void run(int lane, VectorBuffer result);

  @Override
  public final boolean run() {
    VectorBuffer all = target == null ? Steps.NOTHING : target.writable(isPartial);
    if (machine.isSingle) {
      run(0, all);
      return true;
    }
    for (long left = machine.mask(); left != 0; left &= left - 1) {
      int lane = Lanes.first(left);
      VectorBuffer one = target == null ? all : isPartial ? target.read(lane) : target.scratch();
      try {
        run(lane, one);
        all.scatter(one, lane);
      } catch (RuntimeException | Error fault) {
        machine.release(1L << lane);
      }
    }
    return true;
  }
}
