package org.visweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.job.Jobs;

/** Projected gradient on {@code F(x) = x} with step 1/2 halves x: from 8, {@code x_n = 8 / 2^n}. */
class RunTest {
  private static final String HALVING =
      """
      problems: {name: affine, M: [[1]], start: 8, solution: 0}
      methods: {name: projected-gradient, lambda: 0.5}
      stop: {tolerance: 1e-6}
      """;

  private static Outcome run(String... overrides) {
    return Jobs.solveOne(HALVING, overrides).outcome();
  }

  @ParameterizedTest
  @CsvSource({
    "residual,1,3",
    "residual,8,0",
    "distance,0.99,4",
    "distance,8,0",
    "change,100,1",
    "change,1,3",
    "gap,2,2",
    "gap,100,1"
  })
  void aRuleIsMetAtOrBelowItsTolerance(String rule, double tolerance, int iterations) {
    Outcome outcome = run("stop={rule: " + rule + ", tolerance: " + tolerance + "}");

    assertThat(outcome.status()).isEqualTo(Status.CONVERGED);
    assertThat(outcome.iterations()).isEqualTo(iterations);
    assertThat(List.of(outcome.evaluations(), outcome.projections()))
        .containsOnly((long) iterations);
    assertThat(List.of(outcome.residual(), outcome.distance()))
        .containsOnly(Math.scalb(8.0, -iterations));
  }

  @Test
  void theRuleNoneMakesEveryIteration() {
    Outcome outcome = run("stop={rule: none, max_iterations: 40}");

    assertThat(outcome.status()).isEqualTo(Status.MAX_ITERATIONS);
    assertThat(outcome.residual()).isEqualTo(0x1p-37);
  }

  @Test
  void aRunOutOfTimeEndsAsTimeout() {
    assertThat(run("stop={rule: none, max_iterations: 1e15, max_seconds: 0.01}").status())
        .isEqualTo(Status.TIMEOUT);
  }

  @Test
  void anIterateBeyondTheBoundHasDiverged() {
    Outcome outcome = run("methods.lambda=11");

    assertThat(outcome.status()).isEqualTo(Status.DIVERGED);
    assertThat(outcome.iterations()).isEqualTo(100);
  }

  @Test
  void aNanFromTheMethodIsNotBlamedOnTheOperator() {
    Outcome outcome =
        Jobs.solveOne("problems: rotation\nmethods: {name: seg, lambda: sqrt(-n)}").outcome();

    assertThat(outcome.status()).isEqualTo(Status.DIVERGED);
    assertThat(outcome.message()).contains("check its parameters");
  }

  @Test
  void aNanFromTheOperatorEndsTheRunAtOnce() {
    Outcome outcome =
        run("problems={name: own, dim: 1, operator: sqrt(x), start: 4}", "methods.lambda=4");

    assertThat(outcome.status()).isEqualTo(Status.DIVERGED);
    assertThat(outcome.message()).contains("F returned NaN");
    assertThat(outcome.iterations()).isEqualTo(1);
    assertThat(outcome.x().values()).containsExactly(-4);
  }

  @Test
  void aRunThatThrowsIsAnErrorAndOthersGoOn() {
    List<Status> statuses =
        Jobs.solve(
                HALVING,
                "methods=[{name: reach, iterate: 'x_next = x / 2 + 0 * x[n]'}, extragradient]")
            .stream()
            .map(result -> result.outcome().status())
            .toList();

    assertThat(statuses).containsExactly(Status.ERROR, Status.CONVERGED);
  }

  @Test
  void theLogTraceIsDenseAtFirstAndThenAboutFivePercentApart() {
    List<Long> kept = iterations(run("stop={rule: none, max_iterations: 12345}"));

    assertThat(kept)
        .startsWith(LongStream.rangeClosed(0, 50).boxed().toArray(Long[]::new))
        .endsWith(12345L);
    for (int i = 51; i < kept.size() - 1; i++) {
      assertThat((double) kept.get(i) / kept.get(i - 1)).isCloseTo(1.05, within(0.011));
    }
  }

  @Test
  void everyTraceEndsWithTheLastIterationOnce() {
    assertThat(iterations(run("record.trace=10"))).containsExactly(0L, 10L, 20L, 23L);
    assertThat(iterations(run("record.trace=10", "stop.max_iterations=20")))
        .containsExactly(0L, 10L, 20L);
    assertThat(iterations(run("record.trace=all"))).hasSize(24);
    assertThat(iterations(run("record.trace=none"))).isEmpty();
  }

  @Test
  void aTracePointHoldsTheStateAfterItsIteration() {
    Outcome outcome =
        run("record={x: trace, watch: {E: x - x_next, D: norm(x - P(x - lambda * F(x)))}}");
    TracePoint second = outcome.trace().get(2);

    assertThat(List.of(second.residual(), second.distance(), second.change(), second.gap()))
        .containsOnly(2.0);
    assertThat(second.x().values()).containsExactly(2);
    assertThat(second.watch().get("E")).containsExactly(2);
    assertThat(second.watch().get("D")).containsExactly(2);
    assertThat(List.of(second.evaluations(), second.projections())).containsOnly(2L);
    assertThat(outcome.trace().get(0).watch()).isEmpty();
  }

  @Test
  void soloTimesGrowAlongTheTraceAndEndAtTheRunsTime() {
    Outcome outcome = run("record.timing=solo");

    assertThat(outcome.trace())
        .extracting(TracePoint::seconds)
        .isSorted()
        .endsWith(outcome.seconds());
    assertThat(outcome.seconds()).isPositive();
  }

  private static List<Long> iterations(Outcome outcome) {
    return outcome.trace().stream().map(TracePoint::iteration).toList();
  }
}
