package org.visweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.Jobs;
import org.visweep.job.Result;

/** Neither the range of doubles, nor another run, nor a watch spoils a sound run. */
class FalseFailureTest {
  @Test
  void theResidualAndTheDistanceKeepTheirDigitsDownToZero() {
    Outcome outcome =
        Jobs.solveOne(
                """
                problems: {name: own, dim: 2, operator: x, start: [3, 4], solution: 0}
                methods: {name: projected-gradient, lambda: 0.5}
                stop: {tolerance: 0, max_iterations: 1000}
                """)
            .outcome();

    assertThat(outcome.status()).isEqualTo(Status.MAX_ITERATIONS);
    assertThat(outcome.trace().subList(1, outcome.trace().size()))
        .allSatisfy(
            point -> {
              double exact = Math.scalb(5.0, (int) -point.iteration());
              assertThat(List.of(point.residual(), point.distance(), point.change()))
                  .containsOnly(exact);
            });
  }

  /** With F = c x, the adaptive step is 0.5 / c at any scale, and halves x. */
  @ParameterizedTest
  @CsvSource({"1, 1e-200", "1e200, 1", "1e-200, 1", "1e150, 1e90"})
  void aMethodsNormsHoldAtAnyScale(double slope, double start) {
    Outcome outcome =
        Jobs.solveOne(
                """
                problems: {name: own, dim: 20, operator: %s * x, start: %s}
                methods:
                  name: adaptive
                  iterate: |
                    y = x / 2
                    a = norm(x - y)
                    b = norm(F(x) - F(y))
                    y = x - a / b / 2 * F(x)
                    x_next = y
                stop: {rule: none, max_iterations: 3}
                """
                    .formatted(slope, start))
            .outcome();

    assertThat(outcome.x().apply(0)).isCloseTo(start / 8, withinPercentage(1e-10));
  }

  @Test
  void aNormIsOfTheVectorAsItWasEvenIfTheNextStatementOverwritesIt() {
    Outcome outcome =
        Jobs.solveOne(
                """
                problems: {name: own, dim: 2, operator: x, start: [3e-200, 4e-200]}
                methods: {name: mine, iterate: "y = x + 0\\na = norm(y)\\ny = 2 * y\\nx_next = 0 * y + a"}
                stop: {rule: none, max_iterations: 1}
                """)
            .outcome();

    assertThat(outcome.x().apply(0)).isCloseTo(5e-200, withinPercentage(1e-12));
  }

