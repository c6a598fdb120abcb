package org.visweep.formula.runtime;

import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;

/**
 * A vector together with its image under {@code F}, once that is known. Variables that are copies
 * of each other share one buffer, which is why {@code F} is free after a plain copy.
 */
public final class VectorBuffer {
  private final DenseVector vector;
  private final double[] values;
  private @Nullable VectorBuffer image;
  private boolean hasImage;

  /** Whether the method has paid for the image; the stop rule may have worked it out before. */
  boolean charged;

  /** How many variables hold this buffer. */
  int holders = 1;

  /** The next buffer in its pool's list of spare ones. */
  @Nullable VectorBuffer nextSpare;

  /** A buffer around {@code values}, which are not copied. */
  public VectorBuffer(double[] values) {
    this.vector = new DenseVector(values);
    this.values = values;
  }

  /** The vector. */
  public DenseVector vector() {
    return vector;
  }

  /** The entries, to be read. */
  public double[] values() {
    return values;
  }

  /** The entries, to be written: the image no longer holds. */
  public double[] overwrite() {
    hasImage = false;
    charged = false;
    return values;
  }

  /** The buffer that holds, or will hold, {@code F} of this one. */
  public VectorBuffer image() {
    if (image == null) {
      image = new VectorBuffer(new double[values.length]);
    }
    return image;
  }

  /** Whether several variables hold it, so that none of them may write it. */
  public boolean isShared() {
    return holders > 1;
  }

  boolean hasImage() {
    return hasImage;
  }

  /** Marks the image as known, and returns the vector for the caller to write it into. */
  public DenseVector fillImage() {
    VectorBuffer target = image();
    target.overwrite();
    hasImage = true;
    return target.vector;
  }
}
