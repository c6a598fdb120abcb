package org.visweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.spark.ml.linalg.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.RandomStream;
import org.visweep.problem.spec.ProblemSpec;

/** Whose a name is, which lists are axes, and which spellings reach a run's id. */
class ModelNamesTest {
  private static final String DATA = "dim: 2, data: {A: [[1, 2], [3, 4]], u: [1, 2], k: 3}";

  private static Job job(String problem, String method) {
    return Jobs.read(
        "problems: {name: own, %s}\nmethods: %s\nstop: {rule: none, max_iterations: 1}"
            .formatted(problem, method));
  }

  private static String own(String statements) {
    return "{name: own, iterate: \"" + statements + "\"}";
  }

  private static double[] after(String problem, String method) {
    return Jobs.solve(job(problem, method), 1).get(0).outcome().x().values();
  }

  @Test
  void aUsersNameHidesANewFunctionOrKeyword() {
    String problem =
        "dim: 1, data: {eye: 2, rand: 3}, functions: {flip: v -> 10 * v}, operator: flip(eye +"
            + " rand)";
    String method =
        "{name: own, params: {output: 7, sign: 1, prox: v -> 2 * v}, output: 8, iterate: \"for ="
            + " 100\\n"
            + "break = for + output\\n"
            + "rows = sign\\n"
            + "x_next = prox(F(x)) + break + rows\"}";

    assertThat(after(problem, method)).containsExactly(209);
  }

  @Test
  void aMethodsNamesHideTheProblemsButNotFromItsFunctions() {
    String problem =
        "dim: 1, operator: x, params: {m: 2, n: 50}, data: {y: 3, c: 4}, functions: {f: v -> m * y"
            + " * v}";
    String method =
        "{name: own, params: {m: 1000}, functions: {g: v -> m * v + n}, iterate: \"y = c\\n"
            + "x_next = [f(y) + g(1)]\"}";

    assertThat(after(problem, method)).containsExactly(24 + 1001);
  }

  @Test
  void aFunctionsVariablesAreItsOwnWhereverItIsCalled() {
    String functions =
        "functions: {f: {of: a, body: \"fixed = sum(1:3)\\n"
            + "for i = [1, 2]\\n"
            + "a = a + fixed * i\\n"
            + "end\\n"
            + "a\"}, g: {of: a, body: \"fixed = sum(1:4)\\n"
            + "fixed * a\"}}";
    String method =
        "{name: own, params: {p: f(n), q: g(n)}, iterate: \"s = 0\\n"
            + "for i = [p, q, f(0)]\\n"
            + "s = 100 * s + i\\n"
            + "end\\n"
            + "x_next = s\"}";

    assertThat(after("dim: 1, operator: x, " + functions, method)).containsExactly(191018);
  }

  @Test
  void dataMayBeCalledLikeTheSet() {
    String problem =
        "dim: 1, start: 1, data: {C: 5}, operator: C * x, set: {name: box, upper: C - 2}";

    assertThat(after(problem, own("x_next = project(F(x), C)"))).containsExactly(3);
  }

  @Test
  void aMethodOfTheJobMayHaveTheNameOfALaterBuiltInOne() {
    assertThat(after("dim: 1, operator: x", "{name: fista, iterate: x_next = 0 * x + 7}"))
        .containsExactly(7);
  }

  @Test
  void aMethodWhoseProductsAreNotCountedGetsAWarning() {
    Function<String, List<String>> warnings =
        statement ->
            job(DATA + ", operator: A * x", own(statement))
                .source()
                .files()
                .reading()
                .warnings()
                .all();

    assertThat(warnings.apply("x_next = x - A * x"))
        .singleElement()
        .asString()
        .contains("0 evaluations");
    assertThat(warnings.apply("x_next = x - A * F(x)")).isEmpty();
  }

  @Test
  void aWatchIsNullForAMethodWithoutItsVariableEvenIfAFunctionHasThatName() {
    List<Result> results =
        Jobs.solve(
            """
            problems: {name: own, dim: 1, operator: x, L: 1, data: {c: 5}}
            methods: [{name: own, iterate: "mean = 2\\nx_next = x"}, pc]
            record: {watch: {mine: mean, given: c}}
            stop: {rule: none, max_iterations: 1}
            """);

    assertThat(results)
        .extracting(result -> result.outcome().trace().get(1).watch().keySet())
        .containsExactly(Set.of("mine", "given"), Set.of("given"));
  }

