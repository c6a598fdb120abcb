package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.job.Jobs;
import org.visweep.job.Result;
import org.visweep.job.output.Cost;
import org.visweep.solver.Status;

/** A method's own products with the problem's matrices count in epochs, as their share of one F. */
class OwnWorkTest {
  /** One F is two products with A, of 24 multiplications each. */
  private static final String LEAST_SQUARES =
      """
      {name: own, dim: 4, data: {A: "randn(6, 4)", b: "randn(6, 1)"}, operator: "A' * (A * x - b)"}\
      """;

  /** The epochs of an iteration that has these statements, which bars part. */
  private static double epochs(String problem, String statements) {
    String job =
        """
        problems: %s
        methods:
          - name: mine
            iterate: |
              %s
              x_next = x / 2
        stop: {rule: none, max_iterations: 4}
        """;
    return Jobs.solveOne(job.formatted(problem, statements.replace("|", "\n      ")))
            .outcome()
            .epochs()
        / 4;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          y = A * x @ 24
          y = A' * (A * x - b) @ 48
          y = F(x) + A' * (A * x) @ 96
          y = x - A' * b @ 0
          H = A' * A|y = H * x @ 16
          y = (eye(4) + A' * A) \\ x @ 16
          y = inv(eye(4) + A' * A) * x @ 16
          B = A / n|y = B * x @ 24
          Y = A * [x, x] @ 48
          y = dot(A[n, :], x) @ 4
          y = dot(A[2, :], x) @ 4
          y = x[1] * A[:, n] @ 6
          a = A[n, :]|y = x - dot(a, x) * a @ 8
          y = A[n, 2] * x[2] @ 1
          for i = 1:3|y = A * (i * x)|end @ 72
          if odd(n)|y = A * x|end @ 12
          y = eye(4) * x @ 0
          H = x * x'|y = H * x @ 0
          charge(0.5) @ 24
          for i = 1:n|charge(i)|end @ 240
          """)
  void eachMultiplicationWithDataCounts(String statements, double multiplications) {
    assertThat(epochs(LEAST_SQUARES, statements)).isCloseTo(multiplications / 48, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          {name: harker-pang, dim: 5} @ y = M * x @ 1
          {name: exp-affine, dim: 5} @ y = M * x @ 0.5
          {name: matrix-game, dim: 6} @ y = A * x[4:6] @ 0.5
          {name: own, dim: 8, data: {S: speye(8)}, operator: S * (S * x)} @ y = S * x @ 0.5
          {name: own, dim: 8, data: {S: 2 * speye(8)}, operator: S * x} @ y = dot(S[n, :], x) @ 0.125
          {name: own, dim: 2, data: {A: eye(2)}, operator: x - 1} @ y = A * x @ 2
          {name: own, dim: 2, data: {A: 'ones(5, 2)'}, components: 5, component: '(v, i) -> dot(A[i, :], v) * A[i, :]'} @ y = A * x @ 0.5
          {name: own, dim: 9, data: {K: 'ones(2, 2)'}, operator: 'conv2(reshape(x, 3, 3), K, ''same'')[:]'} @ Y = conv2(reshape(x, 3, 3), K, 'same') @ 1
          """)
  void anEpochIsWhatTheOperatorMultiplies(String problem, String statement, double epochs) {
    assertThat(epochs(problem, statement)).isCloseTo(epochs, within(1e-12));
  }

  private static final String TWINS =
      """
      problems:
        name: own
        dim: 5
        data: {B: "randn(5, 5)", M: "B - B' + 0.1 * eye(5)"}
        operator: M * x - 1
        L: norm(M)
      methods:
        - extragradient
        - name: by-hand
          iterate: |
            y = x - 0.9 / L * (M * x - 1)
            x_next = x - 0.9 / L * (M * y - 1)
      """;

  @Test
  void aMethodCostsTheSameWhenItIsRetypedWithTheMatrix() {
    List<Result> twins = Jobs.solve(TWINS);

    assertThat(twins.get(1).outcome().evaluations()).isZero();
    assertThat(twins.get(1).outcome().epochs()).isEqualTo(twins.get(0).outcome().epochs());
    assertThat(Jobs.read(TWINS).searchCost()).isEqualTo(Cost.EPOCHS);
  }

  @Test
  void workIsNeverNegative() {
    String job =
        "{problems: rotation, methods: {name: mine, iterate: \"charge(%s)\\nx_next = -x\"}}";

    assertThatThrownBy(() -> Jobs.read(job.formatted("-1"))).hasMessageContaining("negative");
    assertThat(Jobs.solveOne(job.formatted("2 - n")).outcome().message()).contains("charge got -1");
  }

  @Test
  void aBudgetHoldsBothToTheSameWork() {
    assertThat(Jobs.solve(TWINS, "stop={rule: none, max_evaluations: 20}"))
        .allMatch(one -> one.outcome().status() == Status.MAX_EVALUATIONS)
        .allMatch(one -> one.outcome().iterations() == 10);
  }
}
