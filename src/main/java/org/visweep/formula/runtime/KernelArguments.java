package org.visweep.formula.runtime;

import java.util.Objects;
import java.util.Random;
import org.visweep.linalg.DataMatrix;

/** The arguments of a {@link FunctionKernel}, by position. One object serves call after call. */
public final class KernelArguments {
  private final double[] numbers;
  private final VectorBuffer[] arrays;
  private final EffectContext effects;

  /** Allocates space for {@code count} arguments. */
  public KernelArguments(int count, EffectContext effects) {
    this.numbers = new double[count];
    this.arrays = new VectorBuffer[count];
    this.effects = effects;
  }

  /** Sets a number. */
  public void put(int position, double number) {
    numbers[position] = number;
  }

  /** Sets a vector or a matrix, which is neither copied nor changed. */
  public void put(int position, VectorBuffer array) {
    arrays[position] = array;
  }

  /** The argument at {@code position}, which is a number. */
  public double number(int position) {
    return numbers[position];
  }

  /** The argument at {@code position}, which is a vector or a matrix. */
  public VectorBuffer buffer(int position) {
    return arrays[position];
  }

  /** The entries of a vector, or of a dense matrix column by column. */
  public double[] entries(int position) {
    return arrays[position].values();
  }

  /** The argument at {@code position}, which is a sparse matrix. */
  public DataMatrix sparse(int position) {
    return Objects.requireNonNull(arrays[position].matrix());
  }

  /** The stream that a random function draws from. */
  public Random random() {
    return Objects.requireNonNull(effects.random());
  }

  /** The run's access to the problem. */
  public Oracle oracle() {
    return Objects.requireNonNull(effects.oracle());
  }
}
