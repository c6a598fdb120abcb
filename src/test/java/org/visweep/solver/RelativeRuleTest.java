package org.visweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.Jobs;
import org.visweep.job.Result;

/** Where a job states no tolerance, {@code converged} means that x is right, in any units. */
class RelativeRuleTest {
  private static final String ADAPTIVE = "[golden-ratio-adaptive, tseng-adaptive, khobotov]";

  private static List<Outcome> solve(String problem, String methods, String stop) {
    return Jobs.solve(
            "{problems: {%s}, methods: %s, stop: {%s}, record: {trace: none}}"
                .formatted(problem, methods, stop))
        .stream()
        .map(Result::outcome)
        .toList();
  }

  /** A monotone problem with a planted solution s, on which about half of the bounds press. */
  private static String planted(double force, double length, String start) {
    return """
    name: own, dim: 12, params: {f: %s, u: %s}, data: {B: "randn(12, 12)", s: "max(randn(12, 1), 0)",
    M: "B * B' / 12 + B - B' + 0.3 * eye(12)", q: "(s == 0) - M * s"}, set: orthant,
    operator: "f * (M * (x / u) + q)", L: f * norm(M) / u, solution: u * s, start: "%s",
    metrics: {error: norm(x / u - s) / norm(s)}\
    """
        .formatted(force, length, start);
  }

