package org.visweep.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.Jobs;
import org.visweep.job.Result;

/** What happens at points outside C. */
class OutsideTheSetTest {
  /** The default start is outside the simplices, where the duality gap is negative. */
  @Test
  void aDualityGapIsMetOnlyNearASolution() {
    String job =
        """
        problems:
          name: matrix-game
          A: rand(10, 20)
          metrics: {dualgap: "max(A' * x[1:10]) - min(A * x[11:30])"}
        methods: [extragradient, tseng, seg]
        seeds: 1..4
        stop: {rule: dualgap, tolerance: 1e-4}
        """;

    assertThat(Jobs.solve(job).stream().map(Result::outcome))
        .allMatch(end -> end.status() == Status.CONVERGED)
        .allMatch(end -> end.iterations() > 10 && end.residual() < 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"distance", "change", "gap", "zero"})
  void noRuleIsMetThere(String rule) {
    String job =
        """
        problems: {name: own, dim: 2, operator: x, set: orthant, start: -1, solution: -1, metrics: {zero: "0"}}
        methods: {name: still, iterate: "x_next = x\\ngap = 0"}
        stop: {rule: %s, tolerance: 1e-3, max_iterations: 5}
        """;
    Outcome end = Jobs.solveOne(job.formatted(rule)).outcome();

    assertThat(end.status()).isEqualTo(Status.MAX_ITERATIONS);
    assertThat(end.message()).contains("outside the set");
  }

  @Test
  void aRunBeginsAtTheProjectionOfAStartWhereOnlyThatHasAValue() {
    String job =
        """
        problems:
          name: own
          dim: 2
          operator: "[1; 2] + sqrt(x) - 100 / sum(x) + 100 * x / sum(x)^2"
          set: orthant
          start: [-1, 5]
        methods: golden-ratio-adaptive
        record: {x: trace}
        """;
    Outcome moved = Jobs.solveOne(job).outcome();
    Outcome kept = Jobs.solveOne(job, "problems.operator=x - 1").outcome();

    assertThat(moved.status()).isEqualTo(Status.CONVERGED);
    assertThat(moved.trace().get(0).x().values()).containsExactly(0, 5);
    assertThat(kept.trace().get(0).x().values()).containsExactly(-1, 5);
  }
}
