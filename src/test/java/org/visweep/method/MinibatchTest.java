package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.Jobs;
import org.visweep.solver.Outcome;

/** Under noise, each call of F in a minibatch loop is a new draw, and is counted. */
class MinibatchTest {
  private static final String JOB =
      """
      problems: {name: own, dim: 3, operator: x - 1, start: 0, noise: "normal(0, 1)"}
      methods:
        - name: mine
          functions: {sample: v -> F(v)}
          iterate: |
            g = zeros(dim, 1)
            %s
            x_next = x - g
      stop: {rule: none, max_iterations: 1}
      """;

  private static Outcome solve(String statements, String... overrides) {
    return Jobs.solveOne(JOB.formatted(statements.replace("|", "\n      ")), overrides).outcome();
  }

  /** The mean of 2,500 draws has a standard deviation of 0.02. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "for j = 1:2500|g = g + F(x) / 2500|end",
        "for j = 1:1250|g = g + (F(x) + F(x)) / 2500|end",
        "for j = 1:2500|w = x|d = sample(w)|g = g + d / 2500|end",
        "for j = 1:50|for k = 1:50|g = g + F(x) / 2500|end|end",
        "j = 0|while j < 2500|g = g + F(x) / 2500|j = j + 1|end"
      })
  void theNoiseAveragesOut(String loop) {
    Outcome end = solve(loop);

    assertThat(end.evaluations()).isEqualTo(2500);
    assertThat(end.x().values()).containsExactly(new double[] {1, 1, 1}, within(0.08));
  }

  @Test
  void aLineSearchKeepsTheDrawAtItsBase() {
    String search = "s = 1|while s > 0.2|y = x - s * F(x)|g = F(y) - F(x)|s = s / 2|end";

    assertThat(solve(search).evaluations()).isEqualTo(1 + 3);
  }

  @Test
  void withoutNoiseOneEvaluationServesTheLoop() {
    String problem = "problems={name: own, dim: 3, operator: x - 1}";

    assertThat(solve("for j = 1:9|g = g + F(x)|end", problem).evaluations()).isEqualTo(1);
  }
}
