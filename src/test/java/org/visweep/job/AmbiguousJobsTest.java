package org.visweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.cli.Cli;
import org.visweep.input.InputException;
import org.visweep.solver.Status;

/** A job that could mean two things is refused, and one that can mean only one runs. */
class AmbiguousJobsTest {
  private static final String SIZED =
      "problems: {name: own, params: {n: 3, mu: 0.1}, dim: n, operator: mu * x - 1, L: mu}\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          methods: {name: projected-gradient, lambda: 1 / sqrt(n)} @ method's iteration
          methods: {name: mine, iterate: x_next = x - F(x) / n} @ method's iteration
          methods: {name: mine, params: {a: 1 / n}, iterate: x_next = x - a * F(x)} @ method's iteration
          methods: {name: pc, where: n > 2} @ method's iteration
          methods: {name: tseng-adaptive, lambda: 1 / mu} @ method's parameter
          methods: tseng-adaptive|grid: {mu: [0.01, 0.5]} @ 'mu' belongs both
          methods: {name: pc, gamma: 0, lambda: 1 / gamma} @ lambda = 1 / gamma is infinite
          """)
  void itIsRefusedWithItsCause(String rest, String cause) {
    assertThatThrownBy(() -> DryRun.of(Jobs.read(SIZED + rest.replace('|', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aJobsOwnProblemAndMethodHideTheBuiltInOnes() {
    String job =
        "{problems: {name: disc, dim: 1, operator: x + 3, start: 1}, methods: {name: pc, iterate:"
            + " x_next = F(x)}, stop: {max_iterations: 1}}";

    assertThat(Jobs.solveOne(job).outcome().x().values()).containsExactly(4);
  }

  @Test
  void aBuiltInMethodMeansItsOwnNames() {
    assertThat(Jobs.solve(SIZED + "methods: [tseng-adaptive, {name: pc, lambda: 0.5 / mu}]"))
        .allMatch(result -> result.outcome().status() == Status.CONVERGED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          name: rotation, dim: 4, set: {name: product, parts: [{name: simplex, dim: 2, total: dim}, {name: space, dim: 2}]} @ part's 2 or the problem's 4
          name: own, dim: 2, operator: 3 * x, components: 3, component: '(v, i) -> v' @ not the operator
          """)
  void soIsAProblem(String problem, String cause) {
    assertThatThrownBy(
            () -> DryRun.of(Jobs.read("{problems: {" + problem + "}, methods: khobotov}")))
        .hasMessageContaining(cause);
  }

  @Test
  void aConstantOperatorIsSolvedWithAFiniteStep() {
    String job =
        "{problems: {name: affine, M: [[0]], q: [-3], set: {name: box, upper: 2}}, methods:"
            + " [anderson, extragradient]}";

    assertThat(Jobs.solve(job))
        .allSatisfy(result -> assertThat(result.outcome().x().apply(0)).isCloseTo(2, within(1e-5)));
  }

  @Test
  void aStepThatNeedsTheComponentsConstantAsksForIt() {
    String job =
        """
        problems:
          name: own
          dim: 10
          data: {A: "randn(50, dim)", b: "randn(50, 1)"}
          components: 50
          component: (v, i) -> (dot(A[i, :], v) - b[i]) * A[i, :]
          L: norm(A)^2 / 50
        methods: variance-reduced-extragradient
        stop: {max_evaluations: 5000}
        """;
    Result solved =
        Jobs.solveOne(job, "problems.L_mean=sqrt(norm(A' * diag(sum(A .^ 2, 2)) * A) / 50)");

    assertThatThrownBy(() -> Jobs.read(job))
        .hasMessageContaining("give 'L_mean' under the problem");
    assertThat(solved.outcome().status()).isEqualTo(Status.CONVERGED);
    assertThat(solved.inTheory()).contains(true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1..1e3", "[1..1E3]", "1e0 .. 1.0e+3", "[1..1e2, 101..1000]"})
  void theEndsOfARangeMayHaveExponents(String seeds) {
    assertThat(Jobs.read("{problems: disc, methods: pc, seeds: " + seeds + "}").seeds())
        .hasSize(1000)
        .startsWith(1L)
        .endsWith(1000L);
  }

  @Test
  void theOutputSaysThatOneNumberIsOneSeed(@TempDir Path folder) throws IOException {
    Path job =
        Files.writeString(folder.resolve("job.yaml"), "problems: disc\nmethods: pc\nseeds: 20");

    assertThat(Cli.run("solve", job).succeeded().err()).contains("one seed", "1..20");
    assertThat(Cli.run("solve", job, "--set", "seeds=[20]").succeeded().err()).isEmpty();
  }
}
