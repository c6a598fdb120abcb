package org.visweep.formula.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The copy-on-write buffers of one size in one machine. A copy shares its source's buffer, and a
 * write to a shared buffer takes a spare one. Released buffers are kept as spares, so an iteration
 * allocates nothing.
 */
public final class BufferPool {
  private final int size;
  private @Nullable VectorBuffer spare;

  /** A pool of buffers with {@code size} entries. */
  public BufferPool(int size) {
    this.size = size;
  }

  /** The buffer for a slot that held {@code old}, if any, and becomes a copy of {@code value}. */
  public VectorBuffer share(@Nullable VectorBuffer old, VectorBuffer value) {
    value.holders++;
    if (old != null && --old.holders == 0) {
      old.nextSpare = spare;
      spare = old;
    }
    return value;
  }

  /** A buffer of its own for a slot that shares {@code old}, or has none. */
  public VectorBuffer own(@Nullable VectorBuffer old) {
    if (old != null) {
      old.holders--;
    }
    VectorBuffer buffer = spare;
    if (buffer == null) {
      return new VectorBuffer(new double[size]);
    }
    spare = buffer.nextSpare;
    buffer.holders = 1;
    return buffer;
  }
}
