package org.visweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.input.InputException;
import org.visweep.solver.Outcome;
import org.visweep.solver.Status;

/**
 * What is wrong in a job of matrices is refused at its place, or ends one run and names its line.
 */
class ModelMistakesTest {
  /** The problem's further keys stand on line 6, and the method's statements from line 10 on. */
  private static String job(String keys, String statements) {
    return """
    problems:
      name: own
      dim: 3
      data: {A: [[1, 2, 3], [4, 5, 7]], N: [[1, 2, 3], [4, 5, 6], [7, 8, 9]], far: [1, 4]}
      operator: x
      %s
    methods:
      name: own
      iterate: |
        %s
        x_next = x
    stop: {rule: none, max_iterations: 5}
    """
        .formatted(keys, statements.replace(";;", "\n    "));
  }

  private static void assertRefused(String job, int line, String advice) {
    assertThatThrownBy(() -> DryRun.of(Jobs.read(job)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("job.yaml:" + line + ":")
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          y = A * A                 | the matrix is 2 by 3, but on its right there is a 2 by 3 matrix
          y = A + N                 | a 2 by 3 matrix and a 3 by 3 matrix
          y = F(x - x')             | a column and a row make a matrix
          y = A * (1:2)'            | check the data, or transpose
          y = A - x                 | a column spreads over a matrix of its height
          y = x * N                 | write v' * A or A' * v
          y = 1 / N                 | write ./
          y = A^2                   | write .^
          y = N^0.5                 | whole number
          y = N \\ [1, 2]           | a 3 by 3 matrix and a vector of 2 entries
          y = A \\ [1, 2]           | not unique
          y = N \\ x                | singular
          y = inv(N) * x            | singular
          y = x[dim + 1]            | there is no entry 4; count from 1 to 3
          y = x[0:2]                | there is no entry 0
          y = x[2:end + 1]          | there is no entry 4
          y = x[[1, 5]]             | there is no entry 5
          y = x[far]                | there is no entry 4
          y = x[1.5]                | there is no entry 1.5
          y = A[3, 1]               | there is no row 3; count from 1 to 2
          y = A[2]                  | write A[i, j]
          y = A(1, 2)               | A[i, j] for an entry
          y = x[x > 0]              | where(
          y = x[1:n]                | must be known when the job is read
          y = x[2:]                 | needs both ends
          y = x[3:2]                | empty
          y = zeros(n)              | must be known when the job is read
          y = zeros(dim / 2)        | this is 1.5
          y = zeros([2, 3])         | zeros(m, n)
          y = zeros(1e5, 1e5)       | 10,000,000,000 entries, and the limit is 250,000,000
          y = speye(1e6) + 1        | keep it sparse
          y = ones(1e5, 1) + ones(1, 1e5) | the limit is 250,000,000
          y = reshape(A, 4, 2)      | 2 by 3 matrix, but 4 by 2
          y = [x, [1; 2]]           | write [u; v]
          y = [A; x]                | 3 and 1 columns
          y = [[1, 2], [3, 4]]      | [1, 2; 3, 4]
          y = []                    | zeros(m, 1)
          y = sum(A)                | sum(A[:])
          y = max(A)                | max(A, [], 1)
          y = size(A, 1)            | rows(A)
          y = A.T                   | A' is the transpose
          y = norm(A, 'nuc')        | no such option
          y = K * x                 | the problem 'own' has no such name
          y = F(x, 1)               | 'components'
          y(1) = 2                  | y[1] = 0
          y[1] = 2                  | may not have a value yet
          if x > 0;;end             | any(
          break                     | none is open
          for i in 1:3;;end         | for i = 1:m
          for i = 1:1e8;;end        | the limit is 10000000
          """)
  void aStatementIsRefused(String statements, String advice) {
    assertRefused(job("", statements), 10, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          for i = 1:dim;;y = x[i + 1];;end          | there is no entry 4
          for i = 1:1e4;;for j = 1:1e4;;end;;end    | the limit is 10000000
          r = randn(3);;y = r * x                   | randn(m, 1)
          y = x;;y[1:2] = x                         | a vector of 2 entries, but this is a vector of 3
          y = x;;y[far] = 0                         | there is no entry 4
          """)
  void aLaterStatementIsRefused(String statements, String advice) {
    assertRefused(job("", statements), 11, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          functions: {f: v -> g(v), g: v -> f(v)}  | cannot be recursive (f calls g calls f)
          functions: {f: v -> v + typo}            | unknown name 'typo'
          functions: {f: v + 1}                    | expected a function
          functions: {A: v -> v}                   | also under 'data'
          params: {p: q, q: p}                     | depend on each other
          params: {p: "1:3"}                       | 1..5
          params: {p: norm(A)}                     | needs no data
          params: {start: 1}                       | a key of the problem
          start: "N \\ ones(3)"                    | drops a backslash
          start: N \\ ones(3)                      | singular
          start: [far; 1]                          | in quotes
          start: A                                 | a 2 by 3 matrix
          space: L2(1, 0)                          | rise
          space: H1                                | L2(0, 1)
          metrics: {gap: 1}                        | cannot name a metric
          metrics: {e: x}                          | expected a number
          metrics: {e: rand}                       | can only be used in
          penalty: l0                              | unknown penalty 'l0'
          penalty: {name: group, size: 2}          | does not divide the 3 entries
          penalty: {prox: v -> v}                  | 2 arguments
          set: psd                                 | no square matrix
          set: {name: ball, norm: 3, radius: 1}    | 1, 2 or inf
          noise: 0.1                               | 0.1 * randn(dim)
          noise: 0.1 * randn                       | 0.1 * randn(dim)
          noise: randn(2)                          | a vector of 3 entries, but this is a vector of 2
          """)
  void aKeyIsRefused(String keys, String advice) {
    assertRefused(job(keys, ""), 6, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          penalty: l1, set: orthant                       | pc    | never calls prox
          penalty: tv, set: simplex                       | tseng | no exact proximal map
          penalty: {name: l1, weight: -1}                 | tseng | 0 or more
          data: {c: [1, 2, 3]}, operator: x - mean(c)     | tseng | 3 and 6 would all fit
          data: {c: "sprandn(1e6, 1e6, 0.5)"}, dim: 2, operator: x | tseng | the limit is 250,000,000
          dim: 2, operator: x + rand                      | tseng | can only be used in
          dim: 2, operator: x | variance-reduced-extragradient | needs a problem that is a mean of terms
          dim: 2, components: 3                           | tseng | 'component' is missing
          """)
  void aJobIsRefused(String keys, String method, String advice) {
    String problem = keys.startsWith("penalty") ? "dim: 2, operator: x, " + keys : keys;
    assertRefused(
        "{problems: {name: own, L: 1, %s}, methods: %s}".formatted(problem, method), 1, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          y = x[n]                        | 3 | there is no entry 4
          y = x[n:n + 1]                  | 2 | there is no entry 4
          y = A[n, :]                     | 2 | there is no row 3
          y = (N + (3 - n) * eye(3)) \\ x | 2 | singular
          y = pick([2 - n, 0])            | 1 | one is above 0
          for i = 1:n^30;;end             | 1 | the limit is 10000000
          """)
  void aFaultThatOnlyARunCanShowNamesItsLine(String statements, long iterations, String cause) {
    Outcome outcome = Jobs.solve(DryRun.of(Jobs.read(job("", statements))), 1).get(0).outcome();

    assertThat(outcome.status()).isEqualTo(Status.ERROR);
    assertThat(outcome.iterations()).isEqualTo(iterations);
    assertThat(outcome.message()).startsWith("job.yaml:10:").contains(cause);
  }

  @Test
  void anOperatorMustBeTheMeanOfItsComponents() {
    String job =
        "{problems: {name: own, dim: 2, start: 0, L: 9, components: 3, component: \"(v, i) -> i *"
            + " v\", operator: %s}, methods: pc}";

    assertThat(DryRun.of(Jobs.read(job.formatted("2 * x"))).size()).isEqualTo(1);
    assertThatThrownBy(() -> DryRun.of(Jobs.read(job.formatted("6 * x"))))
        .hasMessageContaining("3.00 times");
  }

  @Test
  void whatIsNeverReachedIsNoFault() {
    String job = job("", "if n > 9;;y = N \\ x + x[dim + 1] + sum(x[far]);;end");

    assertThat(Jobs.solve(DryRun.of(Jobs.read(job)), 1).get(0).outcome().status())
        .isEqualTo(Status.MAX_ITERATIONS);
  }

  @Test
  void aMatrixThatAMethodKeepsCountsInTheMemory() {
    long plain = MemoryEstimate.of(Jobs.read(job("", ""))).bytes();

    assertThat(MemoryEstimate.of(Jobs.read(job("", "H = n * ones(1000, 2000)"))).bytes() - plain)
        .isBetween(16_000_000L, 64_000_000L);
  }
}
