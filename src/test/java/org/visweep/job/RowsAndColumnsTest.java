package org.visweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.input.InputException;
import org.visweep.solver.Outcome;
import org.visweep.solver.Status;

/** A list is a row where MATLAB would run the text, and a vector where only that fits. */
class RowsAndColumnsTest {
  private static double metric(String formula) {
    String job =
        """
        problems:
          name: own
          dim: 3
          data:
            A: [[1, 2, 3], [4, 5, 7], [2, 9, 4]]
            u: [1, 2, 4]
            r: 1:3
            g: ones(3)
          functions: {first: "(a, b) -> a * b"}
          operator: x - u
          metrics:
            got: |
        %s
        methods: khobotov
        stop: {max_iterations: 1}
        """;
    return Jobs.solveOne(job.formatted(formula.replace(";;", "\n").indent(6)))
        .outcome()
        .metrics()
        .get("got");
  }

  private static Outcome solve(String problem, String... overrides) {
    return Jobs.solveOne("{problems: {%s}, methods: khobotov}".formatted(problem), overrides)
        .outcome();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sum([u; [4; 5; 6]])                    | 22
          [1 2 3] * u                            | 17
          r * u                                  | 17
          first(r, u)                            | 17
          A[2, :] * u                            | 42
          y = 2 * A[1, :];;y * u                 | 34
          sum(A[1, :], 2)                        | 6
          sum(A.^2' * u)                         | 598
          sum((u .* A)[:])                       | 98
          sum((r .* A)[:])                       | 81
          sum(abs(r - r')[:])                    | 8
          sum((A/2.*A)[:])                       | 102.5
          conv2(A, [1 -1], 'full')[1, 2]         | 1
          columns(kron([1 1], u))                | 2
          flip(r, 2)[1]                          | 3
          rows([r; r])                           | 2
          norm(1e3 * u, 200)                     | 4000
          mod(0.3, 0.1)                          | 0
          sum(max(u, [0 / 0; 3; 0]))             | 8
          min([0 / 0; 1] .* u[1:2])              | 2
          """)
  void hasMatlabsValue(String formula, double value) {
    assertThat(metric(formula)).isCloseTo(value, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          sum(u - r)                                        | 1
          sum(u + g)                                        | 10
          sum(u + u / u)                                    | 10
          length([u; [1 -2]])                               | 5
          sum(A * r)                                        | 81
          sum(A * g + u)                                    | 44
          dot(g, u)                                         | 7
          norm(where(r > 1, g, 0) * u, inf)                 | 4
          sum(r^2)                                          | 14
          r' * u                                            | 17
          sum(((1:3) * ones(3)')[2, :])                     | 6
          y = zeros(3);;y[2] = 5;;norm(y)                   | 5
          y = zeros(3);;z = norm(y);;y = y + u;;z + sum(y)  | 7
          """)
  void isAVectorWhereItMeetsOneOrOnlyOneFits(String formula, double value) {
    assertThat(metric(formula)).isCloseTo(value, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sum(g)                    | randn(m, 1) or randn(m, m)
          norm(2 * g + 1)           | randn(m, 1) or randn(m, m)
          norm(A * g)               | randn(m, 1) or randn(m, m)
          norm(g * u)               | randn(m, 1) or randn(m, m)
          g' * u                    | randn(m, 1) or randn(m, m)
          norm(A + g)               | randn(m, 1) or randn(m, m)
          norm(diag(g))             | randn(m, 1) or randn(m, m)
          norm([A, zeros(3)])       | randn(m, 1) or randn(m, m)
          (g .* r)[2]               | randn(m, 1) or randn(m, m)
          y = r';;norm(y * u)       | write .* for entry by entry
          norm(u - 2 * r * u)       | or r .* v
          norm(F(r * u - 1))        | or r .* v
          sum(u / u)                | write ./
          norm(1 / u * u)           | write ./
          norm(r / r)               | write ./
          """)
  void isRefusedWhereTwoReadingsFit(String formula, String advice) {
    assertThatThrownBy(() -> metric(formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name: own, dim: 20, data: {A: randn(dim), M: A * A' + eye(dim)}, operator: M * x - 1",
        "name: own, dim: 3, data: {A: 'randi(9, dim)'}, operator: A * x - 1",
        "name: matrix-game, A: rand(3)"
      })
  void oneSizeIsRefusedWhereTheSquareWouldRunToo(String problem) {
    assertThatThrownBy(() -> solve(problem)).hasMessageContaining("randn(m, m)");
  }

  /** With one constraint sum(x) = 4 as a penalty, each entry is 1. */
  @Test
  void oneRowIsAMatrixOfOneRow(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "1,1,1\n");
    for (String row : List.of(file.toString(), "[1 1 1]", "[[1, 1, 1]]", "[[k, k, k]]")) {
      for (String product : List.of("A' * (A * x - 4)", "dot(A, x) - 4")) {
        String problem =
            "name: own, dim: 3, params: {k: 1}, data: {A: %s}, operator: x + %s"
                .formatted(row, product);

        assertThat(solve(problem, "seeds=2").x().values())
            .containsExactly(new double[] {1, 1, 1}, within(1e-5));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"x + A * x - 4", "A * x - 4", "(1:dim) * x - 1"})
  void aRowTimesAColumnDoesNotSpreadOverTheOperator(String operator) {
    assertThatThrownBy(
            () -> solve("name: own, dim: 3, data: {A: [[1, 1, 1]]}, operator: " + operator))
        .hasMessageContaining("write dot(r, v) for that, or r .* v");
  }

  @Test
  void aRowAndAColumnAreTwoProblemsAlsoInTheStoredJob() {
    String job =
        "{problems: {name: own, dim: 2, data: {A: %s}, operator: x + A .* x}, methods: khobotov}";
    Job row = Jobs.read(job.formatted("[1 2]"), "seeds=2");
    Job column = Jobs.read(job.formatted("[1, 2]"), "seeds=2");

    assertThat(Jobs.read(row.source().text()).run(0).id())
        .isEqualTo(row.run(0).id())
        .isNotEqualTo(column.run(0).id());
    assertThat(row.problems().get(0).scopeKey()).isNotEqualTo(column.problems().get(0).scopeKey());
  }

  @Test
  void aPowerThatTurnsOutNotToBeWholeIsAnError() {
    Outcome outcome =
        solve(
            "name: own, data: {A: [[2, 1], [0, 2]]}, operator: x - 1",
            "methods={name: own, iterate: x_next = A^(n / 2) * F(x)}");

    assertThat(outcome.status()).isEqualTo(Status.ERROR);
    assertThat(outcome.message()).contains("the exponent is 0.5");
  }
}