  /** At a solution the papers' adaptive step meets 0 / 0. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "min(RATIO, step)",
        "min(step, RATIO)",
        "min([RATIO, step])",
        "-max(-RATIO, -step)"
      })
  void minAndMaxOfNumbersSkipANaN(String update) {
    Outcome outcome =
        Jobs.solveOne(
                """
                problems: {name: own, dim: 2, operator: x - 1, set: {name: box, lower: 0, upper: 5}, start: 1}
                methods:
                  name: adaptive
                  setup: step = 0.5
                  iterate: |
                    y = P(x - step * F(x))
                    x_next = y - step * (F(y) - F(x))
                    step = %s
                stop: {rule: none, max_iterations: 1000}
                """
                    .formatted(update.replace("RATIO", "0.9 * norm(x - y) / norm(F(x) - F(y))")))
            .outcome();

    assertThat(outcome.status()).isEqualTo(Status.MAX_ITERATIONS);
    assertThat(outcome.x().values()).containsExactly(1, 1);
    assertThat(outcome.trace().get(5).step()).isEqualTo(0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sqrt(x)", "clip(sqrt(x), 0, 1)", "max(sqrt(x), 0 / 0)"})
  void aNaNInAVectorEndsTheRun(String next) {
    String job =
        "{problems: {name: rotation, start: [1, -1]}, methods: {name: mine, iterate: 'x_next ="
            + " %s'}}";

    assertThat(Jobs.solveOne(job.formatted(next)).outcome().status()).isEqualTo(Status.DIVERGED);
  }

  @Test
  void aParameterThatNeedsAnUnknownConstantHasNoValueEvenUnderMin() {
    Result result =
        Jobs.solveOne(
            """
            problems: {name: own, dim: 1, operator: x}
            methods: {name: mine, params: {a: 0.5, spare: "min(1, 1 / L)"}, iterate: x_next = a * x}
            """);

    assertThat(result.params()).containsOnlyKeys("a");
  }

  /** Each step of 0.1 multiplies x by 0.7. A step of 5 leads to an index out of range. */
  @ParameterizedTest
  @CsvSource({"2, 1", "2, 8", "200, 1", "200, 8"})
  void anErrorInTheOperatorStaysWithItsRun(int dim, int lanes) {
    String row = "[" + (3.0 / dim + ", ").repeat(dim) + "], ";
    List<Result> results =
        Jobs.solve(
            Jobs.read(
                """
                problems: {name: own, data: {A: [%s]}, start: 1, operator: "A * x + 0 * x[1 + 1000 * max(x[1] - 5, 0)]"}
                methods: {name: projected-gradient, lambda: [0.1, 5, 0.2 / 2, 6, 0.4 / 4]}
                stop: {max_iterations: 2}
                """
                    .formatted(row.repeat(dim))),
            lanes);

    for (int i = 0; i < results.size(); i++) {
      Outcome outcome = results.get(i).outcome();
      assertThat(outcome.status()).isEqualTo(i % 2 == 0 ? Status.MAX_ITERATIONS : Status.ERROR);
      if (i % 2 == 0) {
        assertThat(outcome.x().apply(0)).isCloseTo(0.49, within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x[n]", "shift(x, max(0, n - 2) / 7, 'zeros')"})
  void aWatchThatFailsIsNullAndIsToldOf(String formula) {
    String job = "{problems: rotation, methods: extragradient}";
    Outcome plain = Jobs.solveOne(job).outcome();
    Outcome watched =
        Jobs.solveOne(job, "record.watch={e: \"" + formula + "\", other: n}").outcome();

    assertThat(watched.status()).isEqualTo(Status.CONVERGED);
    assertThat(watched.x()).isEqualTo(plain.x());
    assertThat(watched.message()).startsWith("the watch 'e' failed at iteration 3");
    assertThat(watched.trace().get(2).watch()).containsOnlyKeys("e", "other");
    assertThat(watched.trace().get(3).watch()).containsOnlyKeys("other");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.5^n                | a > 0               | true
          1 / 2^n              | 0 < a < 1           | true
          exp(-n)              | a > 0               | true
          n^2 / 2^n            | a > 0               | true
          2^n / 3^n            | 0 < a < 1           | true
          1 - 0.5^n            | a < 1               | true
          1 - 1 / n^4          | 0 <= a < 1          | true
          0.5^n                | a^2 < a             | true
          0.5^n                | not (a <= 0)        | true
          0.5^n                | a > 1e-9            | false
          max(0, 1 - n / 100)  | a > 0               | false
          min(1, n / 100)      | a < 1               | false
          n / 5e4 + 0.5^n      | 0 < a < 1           | false
          -0.5^n               | a > 0               | false
          """)
  void theoryIsDecidedAsInExactArithmetic(String sequence, String condition, boolean holds) {
    Result result =
        Jobs.solveOne(
            """
            problems: {name: rotation, start: 0}
            methods: {name: mine, params: {a: "%s"}, theory: ["%s"], iterate: x_next = a * x}
            """
                .formatted(sequence, condition));

    assertThat(result.inTheory()).contains(holds);
  }

  @Test
  void aGeometricSequenceIsWithinABuiltInTheory() {
    assertThat(
            Jobs.solveOne("{problems: rotation, methods: {name: viscosity-seg, alpha: 0.5^n}}")
                .inTheory())
        .isNotEqualTo(Optional.of(false));
  }
}
