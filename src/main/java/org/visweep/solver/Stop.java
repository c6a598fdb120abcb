package org.visweep.solver;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * When a run ends.
 *
 * @param tolerance the rule is met at or below it
 * @param maxSeconds of the run's own time
 */
public record Stop(Rule rule, double tolerance, long maxIterations, double maxSeconds) {
  /** What a job gets where it says nothing. */
  public static final Stop DEFAULT = new Stop(Rule.RESIDUAL, 1e-6, 100_000, 600);

  /** What is held against the tolerance. */
  public enum Rule {
    /** {@code norm(x - P(x - F(x)))}. */
    RESIDUAL,
    /** The distance to the nearest known solution. */
    DISTANCE,
    /** {@code norm(x - x_prev)}. */
    CHANGE,
    /** The method's own {@code gap}. */
    GAP,
    /** Nothing: the run makes a fixed number of iterations. */
    NONE;

    /** The rule that a job calls {@code name}, if there is one. */
    public static Optional<Rule> named(String name) {
      return Arrays.stream(values()).filter(rule -> rule.toString().equals(name)).findFirst();
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
