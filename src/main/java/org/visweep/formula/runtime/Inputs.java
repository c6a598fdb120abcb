package org.visweep.formula.runtime;

import java.util.IdentityHashMap;

/**
 * One run's buffers for its {@link Values}. Each array gets one buffer, so its F is counted once.
 */
public final class Inputs {
  private final Values values;
  private final IdentityHashMap<double[], VectorBuffer> vectors = new IdentityHashMap<>(2);

  /** No buffers yet. */
  public Inputs(Values values) {
    this.values = values;
  }

  /** The values themselves. */
  public Values values() {
    return values;
  }

  /** The buffer of the vector under {@code key}. */
  public VectorBuffer vector(String key) {
    return vectors.computeIfAbsent(values.datum(key).entries(), VectorBuffer::new);
  }

  /** A buffer of the matrix under {@code key}. */
  public VectorBuffer matrix(String key) {
    return values.datum(key).buffer();
  }
}
