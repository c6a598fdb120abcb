package org.visweep.formula.runtime;

import java.util.List;

/**
 * A run's counts of evaluations and projections. They are stored among the numbers of its machine,
 * where instructions read and increment them.
 */
public final class Counts {
  // The keys of those variables.
  public static final String EVALUATIONS = "counted.evaluations";
  public static final String COMPONENT_CALLS = "counted.components";
  public static final String PROJECTIONS = "counted.projections";

  /** Those keys, in the order in which the constructor takes their places. */
  public static final List<String> KEYS = List.of(EVALUATIONS, COMPONENT_CALLS, PROJECTIONS);

  final double[] numbers;
  final int evaluations;
  final int componentCalls;
  final int projections;

  /** Counts that belong to no machine. */
  public Counts() {
    this(new double[3], 0, 1, 2);
  }

  /** Counts at these places among {@code numbers}. */
  public Counts(double[] numbers, int evaluations, int componentCalls, int projections) {
    this.numbers = numbers;
    this.evaluations = evaluations;
    this.componentCalls = componentCalls;
    this.projections = projections;
  }

  /** Sets all to 0. */
  public void clear() {
    numbers[evaluations] = 0;
    numbers[componentCalls] = 0;
    numbers[projections] = 0;
  }
}
