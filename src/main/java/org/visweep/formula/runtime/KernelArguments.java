package org.visweep.formula.runtime;

import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The arguments of a {@link FunctionKernel}, by position. One object serves call after call. */
public final class KernelArguments {
  private final double[] numbers;
  private final double[][] vectors;
  private final @Nullable Random random;

  /** Room for {@code count} arguments, and a stream where formulas may draw. */
  public KernelArguments(int count, @Nullable Random random) {
    this.numbers = new double[count];
    this.vectors = new double[count][];
    this.random = random;
  }

  /** Sets a number. */
  public void put(int position, double number) {
    numbers[position] = number;
  }

  /** Sets a vector, which is neither copied nor changed. */
  public void put(int position, double[] vector) {
    vectors[position] = vector;
  }

  /** The argument at {@code position}, which is a number. */
  public double number(int position) {
    return numbers[position];
  }

  /** The argument at {@code position}, which is a vector. */
  public double[] vector(int position) {
    return vectors[position];
  }

  /** The stream that a random function draws from. */
  public Random random() {
    return Objects.requireNonNull(random);
  }
}
