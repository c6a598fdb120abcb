package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.Result;

/** Where there are many solutions, the strongly convergent methods approach the one promised. */
class ChosenSolutionTest {
  /**
   * A quarter turn of the first two entries. The solutions are the points of the ball where both
   * are 0: a disc of radius 0.8 around (2, 0). The starts lie in the ball and above that disc. A
   * spiral from them meets the ball's surface, which moves the last two entries.
   */
  private static final String TURN_IN_A_BALL =
      """
      {name: turn, operator: ["-x[2]", "x[1]", 0, 0], L: 1, \
      set: {name: ball, center: [0.6, 0, 2, 0], radius: 1}, \
      start: "uniform([1.1, -0.1, 2.3, 0.3], [1.3, 0.1, 2.45, 0.45])"}\
      """;

  /** Each map is the projection that lifts one of the last three entries to its random floor. */
  private static final String TURN_WITH_MAPS =
      """
      {name: turn, operator: ["-x[2]", "x[1]", 0, 0, 0], set: {name: ball, radius: 4}, \
      data: {floor: "uniform(1, 2)"}, start: "uniform(-1, 1)", maps: [%s]}\
      """;

  private static final List<String> LIFTS =
      List.of(
          "'v -> v + [0, 0, 1, 0, 0] .* max(floor - v, 0)'",
          "'v -> v + [0, 0, 0, 1, 0] .* max(floor - v, 0)'",
          "'v -> v + [0, 0, 0, 0, 1] .* max(floor - v, 0)'");

  private static final int ITERATIONS = 20_000;
  private static final double NEAR = 0.01;

  private static List<Double> misses(
      String problem, String method, Function<Result, double[]> promised) {
    List<Result> results =
        TracedValues.solve(problem, method, ITERATIONS, "seeds=1..5", "record.trace=log");
    assertThat(results).hasSize(5);
    return results.stream()
        .map(result -> MathArrays.distance(TracedValues.last(result), promised.apply(result)))
        .toList();
  }

  private static double[] nearestTheStart(Result result) {
    double[] start = TracedValues.x(result.outcome().trace().get(0));
    return new double[] {0, 0, start[2], start[3]};
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inertial-hybrid",
        "hybrid-seg",
        "hybrid-extragradient",
        "hybrid-popov",
        "halpern-seg",
        "halpern-seg-adaptive, beta: 1 / (n + 1)",
        "halpern-pc",
        "halpern-armijo"
      })
  void hybridAndHalpernMethodsApproachTheSolutionNearestTheStart(String method) {
    assertThat(misses(TURN_IN_A_BALL, method, ChosenSolutionTest::nearestTheStart))
        .allMatch(miss -> miss < NEAR);
  }

  @ParameterizedTest
  @ValueSource(strings = {"extragradient", "seg", "averaged-seg-adaptive"})
  void methodsWithoutAnAnchorEndElsewhere(String method) {
    assertThat(misses(TURN_IN_A_BALL, method, ChosenSolutionTest::nearestTheStart))
        .allMatch(miss -> miss > 2 * NEAR);
  }

  /** Theorem 3.3 of Wairojjana et al., and Theorem 3.1 of Ceng et al. with its default maps. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "nonmonotone-seg, beta: 1 / (n + 1)",
        "viscosity-seg",
        "mann-inertial-pc",
        "viscosity-inertial-pc"
      })
  void shrinkingMethodsApproachTheShortestSolution(String method) {
    assertThat(misses(TURN_IN_A_BALL, method, result -> new double[] {0, 0, 1.2, 0}))
        .allMatch(miss -> miss < NEAR);
  }

  /** The limit solves the inequality of {@code rho g - f}, here {@code v - (0, 0, 2, 5)}. */
  @Test
  void viscosityTermChoosesTheSolution() {
    String method = "viscosity-seg, f: 'v -> [0, 0, 2, 5]'";

    assertThat(misses(TURN_IN_A_BALL, method, result -> new double[] {0, 0, 2, 0.8}))
        .allMatch(miss -> miss < NEAR);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void viscositySegApproachesTheShortestCommonPointOfAllMaps(int maps) {
    String problem = TURN_WITH_MAPS.formatted(String.join(", ", LIFTS.subList(0, maps)));
    Function<Result, double[]> common =
        result -> {
          double[] floor =
              Objects.requireNonNull(result.run().problem().data(result.run().seed()).get("floor"))
                  .toArray();
          return new double[] {0, 0, floor[2], floor[3], maps == 3 ? floor[4] : 0};
        };

    assertThat(misses(problem, "viscosity-seg", common)).allMatch(miss -> miss < NEAR);
  }
}
