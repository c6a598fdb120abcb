package org.visweep.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.linalg.Allocation;
import org.visweep.method.MethodOnInstance;
import org.visweep.solver.Engine;
import org.visweep.solver.Outcome;
import org.visweep.solver.Recording;
import org.visweep.solver.Status;
import org.visweep.solver.Stop;
import org.visweep.solver.TracePoint;

/** Whole jobs in the language of matrices, against closed forms and loops written elsewhere. */
class ModelsTest {
  private static final Path CASES = Path.of("src/test/resources/org/visweep/job/models");

  private static List<Outcome> outcomes(String name, String... overrides) throws IOException {
    return Jobs.solve(Files.readString(CASES.resolve(name + ".yaml")), overrides).stream()
        .map(Result::outcome)
        .toList();
  }

  private static Outcome solve(String problem, String method, String stop) {
    return Jobs.solveOne(
            "problems: {name: own, %s}\nmethods: %s\nstop: {%s}".formatted(problem, method, stop))
        .outcome();
  }

  private static double[] x(Outcome outcome) {
    assertThat(outcome.status())
        .as("" + outcome.message())
        .isIn(Status.CONVERGED, Status.MAX_ITERATIONS, Status.MAX_EVALUATIONS);
    return outcome.x().values();
  }

  @ParameterizedTest
  @CsvSource({
    "averaged-game, 1000, duality_gap, 1.333381e-3, 1e-9",
    "control, 117, wrong_cells, 2, 0",
    "deblur, 200, psnr, 44.608089, 1e-5",
    "l1-ball, 646, snr, 72.239155, 1e-4",
    "prox-logistic, 210, objective, 2.112359943746378, 1e-10"
  })
  void endsWithTheMetric(String name, long iterations, String metric, double value, double error)
      throws IOException {
    Outcome outcome = outcomes(name).get(0);

    assertThat(outcome.iterations()).isEqualTo(iterations);
    assertThat(outcome.evaluations()).isEqualTo(2 * iterations);
    assertThat(outcome.metrics().get(metric)).isCloseTo(value, within(error));
    assertThat(outcome.trace().get(outcome.trace().size() - 1).metrics())
        .isEqualTo(outcome.metrics());
  }

  @Test
  void aMethodKeepsAMatrix() throws IOException {
    Outcome outcome = outcomes("broyden").get(0);

    assertThat(outcome.iterations()).isEqualTo(15);
    assertThat(x(outcome))
        .containsExactly(new double[] {-0.6401276, 0.4074693, -0.2402435, 0.6803774}, within(1e-6));
  }

  @Test
  void dataStandInAnyOrderAndDecideTheDimension() throws IOException {
    Outcome outcome = outcomes("matrix-expression").get(0);

    assertThat(outcome.iterations()).isEqualTo(160);
    assertThat(x(outcome))
        .containsExactly(new double[] {0.141188, 0.929406, 0.629406, 0}, within(1e-5));
  }

  @Test
  void functionsAndSetsServeAMethodInASpaceOfFunctions() throws IOException {
    assertThat(outcomes("split-l2")).extracting(Outcome::iterations).containsExactly(9L, 14L, 8L);
  }

  @Test
  void noiseLeavesTheExactSecondMoment() throws IOException {
    double moment =
        outcomes("noise", "record.trace=none").stream()
            .mapToDouble(one -> one.distance() * one.distance())
            .average()
            .orElseThrow();

    assertThat(moment / 1.311959e-3).isCloseTo(1, within(0.1));
  }

