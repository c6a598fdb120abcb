package org.visweep.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.visweep.problem.ProblemGenerator;

/**
 * When a run ends.
 *
 * @param metric the name that the rule {@link Rule#METRIC} tests; empty under any other
 * @param tolerance the rule is met at or below it
 * @param isRelative whether the {@link RelativeResidual} must be within the tolerance, and lengths
 *     are measured as shares of the size of {@code x}
 * @param maxEvaluations held against a run's epochs; infinite for no budget
 * @param maxSeconds of the run's own time
 * @param cap where a search cuts the run short; it does not move the {@link #horizon}
 * @param callsPerEpoch the problem's components, or 1; it decides no run's end
 */
public record Stop(
    Rule rule,
    String metric,
    double tolerance,
    boolean isRelative,
    long maxIterations,
    double maxEvaluations,
    double maxSeconds,
    @Nullable CostCap cap,
    int callsPerEpoch) {
  /** The name under which a job can state the relative rule. */
  public static final String RELATIVE_RESIDUAL = "relative_residual";

  /** The most iterations that a job can ask for, and its limit under a budget alone. */
  public static final long MOST_ITERATIONS = 1_000_000_000_000_000L;

  /** The tolerance where a job states none. */
  public static final double DEFAULT_TOLERANCE = 1e-6;

  /** What a job gets where it says nothing. */
  public static final Stop DEFAULT =
      new Stop(Rule.RESIDUAL, "", DEFAULT_TOLERANCE, 100_000, Double.POSITIVE_INFINITY, 600)
          .relative();

  /** A stop with a plain tolerance, for a problem without components. */
  public Stop(
      Rule rule,
      String metric,
      double tolerance,
      long maxIterations,
      double maxEvaluations,
      double maxSeconds) {
    this(rule, metric, tolerance, false, maxIterations, maxEvaluations, maxSeconds, null, 1);
  }

  /** What is held against the tolerance. */
  public enum Rule {
    /** {@code norm(x - prox(x - F(x), 1))}. */
    RESIDUAL,
    /** The distance to the nearest known solution. */
    DISTANCE,
    /** {@code norm(x - x_prev)}. */
    CHANGE,
    /** The method's own {@code gap}. */
    GAP,
    /** Nothing: the run goes on to a limit. */
    NONE,
    /** One of the problem's metrics. */
    METRIC;

    /** The names of the rules that every problem has. */
    public static List<String> builtIn() {
      return Arrays.stream(values()).filter(rule -> rule != METRIC).map(Rule::toString).toList();
    }

    /** The rule that a job calls {@code name}; any name that is not built in is a metric's. */
    public static Rule named(String name) {
      return builtIn().contains(name) ? valueOf(name.toUpperCase(Locale.ROOT)) : METRIC;
    }

    /** Whether a run knows its residual in each iteration, so that its rate follows the peaks. */
    public boolean tracksPeaks() {
      return this == RESIDUAL;
    }

    /** The statuses that are no failure. */
    public Set<Status> successes() {
      return this == NONE
          ? Set.of(Status.CONVERGED, Status.MAX_ITERATIONS, Status.MAX_EVALUATIONS)
          : Set.of(Status.CONVERGED);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The rule as a job writes it. */
  public String ruleName() {
    return rule == Rule.METRIC ? metric : rule.toString();
  }

  /** Whether the plain residual is what is held against the tolerance. */
  public boolean testsPlainResidual() {
    return rule == Rule.RESIDUAL && !isRelative;
  }

  /** Whether evaluations are limited. */
  public boolean hasBudget() {
    return maxEvaluations < Double.POSITIVE_INFINITY;
  }

  /** Whether iterations are not limited, because the budget is to decide. */
  public boolean hasOnlyBudget() {
    return hasBudget() && maxIterations == MOST_ITERATIONS;
  }

  /** An upper bound on a run's iterations, assuming the cheapest call of the operator in each. */
  public long horizon() {
    return Math.min(maxIterations, (long) Math.ceil(maxEvaluations * callsPerEpoch));
  }

  /** This with a cap. */
  public Stop withCap(CostCap other) {
    return new Stop(
        rule,
        metric,
        tolerance,
        isRelative,
        maxIterations,
        maxEvaluations,
        maxSeconds,
        other,
        callsPerEpoch);
  }

  /** This, with its tolerance taken as relative. */
  public Stop relative() {
    return new Stop(
        rule,
        metric,
        tolerance,
        true,
        maxIterations,
        maxEvaluations,
        maxSeconds,
        cap,
        callsPerEpoch);
  }

  /** This with a plain tolerance. */
  public Stop withTolerance(double other) {
    return new Stop(
        rule, metric, other, false, maxIterations, maxEvaluations, maxSeconds, cap, callsPerEpoch);
  }

  /** This with a problem's own measure of {@code accuracy} as its rule. */
  public Stop by(ProblemGenerator.Accuracy accuracy) {
    return new Stop(
        Rule.METRIC,
        accuracy.metric(),
        Double.parseDouble(accuracy.tolerance()),
        false,
        maxIterations,
        maxEvaluations,
        maxSeconds,
        cap,
        callsPerEpoch);
  }

  /** This with other limits on iterations and time. */
  public Stop withLimits(long iterations, double seconds) {
    return new Stop(
        rule,
        metric,
        tolerance,
        isRelative,
        iterations,
        maxEvaluations,
        seconds,
        cap,
        callsPerEpoch);
  }

  /** This on a problem of this many {@code components}, or 0. */
  public Stop withComponents(int components) {
    return new Stop(
        rule,
        metric,
        tolerance,
        isRelative,
        maxIterations,
        maxEvaluations,
        maxSeconds,
        cap,
        Math.max(1, components));
  }
}