  @Test
  void aFunctionWorksOnACopyOfItsArgument() {
    String problem =
        DATA + ", operator: x, start: u, functions: {f: {of: v, body: \"v[1] = 9\\nv\"}}";

    assertThat(after(problem, own("y = x\\nx_next = 10 * f(y) + y"))).containsExactly(91, 22);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          start: [k, 2 * k]                | 1
          start: [norm(u), sum(1:3)]       | 1
          start: [rand, randn]             | 1
          start: [u, 2 * u]                | 2
          start: [0, u, randn(2)]          | 3
          noise: [0, randn(dim)]           | 2
          params: {m: [1, 2], w: 1..3}     | 6
          params: {"m, w": [[1, 2], [3, 4]]}, start: [m, w] | 2
          sets: {Q: {name: ball, radius: [1, 2]}} | 2
          penalty: [l2, {name: l1, weight: [1, 2]}] | 3
          """)
  void aListIsAnAxisUnlessItsItemsAreNumbersOfOneVector(String keys, int problems) {
    assertThat(job(DATA + ", operator: x, " + keys, own("x_next = prox(x, 1)")).size())
        .isEqualTo(problems);
  }

  @Test
  void aDatumThatIsAnAxisHasItsItemsType() {
    Job job =
        job("dim: 2, operator: x, data: {s: [c, 2 * c], c: [u, -u], u: [1, 2]}", own("x_next = s"));

    assertThat(Jobs.solve(job, 1))
        .extracting(result -> result.outcome().x().apply(1))
        .containsExactly(2.0, -2.0, 4.0, -4.0);
  }

  @Test
  void whatIsMadeFromRandomDataIsRandomAndMeetsTheSameDraw() {
    ProblemSpec problem =
        job(
                "dim: 3, operator: x, functions: {f: () -> randn(3)}, data: {s: f(), b: 2 * s},"
                    + " start: b, L: norm(s)",
                "pc")
            .run(0)
            .problem();

    Map<String, Matrix> data = problem.data(1);

    assertThat(data.get("x_start").toArray())
        .containsExactly(Arrays.stream(data.get("s").toArray()).map(s -> 2 * s).toArray());
    assertThat(data.get("s").apply(0, 0)).isEqualTo(new RandomStream(1, "data.s").nextGaussian());
    assertThat(problem.draw(2).values().number("L"))
        .isEqualTo(VectorMath.norm(problem.data(2).get("s").toArray()));
    assertThat(problem.data(2).get("b")).isNotEqualTo(data.get("b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          data: {A: "ones(2, 5)", b: ones(2)}, operator: "A' * (A * x - b)"        | 5
          data: {A: "ones(2, 5)"}, operator: "[A' * x[6:end]; -A * x[1:5]]"        | 7
          data: {X: "ones(2, 5)"}, operator: "x - X[:]"                            | 10
          start: [1, 2, 3], operator: x^3                                          | 3
          params: {m: 3}, dim: 2 * m, operator: x                                  | 6
          data: {A: "ones(2, 5)"}, dim: rows(A) + 1, operator: x                   | 3
          """)
  void theDimensionIsTheOneThatFits(String problem, int dim) {
    assertThat(job(problem, own("x_next = x")).run(0).problem().dim()).isEqualTo(dim);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (A * A) * x           | (A .* A) * x          | false
          A^2 * x               | A.^2 * x              | false
          sum([u, u][:]) * x    | sum([u; u][:]) * x    | false
          [k, 1] .* x           | [k; 1] .* x           | false
          [k 1] .* x            | [k, 1.0].*x           | true
          2 .* A * x            | 2.*A * x              | true
          """)
  void theIdHasEachOperatorAndSeparatorButNoBlank(String first, String second, boolean isSame) {
    Function<String, List<String>> ids =
        formula ->
            List.of(
                job(DATA + ", operator: \"" + formula + "\"", own("x_next = x")).run(0).id(),
                job(DATA + ", operator: x", own("x_next = " + formula)).run(0).id());

    for (int place = 0; place < 2; place++) {
      assertThat(ids.apply(first).get(place).equals(ids.apply(second).get(place)))
          .isEqualTo(isSame);
    }
  }

  @Test
  void theStepOfProxIsInTheId() {
    String plain = "dim: 2, operator: x";
    String both =
        "[{name: a, iterate: \"x_next = prox(x, 1)\"}, {name: b, iterate: \"x_next = prox(x,"
            + " 2)\"}]";

    assertThat(job(plain + ", penalty: l1", both).run(0).id())
        .isNotEqualTo(job(plain + ", penalty: l1", both).run(1).id());
  }

  @Test
  void whereReadsTheProblemsParameters() {
    Job job =
        job(
            "dim: 2, operator: x, params: {m: [1, 2]}, data: {r: rand}",
            "{name: own, params: {a: [1, 2], b: r}, where: a <= m, iterate: x_next = b * x}");

    assertThat(job.size()).isEqualTo(3);
    assertThat(job.run(2).labels().settings()).containsEntry("m", "2");
  }
}