  /** With F(x) = x - c the solution is the proximal map, or the projection, of c. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          penalty: {name: l1, weight: 1.5}                     | 1.5 -2.5 0 0
          penalty: l1, set: {name: box, lower: -2, upper: 9}   | 2 -2 0 0
          penalty: {name: l2, weight: sqrt(26) / 2}            | 1.5 -2 0 0.5
          penalty: {name: group, size: 2, weight: 2}           | 1.8 -2.4 0 0
          penalty: {name: tv, weight: 0.25}                    | 2.75 -3.5 0 0.75
          penalty: {name: nuclear, rows: 4, weight: sqrt(26) / 2} | 1.5 -2 0 0.5
          penalty: {prox: "(v, s) -> v / (1 + s)", weight: 3}  | 0.75 -1 0 0.25
          set: {name: ball, norm: 1, radius: 3}                | 1 -2 0 0
          set: {name: ball, norm: inf, radius: 2, center: 1}   | 3 -1 0 1
          set: {name: cone, slope: 0.5, size: 2}               | 4 -2 0.4 0.2
          set: {project: "v -> min(v, c[4])"}                  | 1 -4 0 1
          set: {name: halfspace, normal: c, offset: norm(c)^2 / 2} | 1.5 -2 0 0.5
          set: {name: polyhedron, A: "c'", b: 13}              | 1.5 -2 0 0.5
          space: "L2(1, 3)", penalty: {name: l1, weight: 1.5}  | 1.5 -2.5 0 0
          space: "L2(1, 3)", penalty: {name: l2, weight: sqrt(13) / 2} | 1.5 -2 0 0.5
          space: "L2(1, 3)", penalty: {name: group, size: 2, weight: sqrt(2)} | 1.8 -2.4 0 0
          space: "L2(1, 3)", penalty: {name: tv, weight: 0.125} | 2.75 -3.5 0 0.75
          space: "L2(1, 3)", set: {name: ball, norm: 1, radius: 1.5} | 1 -2 0 0
          space: "L2(1, 3)", set: {name: box, upper: t}        | 1.25 -4 0 1
          """)
  void theKeysOfSetsAndPenaltiesMeanWhatTheySay(String keys, String entries) {
    double[] expected =
        Stream.of(entries.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();

    Outcome outcome =
        solve(
            "data: {c: [3, -4, 0, 1]}, operator: x - c, L: 2, " + keys,
            "tseng",
            "tolerance: 1e-12");

    assertThat(outcome.status()).isEqualTo(Status.CONVERGED);
    assertThat(x(outcome)).containsExactly(expected, within(1e-10));
  }

  /** The symmetric part of [1 3; 1 1] has the eigenvalues 3 and -1. */
  @Test
  void theSemidefiniteSetKeepsThePositiveEigenvalues() {
    Outcome outcome =
        solve(
            "data: {c: [1, 1, 3, 1]}, operator: x - c, L: 2, set: psd",
            "extragradient",
            "tolerance: 1e-12");

    assertThat(x(outcome)).containsExactly(new double[] {1.5, 1.5, 1.5, 1.5}, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "projected-gradient",
        "extragradient",
        "tseng",
        "tseng-adaptive",
        "popov",
        "reflected-gradient",
        "forward-reflected",
        "golden-ratio",
        "golden-ratio-adaptive",
        "anderson"
      })
  void aMethodThatTakesAPenaltyFindsItsSolution(String method) {
    String problem =
        "data: {c: [3, -4, 0.5], d: [1, 2, 4]}, operator: d * x - c, L: 4, modulus: 1, penalty: l1";

    assertThat(x(solve(problem, method, "tolerance: 1e-10")))
        .containsExactly(new double[] {2, -1.5, 0}, within(1e-8));
  }

  @Test
  void aBuiltInProblemShowsItsDataAndForgetsItsSolutionUnderAPenalty() {
    Outcome outcome =
        Jobs.solveOne(
                """
                problems:
                  name: harker-pang
                  dim: 4
                  planted: 1
                  set: space
                  penalty: {name: l1, weight: 0.5 * norm(q, inf)}
                  metrics: {pull: "norm(M * x + q, inf) / norm(q, inf)", same: norm(F(x) - M * x - q)}
                methods: tseng
                stop: {tolerance: 1e-10}
                """)
            .outcome();

    assertThat(outcome.metrics().get("pull")).isCloseTo(0.5, within(1e-9));
    assertThat(outcome.metrics().get("same")).isCloseTo(0, within(1e-12));
    assertThat(outcome.distance()).isNaN();
  }

  @Test
  void componentsAreCountedAsEpochs() {
    Outcome outcome =
        solve(
            "dim: 2, start: 0, data: {c: [1, 2, 3, 10]}, components: 4, component: \"(v, i) -> v -"
                + " c[i]\"",
            "{name: own, iterate: \"x_next = x - F(x, n) / n + 0 * F(x)\"}",
            "rule: none, max_iterations: 4");

    assertThat(x(outcome)).containsExactly(new double[] {4, 4}, within(1e-14));
    assertThat(outcome.residual()).isCloseTo(0, within(1e-14));
    assertThat(outcome.evaluations()).isEqualTo(4);
    assertThat(outcome.epochs()).isEqualTo(5);
  }

  @Test
  void aVariableKeepsItsNoiseAndMeasuringHasNone() {
    String problem =
        "dim: 3, start: 2, operator: x, noise: 10 + randn(dim), metrics: {pull: \"F(x)[1]\"}";
    String method =
        "{name: own, iterate: \"w = x\\n"
            + "gap = norm(F(x) - F(w))\\n"
            + "step = norm(F(x) - F(1 * x))\\n"
            + "x_next = x\"}";

    Outcome outcome = solve(problem, method, "max_iterations: 3");

    TracePoint last = outcome.trace().get(3);
    assertThat(last.gap()).isZero();
    assertThat(last.step()).isPositive();
    assertThat(outcome.trace()).extracting(TracePoint::residual).containsOnly(Math.sqrt(12));
    assertThat(outcome.metrics()).containsEntry("pull", 2.0);
  }

