package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.solver.TracePoint;

/** The limits that the sources prove for each step that adapts. */
class AdaptiveStepTest {
  /** Below this gap, the quotients that set a step are made of rounding errors. */
  private static final double ABOVE_ROUNDING = 1e-5;

  private static final double NEARLY = 1 - 1e-9;

  private static List<Double> steps(BoxProblem problem, String method) {
    List<Double> steps =
        TracedValues.solve(problem.entry(), method, 100).get(0).outcome().trace().stream()
            .skip(1)
            .takeWhile(point -> point.gap() > ABOVE_ROUNDING)
            .map(TracePoint::step)
            .toList();
    assertThat(steps).as("steps on %s", problem).hasSizeGreaterThan(10);
    return steps;
  }

  /** Remark 3.4 of Shehu and Iyiola; Lemma 3.1 of Ceng et al. Halving may overshoot by half. */
  @ParameterizedTest
  @CsvSource({
    "alternated-pc-adaptive, 1",
    "viscosity-seg, 1",
    "halpern-seg-adaptive, 1",
    "averaged-seg-adaptive, 1",
    "khobotov, 0.5"
  })
  void longStepFallsButNotBelowMuOverL(String method, double share) {
    for (BoxProblem problem : BoxProblem.sample()) {
      List<Double> steps = steps(problem, method + ", mu: 0.6, lambda: 1");

      assertThat(steps).isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(steps.get(steps.size() - 1))
          .isBetween(NEARLY * share * 0.6 / problem.lipschitz(), NEARLY);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "alternated-pc-adaptive",
        "viscosity-seg",
        "halpern-seg-adaptive",
        "averaged-seg-adaptive",
        "khobotov"
      })
  void stepBelowMuOverLIsKept(String method) {
    for (BoxProblem problem : BoxProblem.sample()) {
      double step = 0.59 / problem.lipschitz();

      assertThat(steps(problem, method + ", mu: 0.6, lambda: " + step)).containsOnly(step);
    }
  }

  /** Lemma 3.1 of Wairojjana et al.: so no step exceeds the first by more than the sum of phi. */
  @ParameterizedTest
  @CsvSource({
    "nonmonotone-seg, 0.01",
    "nonmonotone-seg, 1",
    "tseng-adaptive, 0.01",
    "tseng-adaptive, 1"
  })
  void growingStepGainsAtMostPhiAndStaysAboveMuOverL(String method, double first) {
    for (BoxProblem problem : BoxProblem.sample()) {
      List<Double> steps = steps(problem, method + ", mu: 0.6, phi: 1 / n^2, lambda: " + first);

      for (int n = 1; n < steps.size(); n++) {
        double least = Math.min(steps.get(n - 1), 0.6 / problem.lipschitz());
        assertThat(steps.get(n)).isBetween(NEARLY * least, steps.get(n - 1) + 1.0 / (n * n));
      }
      assertThat(IntStream.range(1, steps.size())).anyMatch(n -> steps.get(n) > steps.get(n - 1));
    }
  }

  /** With {@code lambda_max = 1 / L}, the rule's quotient is at least {@code phi / (4 L)}. */
  @Test
  void goldenRatioStepGrowsByAFixedFactorAtMost() {
    double growth = 1 / 1.5 + 1 / (1.5 * 1.5);
    for (BoxProblem problem : BoxProblem.sample()) {
      double most = 1 / problem.lipschitz();
      List<Double> steps = steps(problem, "golden-ratio-adaptive, lambda_max: " + most);

      for (int n = 1; n < steps.size(); n++) {
        assertThat(steps.get(n))
            .isBetween(NEARLY * 1.5 / 4 * most, Math.min(most, growth * steps.get(n - 1)));
      }
    }
  }

  /** At a point of C, {@code dot(F(w - s r), r) >= (1 - s L) norm(r)^2}, which ends the search. */
  @ParameterizedTest
  @CsvSource({"inertial-armijo-feasible, 0.25", "halpern-armijo, 0.25", "solodov-svaiter, 0.5"})
  void searchFromInsideTheSetEndsInTime(String method, double demanded) {
    for (BoxProblem problem : BoxProblem.sample()) {
      double least = 0.7 * (1 - demanded) / problem.lipschitz();

      assertThat(steps(problem, method + ", gamma: 0.7, sigma: 0.5"))
          .allSatisfy(step -> assertThat(step).isBetween(least, 1.0))
          .anyMatch(step -> step < 1);
    }
  }
}
