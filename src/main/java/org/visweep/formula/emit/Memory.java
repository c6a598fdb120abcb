package org.visweep.formula.emit;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.runtime.BufferPool;
import org.visweep.formula.runtime.Inputs;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.DataMatrix;
import org.visweep.linalg.Lanes;
import org.visweep.linalg.VectorMath;

/**
 * The values in the slots of a machine. Arrays are copy-on-write: an array that is a copy in all
 * lanes shares its source's buffer until one of them is written.
 */
final class Memory {
  /** All numbers, each at its {@link Layout#place} plus its lane. */
  final double[] numbers;

  /** Those of the arrays, by index; null for a variable before it is written, or a lazy input. */
  final @Nullable VectorBuffer[] buffers;

  private final Layout layout;
  private final SlotAllocation allocation;

  private final BufferPool[] pools;

  /** Those of the run that was loaded last. */
  private @Nullable Inputs inputs;

  Memory(Program program, int width) {
    layout = program.layout;
    allocation = program.allocation;
    numbers = new double[layout.place(allocation.slots.size())];
    buffers = new VectorBuffer[allocation.slots.size()];
    pools = new BufferPool[buffers.length];
    for (int index = 0; index < pools.length; index++) {
      int first = allocation.pools[index];
      int length = allocation.lengths[index];
      pools[index] =
          first < index
              ? pools[first]
              : new BufferPool(layout == Layout.SINGLE ? length : Lanes.size(width, length));
    }
    for (int index : allocation.temporaries) {
      buffers[index] = pools[index].own(null);
    }
  }

  /** Where the number of a {@code slot} stands in the first lane. */
  int place(Slot slot) {
    return layout.place(allocation.home(slot));
  }

  /** Loads a new run's inputs into a {@code lane}, and preserves the {@code kept} lanes. */
  void load(int lane, Inputs given, long kept) {
    inputs = given;
    for (Slot slot : allocation.numbers) {
      numbers[place(slot) + lane] = Double.NaN;
    }
    for (Slot slot : allocation.loaded) {
      if (slot.type().isScalar()) {
        numbers[place(slot) + lane] = given.values().number(slot.name());
      } else if (layout == Layout.SINGLE) {
        buffers[slot.index()] = given.vector(slot.name());
      }
    }
    if (layout == Layout.INTERLEAVED) {
      scatterInputs(lane, given, kept);
    }
  }

  @SuppressWarnings(
      "ArrayEquals") // Inputs that are the same array share a buffer, so F is counted once.
  private void scatterInputs(int lane, Inputs given, long kept) {
    List<Slot> loaded = allocation.loaded;
    double[][] arrays = new double[loaded.size()][];
    for (int k = 0; k < arrays.length; k++) {
      Slot slot = loaded.get(k);
      if (slot.type().isArray()) {
        VectorBuffer single =
            slot.type().isMatrix()
                ? given.matrix(slot.name())
                : new VectorBuffer(given.values().datum(slot.name()).entries());
        arrays[k] = single.values();
        VectorBuffer buffer = writable(slot.index(), 1L << lane, kept, false);
        buffer.scatter(single, lane);
        for (int twin = 0; twin < k; twin++) {
          if (arrays[twin] == arrays[k] && slot.type().isVector()) {
            buffer.link(buffer(loaded.get(twin).index()), 1L << lane);
          }
        }
      }
    }
  }

  /** The buffer at an {@code index}. A lazy input is fetched now, and computed if necessary. */
  VectorBuffer buffer(int index) {
    VectorBuffer buffer = buffers[index];
    return buffer != null ? buffer : fetch(allocation.slots.get(index));
  }

  void bind(int index, VectorBuffer buffer) {
    buffers[index] = buffer;
  }

  private VectorBuffer fetch(Slot slot) {

    Inputs given = Objects.requireNonNull(inputs);
    VectorBuffer buffer =
        slot.type().isMatrix() ? given.matrix(slot.name()) : given.vector(slot.name());
    if (slot.type().isScalar()) {
      numbers[place(slot)] = buffer.values()[0];
    }
    buffers[slot.index()] = buffer;
    return buffer;
  }

  /**
   * A buffer that no other slot has, about to be written in some {@code lanes}.
   *
   * @param kept the other lanes whose values must last
   * @param isPartial whether the written lanes must keep their values too
   */
  VectorBuffer writable(int index, long lanes, long kept, boolean isPartial) {
    VectorBuffer buffer = buffers[index];
    if (buffer == null || buffer.isShared()) {
      buffer = replace(index, buffer, isPartial ? kept | lanes : kept);
    }
    buffer.overwrite(lanes);
    return buffer;
  }

  /** The same where no lane's values must last. */
  VectorBuffer own(int index) {
    VectorBuffer buffer = buffers[index];
    if (buffer == null || buffer.isShared()) {
      buffer = pools[index].own(buffer);
      buffers[index] = buffer;
    }
    buffer.overwrite();
    return buffer;
  }

  private VectorBuffer replace(int index, @Nullable VectorBuffer old, long carried) {
    VectorBuffer buffer = pools[index].own(old);
    buffers[index] = buffer;
    if (old == null || carried == 0) {
      return buffer;
    }
    if (layout == Layout.INTERLEAVED) {
      buffer.copy(old, allocation.lengths[index], carried, 0);
      return buffer;
    }
    VectorMath.copy(old.values(), buffer.values());
    DataMatrix matrix = old.matrix();
    if (matrix != null && matrix.isSparse()) {
      buffer.hold(matrix);
    }
    return buffer;
  }

  /** Copies some {@code lanes} from one index to another, and preserves the kept lanes. */
  @SuppressWarnings("ReferenceEquality")
  void copy(int target, int source, long lanes, long kept) {
    if (kept == 0) {
      share(target, source);
    } else if (buffers[target] != buffer(source)) {
      writable(target, lanes, kept, false)
          .copy(buffer(source), allocation.lengths[target], lanes, kept);
    }
  }

  /** The same for all lanes. */
  void share(int target, int source) {
    buffers[target] = pools[target].share(buffers[target], buffer(source));
  }
}
