package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.input.InputException;
import org.visweep.job.Jobs;
import org.visweep.solver.Outcome;
import org.visweep.solver.Status;
import org.visweep.solver.TracePoint;

/** Small methods on {@code F(x) = 2 x} from (1, 2), whose every step can be followed by hand. */
class StatementsTest {
  /** The lines of {@code setup} and {@code iterate} are separated by semicolons. */
  private static String job(String params, String setup, String iterate) {
    return """
    problems: {name: own, dim: 2, operator: 2 * x, start: [1, 2], set: {name: box, upper: 100}}
    stop: {rule: none, max_iterations: 3}
    methods:
      name: mine
      params: {%s}
      setup: |
        %s
      iterate: |
        %s
    """
        .formatted(params, setup.replace("; ", "\n    "), iterate.replace("; ", "\n    "));
  }

  private static Outcome run(String params, String setup, String iterate, String... overrides) {
    return Jobs.solveOne(job(params, setup, iterate), overrides).outcome();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''        | x_next = x + F(x) - F(x)                       | 3 | 1
          ''        | w = x; u = F(w); x_next = x + F(x)             | 3 | 27
          ''        | x_next = x + F(x) - F(x_prev)                  | 3 | 1
          ''        | x_next = 2 * x; gap = norm(F(x_next) - F(x))   | 4 | 8
          ''        | x_next = F(x + 0) + F(x + 0)                   | 6 | 64
          y = x     | y = F(y); x_next = F(y)                        | 4 | 16
          y = F(x)  | x_next = x + y                                 | 1 | 7
          ''        | y = x; y = y + 1; x_next = x + F(y) - F(x)     | 6 | 7
          ''        | x_next = F(F(x))                               | 6 | 64
          ''        | x_next = x; if n == 2 and norm(F(x)) > 0; x_next = 5 * x; end | 1 | 5
          ''        | x_next = x; if n > 5 and norm(F(x)) > 0; x_next = 5 * x; end  | 0 | 1
          ''        | if n == 1; k = 2; elseif n == 2; k = 3; else; k = 5; end; x_next = k * x | 0 | 30
          ''        | x_next = x; while x_next[1] < 10 * n; x_next = x_next + 4; end | 0 | 33
          u = [1, 2, 3] | u = cumsum(u); x_next = x + u[3]           | 0 | 32
          """)
  void evaluationsAreCountedOncePerAssignment(
      String setup, String iterate, int evaluations, double first) {
    Outcome outcome = run("", setup, iterate);

    assertThat(outcome.evaluations()).isEqualTo(evaluations);
    assertThat(outcome.x().apply(0)).isEqualTo(first);
  }

  @Test
  void parametersComeInAnyOrderAndSequencesFollowN() {
    Outcome outcome =
        run("b: a * n, a: c + 1, c: 1, f: v -> b * v", "y = b * x", "x_next = f(x) + 0 * y");

    assertThat(outcome.x().values()).containsExactly(2 * 4 * 6, 2 * 2 * 4 * 6);
  }

  @Test
  void mapsTakeTurnsAndTheirProjectionsAreCounted() {
    Outcome outcome =
        run(
            "",
            "",
            "x_next = T(x)",
            "problems.maps=[v -> P(60 * v), v -> v - 1]",
            "stop.max_iterations=4");

    assertThat(outcome.x().values()).containsExactly(99, 99);
    assertThat(outcome.projections()).isEqualTo(2);
  }

  @Test
  void previousIsTheFirstXPrev() {
    Outcome outcome = run("", "", "x_next = x + x_prev + x_start", "problems.previous=10");

    assertThat(outcome.x().values()).containsExactly(27, 34);
  }

  @Test
  void theTraceHasTheStepThatMadeTheIterate() {
    Outcome outcome = run("lambda: 8", "step = lambda", "x_next = x; step = step / 2");

    assertThat(outcome.trace())
        .extracting(TracePoint::step)
        .containsExactly(Double.NaN, 8.0, 4.0, 2.0);
    assertThat(run("lambda: 1 / n", "", "x_next = x").trace().get(2).step()).isEqualTo(0.5);
  }

  @Test
  void halfspacesAreValues() {
    Outcome outcome =
        run(
            "",
            "",
            "cut = halfspace([1, 0], 0, -1); x_next = project(x, cut, halfspace([0, -1], 5))");

    assertThat(outcome.x().values()).containsExactly(-1, 5);
    assertThat(outcome.projections()).isZero();
  }

  @Test
  void anEndlessSearchEndsAtTheLastCompleteIterate() {
    Outcome outcome = run("", "", "x_next = 2 * x; while n == 3; x_next = F(x_next) / 2; end");

    assertThat(outcome.status()).isEqualTo(Status.SEARCH_FAILED);
    assertThat(outcome.iterations()).isEqualTo(2);
    assertThat(outcome.evaluations()).isEqualTo(10_000);
    assertThat(outcome.x().values()).containsExactly(4, 8);
  }

  @Test
  void turnsAreCountedForEachIteration() {
    assertThat(run("", "", "k = 0; while k < 9999; k = k + 1; end; x_next = x + k").x().apply(0))
        .isEqualTo(1 + 3 * 9999);
  }

  @Test
  void anEmptyIntersectionFailsTheSearch() {
    assertThat(run("", "", "x_next = project(x, halfspace(1, 0), halfspace(-1, 1))").status())
        .isEqualTo(Status.SEARCH_FAILED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""         | if n > 1; y = x; end; x_next = y    | 12:14 | 'y' may not have a value yet
          ""         | while n < 0; y = x; end; x_next = y | 12:14 | 'y' may not have a value yet
          ""         | y = x                               | 9:5   | must assign x_next
          ""         | x_next = norm(x)                    | 9:5   | 'x_next' must be a vector of 2 entries
          ""         | y = x; y = 1; x_next = x            | 10:5  | 'y' must be a vector
          ""         | x = x; x_next = x                   | 9:5   | cannot be assigned; assign x_next
          a: 1       | a = 2; x_next = x                   | 9:5   | cannot be assigned
          ""         | dim = 2; x_next = x                 | 9:5   | cannot be assigned
          ""         | if x; x_next = x; end               | 9:8   | expected a condition
          ""         | if n > 1; x_next = x                | 10:15 | add 'end'
          a: b, b: a | x_next = x                          | 5:15  | a needs b needs a
          label: 1   | x_next = x                          | 5:12  | cannot name a parameter
          a: x       | x_next = x                          | 5:15  | unknown name 'x'
          """)
  void mistakesAreFoundBeforeAnythingRuns(
      String params, String iterate, String place, String cause) {
    assertThatThrownBy(() -> Jobs.read(job(params, "", iterate)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("job.yaml:" + place + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void mapsThatMultiplyWithoutEndAreRefused() {
    StringBuilder params = new StringBuilder("f0: v -> v + 1");
    for (int i = 1; i < 40; i++) {
      params.append(", f%d: v -> f%d(f%<d(v))".formatted(i, i - 1));
    }

    assertThatThrownBy(() -> Jobs.read(job(params.toString(), "", "x_next = f39(x)")))
        .hasMessageContaining("too large");
  }
}
