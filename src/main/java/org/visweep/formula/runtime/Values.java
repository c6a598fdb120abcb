package org.visweep.formula.runtime;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.visweep.linalg.DataMatrix;
import org.visweep.linalg.LinearMap;

/** The values behind a formula's names. What is not here is looked up in the parent. */
public final class Values {
  private final @Nullable Values parent;
  private final Map<String, DoubleSupplier> numbers = new HashMap<>();
  private final Map<String, double[]> vectors = new HashMap<>();
  private final Map<String, DataMatrix> matrices = new HashMap<>();

  /** No values. */
  public Values() {
    this(null);
  }

  private Values(@Nullable Values parent) {
    this.parent = parent;
  }

  /** Values that add to these and leave them unchanged. */
  public Values extend() {
    return new Values(this);
  }

  /** Sets a number or a truth. */
  public void put(String key, double number) {
    put(key, () -> number);
  }

  /** Sets a number that is asked for only if a formula needs it. */
  public void put(String key, DoubleSupplier number) {
    numbers.put(key, number);
  }

  /** Sets a vector, which is neither copied nor changed. */
  public void put(String key, double[] vector) {
    vectors.put(key, vector);
  }

  /** Sets a matrix. */
  public void put(String key, DataMatrix matrix) {
    matrices.put(key, matrix);
  }

  /** The number under {@code key}. */
  public double number(String key) {
    DoubleSupplier number = numbers.get(key);
    return number != null ? number.getAsDouble() : parentOf(key).number(key);
  }

  /** The vector under {@code key}. */
  public double[] vector(String key) {
    double[] vector = vectors.get(key);
    return vector != null ? vector : parentOf(key).vector(key);
  }

  /** The matrix under {@code key}, or its transpose, ready for products. */
  public LinearMap matrix(String key, boolean isTransposed) {
    DataMatrix matrix = matrices.get(key);
    if (matrix == null) {
      return parentOf(key).matrix(key, isTransposed);
    }
    return (isTransposed ? matrix.transpose() : matrix).packed();
  }

  private Values parentOf(String key) {
    if (parent == null) {
      throw new IllegalStateException("no value for '" + key + "'");
    }
    return parent;
  }
}
