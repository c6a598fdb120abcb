package org.visweep.formula.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The buffers of one run's points. A copy shares its buffer, a write to a shared one takes another,
 * and one that nobody holds is kept for that, so an iteration allocates nothing.
 */
public final class BufferPool {
  private final int dim;
  private final VectorBuffer blank = new VectorBuffer(new double[0]);
  private @Nullable VectorBuffer spare;

  /** A pool of vectors with {@code dim} entries. */
  public BufferPool(int dim) {
    this.dim = dim;
    blank.holders = Integer.MAX_VALUE / 2;
  }

  /** What a variable holds until it is assigned. It counts as shared, and is never a spare. */
  public VectorBuffer blank() {
    return blank;
  }

  /** The buffer for a variable that held {@code old} and becomes a copy of {@code value}. */
  public VectorBuffer share(VectorBuffer old, VectorBuffer value) {
    value.holders++;
    if (--old.holders == 0) {
      old.nextSpare = spare;
      spare = old;
    }
    return value;
  }

  /** A buffer of its own for a variable that shares {@code old} and is about to be written. */
  public VectorBuffer own(VectorBuffer old) {
    old.holders--;
    VectorBuffer buffer = spare;
    if (buffer == null) {
      return new VectorBuffer(new double[dim]);
    }
    spare = buffer.nextSpare;
    buffer.holders = 1;
    return buffer;
  }
}
