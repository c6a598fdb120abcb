package org.visweep.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.Jobs;
import org.visweep.solver.Outcome;
import org.visweep.solver.Status;

/** Every known solution is reached by a run that stops on its residual, and so cannot aim at it. */
class KnownSolutionsTest {
  private static Outcome solve(String problem, String method, double tolerance) {
    return Jobs.solveOne(
            "problems: {name: %s}\nmethods: {name: %s}\nstop: {tolerance: %s}"
                .formatted(problem, method, tolerance))
        .outcome();
  }

  private static double[] solution(Outcome outcome) {
    assertThat(outcome.status()).isEqualTo(Status.CONVERGED);
    assertThat(outcome.iterations()).isPositive();
    return Objects.requireNonNull(outcome.x()).values();
  }

  /** One number stands for all entries. (1, 1, 1, 1) repels, and is met only from below the box. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          harker-pang                            | pc            | 0
          disc                                   | extragradient | 2.70710649 2.70710708
          fractional                             | extragradient | 1
          product-four                           | khobotov      | 5
          product-four, start: 0.5               | khobotov      | 1
          exponential                            | khobotov      | 0
          rotation                               | extragradient | 0
          cournot                                | khobotov      | 36.9325108157 41.8181416604 43.7065785223 42.6592397433 39.1789525166
          kojima-shindo, start: [1, 0, 0, 1]     | khobotov      | 1.2247448714 0 0 0.5
          kojima-shindo, start: [2, 1, 4, 0]     | khobotov      | 1 0 3 0
          sun, dim: 5                            | khobotov      | 0.3189551509 0.2245942408 0.2484742224 0.2206527743 0.1665436221
          volterra, dim: 20                      | anderson      | 4
          """)
  void isReachedAndIsTheOneThatDistanceMeasures(String problem, String method, String known) {
    Outcome outcome = solve(problem, method, 1e-11);
    double[] x = solution(outcome);
    double[] written = Example.numbers(known);
    double[] expected = new double[x.length];
    Arrays.setAll(expected, i -> written[i % written.length]);

    assertThat(x).containsExactly(expected, within(1e-8));
    assertThat(outcome.distance()).isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "space",
        "simplex",
        "{name: box, lower: -1, upper: 1}",
        "{name: ball, center: 1, radius: 1}",
        "{name: polyhedron, constraints: 8}"
      })
  void plantedPointIsProjectedAndThenSolves(String set) {
    String problem = "harker-pang, dim: 4, planted: [3, -2, 0.5, 4], set: " + set;
    Outcome outcome = solve(problem, "pc", 1e-11);

    assertThat(solution(outcome))
        .containsExactly(Example.of(problem).project(3, -2, 0.5, 4), within(1e-8));
    assertThat(outcome.distance()).isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"q: 1", "set: simplex", "set: {name: box, lower: 1}"})
  void originIsNotClaimedUnlessItSolves(String change) {
    assertThat(Example.of("harker-pang, " + change).instance().solutions()).isEmpty();
  }

  /** Each player's mix leaves the other indifferent. */
  @Test
  void matrixGameReachesItsMixedEquilibrium() {
    assertThat(solution(solve("matrix-game, A: [[3, -1], [-2, 1]]", "extragradient", 1e-11)))
        .containsExactly(new double[] {3.0 / 7, 4.0 / 7, 2.0 / 7, 5.0 / 7}, within(1e-9));
  }

  @Test
  void runThatLeavesCournotsSetSaysWhy() {
    Outcome outcome = solve("cournot, start: 10", "tseng-adaptive", 1e-6);

    assertThat(outcome.status()).isEqualTo(Status.DIVERGED);
    assertThat(outcome.message()).contains("F returned NaN");
  }
}