  @ParameterizedTest
  @CsvSource({"1e-9, 1", "1e9, 1", "1, 1e-9", "1, 1e9", "1e-9, 1e9", "1e9, 1e-9", "1e9, 1e9"})
  void otherUnitsGiveTheSameIterations(double force, double length) {
    String methods = "[extragradient, pc, tseng, popov], seeds: 1..4";
    List<Outcome> plain = solve(planted(1, 1, "u"), methods, "");
    List<Outcome> scaled = solve(planted(force, length, "u"), methods, "");

    for (int i = 0; i < plain.size(); i++) {
      assertThat(scaled.get(i).status()).isEqualTo(Status.CONVERGED);
      assertThat(scaled.get(i).metrics().get("error")).isLessThan(1e-4);
      assertThat(scaled.get(i).iterations()).isCloseTo(plain.get(i).iterations(), within(1L));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e-12", "1e6", "-1e12"})
  void theStartDoesNotDecideTheAccuracy(String start) {
    assertThat(solve(planted(1e-6, 1e-3, start), "[extragradient, pc], seeds: 1..3", ""))
        .allMatch(end -> end.status() == Status.CONVERGED && end.metrics().get("error") < 1e-4);
  }

  @Test
  void aStartAtTheSolutionNeedsNoIteration() {
    List<Outcome> ends =
        new ArrayList<>(solve(planted(1e9, 1e-9, "u * s"), "extragradient, seeds: 1..5", ""));
    ends.addAll(
        solve("name: affine, M: [[3, 1], [1, 3]], q: [-1, -1.4], start: [0.2, 0.4]", ADAPTIVE, ""));
    ends.addAll(
        solve(
            "name: affine, M: [[0.1, -0.1], [-0.1, 0.1]], q: [0.02, -0.02], start: [0.1, 0.3]",
            ADAPTIVE,
            ""));
    ends.addAll(solve("name: rotation, start: 0", ADAPTIVE, ""));

    assertThat(ends).allMatch(end -> end.status() == Status.CONVERGED && end.iterations() == 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "operator: '[x[2] + 0.1 * x[1]; -x[1]]', start: 1, solution: 0",
        "operator: x + 1, set: orthant, start: 1, solution: 0",
        "operator: x - 0.5, penalty: l1, start: 1, solution: 0",
        // F(0) is not 0 but 1e-16.
        "operator: -sin(x + pi), start: 1, solution: 0",
        // 0 is one of many solutions.
        "operator: '[x[1] - x[2]; x[2] - x[1]]', start: [1, 3], solution: 2",
        // F is undefined at 0.
        "operator: 1 - 1 / x, set: {name: box, lower: 0}, start: 1.5, solution: 1",
        "operator: 'max(x - 3, 0) + min(x - 1, 0)', start: 5, solution: 3",
        // A large force against a bound says nothing about the other entry.
        "operator: 'x - [1e12; 1]', set: {name: box, upper: [1, 5]}, start: 0, solution: 1",
        "operator: ['1', '2'], set: {name: simplex, total: 3}, solution: [3, 0]"
      })
  void itFindsSolutionsOfEveryKind(String problem) {
    assertThat(
            solve("name: own, dim: 2, " + problem, "[golden-ratio-adaptive, tseng-adaptive]", ""))
        .allMatch(end -> end.status() == Status.CONVERGED && end.distance() < 1e-4);
  }

  @Test
  void aTinySolutionIsNotTakenForZero() {
    assertThat(
            solve(
                "name: own, dim: 2, operator: x - 1e-14, start: 1, solution: 1e-14", ADAPTIVE, ""))
        .allMatch(end -> end.status() == Status.CONVERGED && end.distance() < 1e-19);
  }

  @Test
  void aSmallResidualIsNotEnoughOnAnIllConditionedProblem() {
    String problem = "name: affine, M: [[1, 0], [0, 1e-7]], q: [-1, -1e-7], start: 0, solution: 1";
    List<Outcome> ends = solve(problem, "[extragradient, anderson]", "max_iterations: 2000");

    assertThat(ends.get(0).status()).isEqualTo(Status.MAX_ITERATIONS);
    assertThat(ends.get(0).residual()).isLessThan(1e-6);
    assertThat(ends.get(0).message()).contains("ill-conditioned");
    assertThat(ends.get(1).status()).isEqualTo(Status.CONVERGED);
    assertThat(ends.get(1).distance()).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name: own, dim: 2, operator: exp(-x) * -1",
        "name: own, dim: 2, operator: tanh(x) - 1",
        "name: own, dim: 2, operator: -1 / x, set: {name: box, lower: 1}",
        "name: own, dim: 2, operator: x / sqrt(1 + x^2) - 1",
        "name: affine, M: [[1, 0], [0, 0]], q: [-1, -0.1], set: orthant",
        "name: affine, M: [[1, -1], [-1, 1]], q: [-1, -0.1]",
        "name: affine, M: [[0, 1], [-1, 0]], q: [1, -1], set: {name: box, lower: [2, 0]}"
      })
  void aRunThatDriftsOffNeverConverges(String problem) {
    String runaway = "{name: runaway, iterate: 'x_next = P(1.3 * x)'}";
    String methods = "[golden-ratio-adaptive, {name: anderson, lambda: 0.5}, " + runaway + "]";

    assertThat(solve(problem + ", start: 1", methods, "max_iterations: 3000"))
        .noneMatch(end -> end.status() == Status.CONVERGED);
  }

  @Test
  void itChangesNeitherTheIteratesNorTheCounts() {
    Outcome ruled = solve("name: harker-pang, dim: 8, q: -3", "pc", "").get(0);
    Outcome free =
        solve(
                "name: harker-pang, dim: 8, q: -3",
                "pc",
                "rule: none, max_iterations: " + ruled.iterations())
            .get(0);

    assertThat(List.of(ruled.x(), ruled.evaluations(), ruled.projections()))
        .isEqualTo(List.of(free.x(), free.evaluations(), free.projections()));
  }

  /** The error of x halves in each iteration, from 1000, and the solution is 1000. */
  @ParameterizedTest
  @CsvSource({
    "tolerance: 1e-3, 20",
    "'rule: residual, tolerance: 1e-3', 20",
    "'rule: relative_residual, tolerance: 1e-3', 10",
    "'rule: relative_residual', 20",
    "'rule: residual', 20",
    "'rule: distance', 20",
    "'rule: distance, tolerance: 1e-6', 30",
    "'rule: change', 20"
  })
  void aStatedToleranceIsPlainUnlessTheRuleIsNamedRelative(String stop, long iterations) {
    String problem = "name: own, dim: 1, operator: x - 1000, start: 0, solution: 1000";

    assertThat(solve(problem, "{name: projected-gradient, lambda: 0.5}", stop).get(0).iterations())
        .isEqualTo(iterations);
  }

  @ParameterizedTest
  @ValueSource(strings = {"change", "gap", "force"})
  void noOtherRuleIsMetBySmallUnitsWithoutATolerance(String rule) {
    String problem =
        "name: own, dim: 1, operator: 1e-9 * (x - 1), start: 3, metrics: {force: norm(F(x))}";

    assertThat(
            solve(problem, "{name: extragradient, lambda: 1}", "max_iterations: 50, rule: " + rule))
        .noneMatch(end -> end.status() == Status.CONVERGED);
  }

  @Test
  void aMetricHidesTheRuleOfItsName() {
    String problem =
        "name: own, dim: 1, operator: x, start: 1, metrics: {relative_residual: norm(x)^2}";
    String stop = "rule: relative_residual, tolerance: 1e-3";

    assertThat(solve(problem, "{name: projected-gradient, lambda: 0.5}", stop).get(0).iterations())
        .isEqualTo(5);
  }
}
