package org.visweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.Jobs;

/** A run ends by its limits, whatever its method does. */
class LimitsInsideARunTest {
  /** Each would take many minutes for its first iteration. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "operator: x - 1}, methods: {name: inner, iterate: \"y = x\\n"
            + "for i = 1:9e6\\n"
            + "y = y - 1e-9 * F(y)\\n"
            + "end\\n"
            + "x_next = y\"}",
        "operator: \"y = x\\nfor i = 1:9e6\\ny = sin(y)\\nend\\ny\"}, methods: khobotov",
        "operator: x, set: {project: \"v -> slow(v)\"}, functions: {slow: {of: [v], body: \"for i ="
            + " 1:9e6\\n"
            + "v = sin(v)\\n"
            + "end\\n"
            + "v\"}}}, methods: khobotov"
      })
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theTimeLimitHoldsInsideAnIteration(String rest) {
    String job = "{stop: {max_seconds: 0.1, tolerance: 0}, problems: {name: own, dim: 20000, %s}";
    Outcome end = Jobs.solveOne(job.formatted(rest)).outcome();

    assertThat(end.status()).isEqualTo(Status.TIMEOUT);
    assertThat(end.iterations()).isZero();
  }

  @Test
  void aBudgetThatAMethodCannotSpendIsRefused() {
    String job =
        "{problems: rotation, methods: {name: idle, iterate: x_next = -x}, stop: {max_evaluations:"
            + " 9}}";

    assertThatThrownBy(() -> Jobs.read(job)).hasMessageContainingAll("never spend", "charge(");
    assertThat(Jobs.solveOne(job, "stop.max_iterations=3").outcome().iterations()).isEqualTo(3);
  }

  @Test
  void aRunThatStopsSpendingItsBudgetEnds() {
    String job =
        "{problems: rotation, methods: {name: idle, iterate: x_next = F(x_start)}, stop:"
            + " {max_evaluations: 9}}";
    Outcome end = Jobs.solveOne(job).outcome();

    assertThat(end.status()).isEqualTo(Status.MAX_ITERATIONS);
    assertThat(end.message()).contains("none of its budget");
  }
}