  @Test
  void theOutputIsWhatIsMeasuredAndStored() {
    Outcome outcome =
        solve(
            "dim: 1, start: 0, operator: x, solution: 0",
            "{name: own, output: mean, setup: mean = x, iterate: \"x_next = x + 1\\n"
                + "mean = mean + (x_next - mean) / n\"}",
            "rule: none, max_iterations: 5");

    assertThat(x(outcome)).containsExactly(3);
    assertThat(outcome.trace())
        .extracting(TracePoint::distance)
        .containsExactly(0.0, 1.0, 1.5, 2.0, 2.5, 3.0);
    assertThat(outcome.trace().get(5).change()).isEqualTo(0.5);
  }

  @Test
  void aParameterMayBeASize() {
    List<Result> results =
        Jobs.solve(
            """
            problems: {name: own, dim: 3, operator: x}
            methods: {name: own, params: {m: [2, 5]}, iterate: "x_next = 0 * x + sum(1:m) + rows(zeros(m, 2))"}
            stop: {rule: none, max_iterations: 1}
            """);

    assertThat(results).extracting(result -> x(result.outcome())[0]).containsExactly(5.0, 20.0);
  }

  /** Products in the operator and in the method, noise and draws, in runs of unequal lengths. */
  @Test
  void runsThatShareProductsKeepTheirBits() {
    Job job =
        Jobs.read(
            """
            problems:
              name: own
              dim: 110
              data: {A: "randn(70, dim) / 20", b: randn(70)}
              sets: {Q: {name: polyhedron, dim: 70, constraints: 3}}
              operator: |
                r = A * x - project(b + A * x, Q)
                if r[1] > 0
                  r = A * (A' * r)
                end
                A' * r
              noise: 1e-3 * randn(dim)
            methods:
              - {name: extragradient, lambda: [0.1, 0.2, 0.3]}
              - {name: own, params: {s: [0.1, 0.2, 0.3]}, iterate: "x_next = x - s * rand * A' * (A * x - b) - 0.1 * F(x)"}
            seeds: [1, 2]
            stop: {rule: none, max_evaluations: 30}
            """);

    List<Result> together = Jobs.solve(job, 64);

    assertThat(job.run(5).on(job.run(5).problem().draw(1)).checked().gainsFromBlocks()).isTrue();
    assertThat(together.stream().map(result -> result.outcome().iterations()).distinct().count())
        .isGreaterThan(1);
    assertThat(together)
        .extracting(result -> x(result.outcome()))
        .containsExactlyElementsOf(
            Jobs.solve(job, 1).stream().map(result -> x(result.outcome())).toList());
  }

  @Test
  void aLargeSystemStaysSparse() {
    Outcome outcome =
        solve(
            "dim: 100000, start: 0, solution: 1, operator: A * (x - 1), data: {U: \"sparse(1:dim -"
                + " 1, 2:dim, 1, dim, dim)\", A: \"3 * speye(dim) - U - U'\"}",
            "{name: own, iterate: \"x_next = x - (speye(dim) + A) \\\\ F(x)\"}",
            "rule: none, max_iterations: 40");

    // The error shrinks by 1 / (1 + an eigenvalue of A), and these are above 1.
    assertThat(outcome.distance()).isLessThan(Math.sqrt(100_000) * Math.pow(0.5, 40) * 1.01);
  }

  @Test
  void anIterationAllocatesNothing() {
    RunSpec run =
        Jobs.read(
                """
                problems:
                  name: own
                  dim: 12
                  data: {A: "randn(5, dim)", S: "sprandn(5, dim, 0.5)", K: "rand(2, 3)", order: randperm(dim)}
                  sets: {Q: {name: ball, norm: 1, radius: 1, dim: 5}}
                  operator: |
                    U = conv2(reshape(x, 4, 3), K, 'same')
                    U[2, :] = flip(U[3, :])
                    A' * project(S * x, Q) + U[:] + [x[order][1:5]; sort(x[6:end])]
                  components: 5
                  component: (v, i) -> dot(S[i, :], v) * A[i, :]
                  noise: 0.01 * randn(dim)
                  penalty: {name: nuclear, rows: 3}
                methods:
                  name: own
                  setup: H = eye(dim)
                  iterate: |
                    y = (eye(dim) + A' * A) \\ F(x)
                    H = 0.5 * H + eye(dim) + 1e-3 * tanh(y * x') * kron(eye(2), ones(6, 6))
                    for i = randperm(5, 2)
                      y[i] = F(x, i)[i]
                    end
                    x_next = prox(tanh(H \\ y), 0.01)
                """)
            .run(0);
    MethodOnInstance method = run.on(run.problem().draw(1));
    Stop stop = new Stop(Stop.Rule.NONE, "", 0, 20_000, Double.POSITIVE_INFINITY, 600);
    Recording nothing =
        new Recording(Recording.NONE, Recording.Iterates.NONE, Recording.Timing.SHARED);
    Runnable iterations =
        () -> assertThat(Engine.solve(method, stop, nothing).iterations()).isEqualTo(20_000);

    // The smallest object has 16 bytes.
    assertThat(Allocation.of(iterations, 8 * 20_000)).isLessThan(8 * 20_000);
  }
}
