package org.visweep.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.Job;
import org.visweep.job.Jobs;
import org.visweep.job.RunSpec;

class InterleavedRunsTest {
  private static final String JOB =
      """
      problems:
        name: harker-pang
        dim: 5
        spread: 1
        diagonal: 5
        planted: uniform(-2, 2)
        set: {name: box, lower: -1, upper: 1}
        metrics: {size: "norm(F(x), 1)"}
      methods: [alternated-pc, {name: khobotov, lambda: [0.1, 9]}]
      grid: {gamma: [0.3, 1, 1.9]}
      seeds: 1..5
      stop: {tolerance: 1e-3, max_iterations: 120}
      """;

  /** The runs in lanes, once they have been held to those alone. */
  private static Solved sameAsAlone(Job job) {
    Solved solved = Solved.inLanes(job, 11);
    assertThat(solved.records()).isEqualTo(Solved.alone(job).records());
    return solved;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stop.rule=residual",
        "stop.rule=distance",
        "stop.rule=change",
        "stop.rule=gap",
        "stop.rule=size",
        "stop.rule=none",
        "stop.max_evaluations=37",
        "stop.max_iterations=0",
        "stop.tolerance=[1e-2, 0]",
        "problems.set=simplex",
        "record={trace: 7, x: trace, watch: {E: x - y, S: step}}"
      })
  void eachRunStopsAndIsRecordedAsItIsAlone(String change) {
    for (String trace : List.of("log", "none")) {
      Job job = Jobs.read(JOB, "record.trace=" + trace, change);

      assertThat(sameAsAlone(job).inLanes()).isEqualTo(job.size());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{name: own, dim: 9, data: {A: 'randn(4, dim)'}, operator: A' * (A * x - 1) + x^2 * x, L:"
            + " 60}",
        "{name: own, dim: 2, operator: '[x[1] + x[2]^2; where(x[1] > 0.5, 1, norm(x))]', L: 9}",
        "{name: own, dim: 4, operator: cumsum(x) + exp(x), L: 9, penalty: {name: l1, weight: 0.1}}",
        "{name: own, dim: 4, operator: 1, L: 1, set: orthant}",
        "{name: affine, M: 'speye(6)', q: 'uniform(-1, 1)'}",
        "{name: harker-pang, dim: 90, set: orthant, q: -5}",
        "{name: rotation, dim: 6}",
        "{name: volterra, dim: 12}"
      })
  void anOperatorOfAnyKindHasItsBitsInLanes(String problem) {
    Job job =
        Jobs.read(
            """
            problems: %s
            methods: {name: tseng, lambda: "linspace(0.1, 0.9, 7) / L"}
            seeds: 1..3
            stop: {tolerance: 0.05, max_iterations: 25}
            """
                .formatted(problem));

    assertThat(sameAsAlone(job).inLanes()).isEqualTo(job.size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x                | x_next = x * 1e40^c                                  | DIVERGED
          sqrt(x)          | x_next = x + 0 * F(x) - c * n / 3                    | DIVERGED
          x                | while c > 0\\nk = 1\\nend\\nx_next = x                  | SEARCH_FAILED
          x                | x_next = x * x[1 + c * n]                            | ERROR
          x[1 + 9 * (x[1] > 3)] * x | x_next = x + c + 0 * F(x)                   | ERROR
          x                | x_next = project(x, halfspace(1, 0), halfspace(-1, c)) | SEARCH_FAILED
          """)
  void aRunThatFailsLeavesItsNeighboursAlone(String operator, String iterate, Status failure) {
    Job job =
        Jobs.read(
            """
            problems: {name: own, dim: 3, operator: "%s"}
            methods: {name: risky, params: {c: [0, 1]}, iterate: "%s"}
            seeds: 1..7
            stop: {rule: none, max_iterations: 8}
            """
                .formatted(operator, iterate));
    List<Outcome> outcomes = sameAsAlone(job).outcomes();

    for (int run = 0; run < job.size(); run++) {
      assertThat(outcomes.get(run).status())
          .isEqualTo(run % 2 == 0 ? Status.MAX_ITERATIONS : failure);
    }
  }

  @Test
  void aFormulaTooLongForOnePassIsTakenApart() {
    String formula = "x";
    for (int depth = 1; depth <= 8; depth++) {
      formula = "(floor(n / %s) * %s / 9 - %2$s)".formatted(depth, formula);
    }
    Job job =
        Jobs.read(
            """
            problems: {name: harker-pang, dim: 2}
            methods: {name: long, iterate: "x_next = %s"}
            seeds: 1..3
            stop: {rule: none, max_iterations: 3}
            """
                .formatted(formula));

    assertThat(sameAsAlone(job).inLanes()).isEqualTo(job.size());
  }

  /** F(w) pays for F(x) only in the lanes in which w is still a copy of x. */
  @Test
  void copiesShareTheirEvaluationLaneByLane() {
    Job job =
        Jobs.read(
            """
            problems: {name: harker-pang, dim: 4}
            methods:
              name: sometimes
              params: {every: [1, 2, 3, 99]}
              iterate: |
                w = x
                if mod(n, every) == 0
                  w = x / 2
                end
                x_next = x - 1e-3 * (F(w) + F(x))
            stop: {rule: none, max_iterations: 12}
            """);

    assertThat(sameAsAlone(job).outcomes())
        .map(Outcome::evaluations)
        .containsExactly(12L + 12, 12L + 6, 12L + 4, 12L);
  }

  @Test
  void aRunIsChargedItsShareOfTheTimeAndStopsAtItsLimit() {
    Job job = Jobs.read(JOB, "stop={rule: none, max_iterations: 1000000000, max_seconds: 0.01}");
    long begun = System.nanoTime();
    Solved solved = Solved.inLanes(job, 64);
    double spent = (System.nanoTime() - begun) * 1e-9;

    assertThat(solved.inLanes()).isEqualTo(job.size());
    assertThat(solved.outcomes().stream().mapToDouble(Outcome::seconds).sum()).isLessThan(spent);
    assertThat(solved.outcomes())
        .allSatisfy(
            end -> {
              assertThat(end.status()).isEqualTo(Status.TIMEOUT);
              assertThat(end.seconds()).isGreaterThan(0.01);
              assertThat(end.trace()).map(TracePoint::seconds).isSorted();
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          many   | seeds=1..30                 | true
          few    | stop.max_iterations=50      | false
          noisy  | problems.noise=randn(dim)   | false
          solo   | record.timing=solo          | false
          large  | problems.dim=300            | false
          """)
  void lanesAreChosenWhereTheyPay(String name, String change, boolean expected) {
    Job job =
        Jobs.read(
            """
            problems: {name: own, dim: 3, operator: x, L: 1}
            methods:
              name: %s
              params: {lambda: "linspace(0.1, 0.9, 4) / L"}
              iterate: x_next = 1e200 * lambda * F(x)
            stop: {rule: none, max_iterations: 10000000}
            """
                .formatted(name),
            change);

    assertThat(Solved.of(job, 64, Engine.Interleave.WHERE_FASTER).inLanes() > 0)
        .isEqualTo(expected);
  }

  @Test
  void configurationsShareAProcedureOnlyIfTheyDifferInItsInputs() {
    Job job =
        Jobs.read(
            """
            problems: {name: harker-pang, dim: 4}
            methods:
              name: shaped
              params:
                lambda: [0.001, 0.5 / L, 0.9 / L, 1 / (n * L), 2 / (n * L)]
                f: [v -> flip(v), v -> sort(v)]
              iterate: x_next = f(x - lambda * F(x))
            stop: {rule: none, max_iterations: 5}
            """);

    assertThat(job.cases().get(0).configurations())
        .map(configuration -> configuration.on(job.problems().get(0)).shape())
        .satisfies(shapes -> assertThat(shapes.stream().distinct()).hasSize(3 * 2));
    sameAsAlone(job);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "q: 'uniform(-50, 50)', set: space",
        "q: 'uniform(-1e-9, 1e-9)', set: orthant",
        "q: 'uniform(-1e9, 1e9)', set: {name: ball, radius: 2}",
        "q: 'uniform(-50, 50)', set: {name: box, lower: 0.1, upper: 1}, start: 1e6",
        "q: 0, set: orthant"
      })
  void theRelativeRuleAndAMethodsOwnWorkEndARunWhereTheyDoAlone(String keys) {
    Job job =
        Jobs.read(
            """
            problems: {name: harker-pang, dim: 5, %s}
            methods:
              - {name: pc, gamma: [0.5, 1, 1.5]}
              - {name: own, iterate: "charge(1 / n)\\nx_next = P(x - (M * x + q) / (4 * L))"}
            seeds: 1..6
            stop: {max_evaluations: 3000}
            """
                .formatted(keys));
    Solved together = Solved.inLanes(job, 8);

    assertThat(together.inLanes()).isEqualTo(job.size());
    assertThat(together.outcomes()).anyMatch(end -> end.status() == Status.CONVERGED);
    assertThat(together.records()).isEqualTo(Solved.alone(job).records());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "strongly-monotone",
        "monotone",
        "pseudo-monotone",
        "non-lipschitz",
        "games",
        "proximal"
      })
  void eachProblemOfASuiteCanBeInterleaved(String suite) {
    Job job =
        Jobs.read(
            """
            problems: {suite: %s}
            methods: golden-ratio-adaptive
            seeds: 1..3
            stop: {max_iterations: 6}
            """
                .formatted(suite));

    assertThat(sameAsAlone(job).inLanes()).isEqualTo(job.size());
  }

  @ParameterizedTest
  @EnumSource(CostCap.Count.class)
  void eachRunStopsAtItsOwnCap(CostCap.Count count) {
    Job job = Jobs.read(JOB, "methods=extragradient", "grid={}", "stop.tolerance=0", "seeds=1..9");
    Engine engine = new Engine(job.protocol().recording(), 4, Engine.Interleave.WHERE_POSSIBLE);
    Outcome[] ends = new Outcome[job.size()];
    for (int number = 0; number < job.size(); number++) {
      RunSpec run = job.run(number);
      Stop stop = run.stop().withCap(new CostCap(count, 20 - 2 * number));
      engine.submit(
          new PendingRun(
              run.on(run.problem().draw(run.seed())), stop, end -> ends[run.number()] = end),
          new SimilarRuns(run.problem(), 1, job.size()));
    }
    engine.drain();

    assertThat(engine.interleavedRuns()).isEqualTo(job.size());
    for (int number = 0; number < ends.length; number++) {
      // An iteration of extragradient makes two evaluations and two projections.
      assertThat(ends[number].status()).isEqualTo(Status.CAPPED);
      assertThat(ends[number].iterations())
          .isEqualTo((count == CostCap.Count.ITERATIONS ? 2L : 1L) * (10 - number));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[1; 2; 3] | 1",
        "[[1, 2, 3]] | 3",
        "[[4]] | 4",
        "sparse([1; 2; 3]) | 1",
        "sparse([3, 0; 0, 1]) | 0.75"
      })
  void aMatrixGameOfAnyShapeReachesItsValue(String payoff, double value) {
    Job job =
        Jobs.read(
            """
            problems: {name: matrix-game, A: %s, metrics: {value: "dot(x[1:rows(A)], F(x)[1:rows(A)])"}}
            methods: extragradient
            stop: {tolerance: 1e-9}
            """
                .formatted(payoff.startsWith("[[") ? payoff : '"' + payoff + '"'));

    assertThat(sameAsAlone(job).outcomes().get(0).metrics().get("value"))
        .isCloseTo(value, within(1e-7));
  }

  @Test
  void multiplesOfOneConstantAreCheckedOnceAndKeepTheirOwnValues() {
    String job =
        "{problems: {name: rotation, L: 4}, methods: {name: tseng, lambda: %s}, stop:"
            + " {max_iterations: 1}}";
    Job grid =
        Jobs.read(
            job.formatted(
                "['linspace(0.25, 0.75, 3) / L', '1e-1 / L', '2 / L / 4', '3 / L / 4', '2 / L + 1',"
                    + " '3 / L + 1']"));

    assertThat(grid.cases().get(0).representatives()).hasSize(4);
    assertThat(Jobs.solve(grid, 1))
        .map(result -> result.params().get("lambda"))
        .containsExactly(0.0625, 0.125, 0.1875, 0.025, 0.125, 0.1875, 1.5, 1.75);
    assertThat(grid.run(1).id()).isEqualTo(Jobs.read(job.formatted("0.50/L")).run(0).id());
  }
}
