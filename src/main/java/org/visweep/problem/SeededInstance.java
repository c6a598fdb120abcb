package org.visweep.problem;

import java.util.function.Supplier;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.runtime.Values;
import org.visweep.linalg.Lazy;

/** The instance that one seed draws from a problem, as a run meets it. */
public final class SeededInstance {
  /** The key of the iterate before the first among {@link #values}. */
  public static final String PREVIOUS = "problem.previous";

  private final Instance instance;
  private final Space space;
  private final DenseVector start;
  private final DenseVector previous;
  private final Values values;
  private final boolean doubtfulModulus;

  public SeededInstance(
      Instance instance,
      Space space,
      DenseVector start,
      DenseVector previous,
      Values data,
      boolean doubtfulModulus) {
    this.instance = instance;
    this.space = space;
    this.start = start;
    this.previous = previous;
    this.doubtfulModulus = doubtfulModulus;
    Supplier<Double> lipschitz = Lazy.of(instance.lipschitz().orElse(() -> Double.NaN));
    Supplier<Double> modulus = Lazy.of(instance.modulus().orElse(() -> Double.NaN));
    values = data.extend();
    values.put("L", lipschitz::get);
    values.put("modulus", () -> modulus.get() > 0 ? modulus.get() : Double.NaN);
    values.put("x_start", start.values());
    values.put(PREVIOUS, previous.values());
  }

  /** The operator, the set and what is known. */
  public Instance instance() {
    return instance;
  }

  /** The space of its points. */
  public Space space() {
    return space;
  }

  /** The first iterate. */
  public DenseVector start() {
    return start;
  }

  /** What {@code x_prev} is at first. */
  public DenseVector previous() {
    return previous;
  }

  /**
   * The values behind the names that the problem gives to a method, and the start. An unknown
   * constant is NaN.
   */
  public Values values() {
    return values;
  }

  /** Whether the constant {@code L} or {@code modulus} is known, found with the least work. */
  public boolean knows(String constant) {
    if (constant.equals("L")) {
      return instance.lipschitz().isPresent();
    }
    return instance.modulus().isPresent() && (!doubtfulModulus || values.number(constant) > 0);
  }
}
