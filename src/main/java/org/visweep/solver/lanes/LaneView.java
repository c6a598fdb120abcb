package org.visweep.solver.lanes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.lanes.LaneMachine;
import org.visweep.formula.runtime.Execution;
import org.visweep.formula.runtime.VectorBuffer;

/**
 * One lane of a machine, as the run in it reads it. A vector is copied out when it is asked for.
 */
final class LaneView implements Execution {
  private final LaneMachine machine;
  private final List<Slot> slots;
  private final int lane;
  private final @Nullable VectorBuffer[] vectors;
  private final long[] copiedAt;
  private long version = 1;

  LaneView(LaneMachine machine, List<Slot> slots, int lane) {
    this.machine = machine;
    this.slots = slots;
    this.lane = lane;
    vectors = new VectorBuffer[slots.size()];
    copiedAt = new long[slots.size()];
  }

  /** Catches up with the machine, which has advanced all its lanes. */
  @Override
  public boolean resume() {
    version++;
    machine.settle(lane);
    return true;
  }

  @Override
  public double number(int index) {
    return index < 0 ? Double.NaN : machine.block(slots.get(index))[lane];
  }

  @Override
  public VectorBuffer vector(int index) {
    VectorBuffer vector = vectors[index];
    if (vector == null) {
      vector = new VectorBuffer(new double[slots.get(index).type().stored()]);
      vectors[index] = vector;
    }
    if (copiedAt[index] != version) {
      copiedAt[index] = version;
      machine.read(slots.get(index), lane, vector);
    }
    return vector;
  }
}
