package org.visweep.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.input.Digest;
import org.visweep.job.Job;
import org.visweep.job.Jobs;
import org.visweep.linalg.ChildJvm;
import org.visweep.linalg.Lanes;
import org.visweep.method.MethodCatalogue;
import org.visweep.method.MethodNeeds;
import org.visweep.method.RandomProgram;

/**
 * Runs in lanes have the bits and counts of the scalar back end, which {@code BackEndsTest} holds
 * to the interpreter. {@code -Dprograms=20000} tries more programs, and other JVMs try a tenth of
 * them.
 */
class LaneBitsTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 50);
  private static final int[] WIDTHS = {1, 3, 8, 13, 64};

  static Stream<String> formulaMethods() {
    return MethodCatalogue.names().stream()
        .filter(name -> !MethodCatalogue.find(name).orElseThrow().body().formulas().isEmpty())
        .filter(name -> !MethodNeeds.saddle(name));
  }

  /** The runs end at different iterations, so that lanes are refilled beside others. */
  private static Job onEachSet(String method) {
    String operator =
        MethodNeeds.components(method)
            ? "name: sum, components: 3, component: '(v, i) -> i * v + shift(v, 1, ''zeros'') -"
                + " 20', L: 4, L_mean: 4"
            : "name: harker-pang, q: 'uniform(-40, 10)', spread: 1, diagonal: 9";
    return Jobs.read(
        """
        problems:
          - {%1$s, dim: 6, set: [orthant, simplex, {name: polyhedron, constraints: 3}]}
          - {%1$s, dim: 7, set: [{name: box, lower: -1, upper: 2}, {name: ball, radius: 3}]}
          - {%1$s, dim: 3, set: [space, {name: box, lower: "uniform(-1, 0)", upper: 2}]}
        methods: %2$s
        seeds: 1..14
        stop: {tolerance: 0.5, max_iterations: 9}
        record: {trace: 4}
        """
            .formatted(operator, method));
  }

  @ParameterizedTest
  @MethodSource("formulaMethods")
  void aBuiltInMethodHasTheSameBitsAndCounts(String method) {
    Job job = onEachSet(method);
    List<String> expected = Solved.alone(job).records();

    for (int width : new int[] {WIDTHS[Math.floorMod(method.hashCode(), WIDTHS.length)], 9}) {
      Solved solved = Solved.inLanes(job, width);
      assertThat(solved.records()).isEqualTo(expected);
      assertThat(solved.inLanes()).isGreaterThan(job.size() * 3L / 4);
    }
  }

  @Test
  void soHasAMethodForSaddleProblems() {
    Job job =
        Jobs.read(
            """
            problems:
              - {name: matrix-game, dim: 8}
              - {name: qp, q: "rand(5, 1)", A: "rand(3, 5)", l: 1, lower: 0}
            methods: {name: restarted-pdhg, smoothing: [0.2, 0.8]}
            seeds: 1..7
            stop: {max_iterations: 9}
            """);

    assertThat(Solved.inLanes(job, 9).records()).isEqualTo(Solved.alone(job).records());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anIterateDivergesWithItsFirstEntryBeyondTheBound(boolean isInterleaved) {
    Job job =
        Jobs.read(
            """
            problems: {name: own, dim: 3, operator: 0 * x}
            methods:
              name: jump
              params: {to: [1e100, -1e100, %s, %s, 1e308, 1e-320]}
              iterate: x_next = [1e100; to; -1e100]
            stop: {rule: none, max_iterations: 2}
            """
                .formatted(Math.nextUp(1e100), -Math.nextUp(1e100)));

    assertThat((isInterleaved ? Solved.inLanes(job, 8) : Solved.alone(job)).outcomes())
        .extracting(outcome -> outcome.status() == Status.DIVERGED)
        .containsExactly(false, false, true, true, true, false);
  }

  /** Its runs take different branches. It has no noise, which would keep it out of the lanes. */
  private static Job program(int seed) {
    return Jobs.read(
        RandomProgram.job(seed).replaceAll("\n  noise: .*", ""),
        "seeds=1..5",
        "methods.alpha=[0.5, -2]",
        "stop={rule: change, tolerance: 1.2, max_iterations: 5}",
        "record={trace: all, watch: {U: u, V: v, Z: z, S: s, N: '[a, b]', D: 'G[:]', R:"
            + " 'full(W)[:]'}}");
  }

  @Test
  void randomProgramsHaveTheSameBitsAndCounts() {
    long inLanes = 0;
    long sound = 0;
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Job job = program(seed);
      Solved alone = Solved.alone(job);
      Solved solved = Solved.inLanes(job, WIDTHS[seed % WIDTHS.length]);

      assertThat(solved.records())
          .as("seed %s:\n%s", seed, RandomProgram.job(seed))
          .isEqualTo(alone.records());
      inLanes += solved.inLanes();
      sound +=
          alone.outcomes().stream()
              .filter(
                  end -> end.status() == Status.CONVERGED || end.status() == Status.MAX_ITERATIONS)
              .count();
    }

    assertThat(sound).isGreaterThan(PROGRAMS * 5L);
    assertThat(inLanes).as("runs that ended in a lane").isGreaterThan(sound * 9 / 10);
  }

  /** Each pair of these numbers meets each operation, as entries, as numbers and in a fold. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[-u; abs(u); sqrt(u); floor(u); u^2; u + v; u - v; u * v; u / v; u + 0 * v]",
        "[min(u, v); max(u, v); clip(u, v, 1); soft(u, v); ratio(u, v, 7); where(u < v, u, v)]",
        "[u == v; u != v; u < v; u <= v; u > v; u >= v; where(u > 0 and v > 0, 1, v)]",
        "[min(u[k], v[k]), max(u[k], v[k]), odd(u[k]), even(v[k]), min(w), max(w), norm(w),"
            + " prod(w)]",
        "[P(u); project(u, halfspace(v, 1, u[k])); project(1, halfspace(v[k], 0, u[k]))]"
      })
  void anOperationHasTheSameBitsAtAwkwardNumbers(String formula) {
    Job job =
        Jobs.read(
            """
            problems:
              name: own
              dim: 256
              operator: x
              set: [orthant, {name: box, lower: -0.0, upper: 2.5}, {name: ball, radius: 2}]
              data:
                odd_ones: >-
                  [0; -0.0; 1; -1; 0.5; -0.5; 2.5; -3; 1e-160; 1e-320; 1e160; -1e300;
                  4503599627370497; -4503599627370495.5; 1e300; 2]
            methods:
              name: awkward
              params: {first: [1, 65, 129, 193]}
              setup: |
                some = [odd_ones[1:14]; inf; 0 * inf]
                u = some[ceil((1:256) / 16)]
                v = some[1 + mod(0:255, 16)]
              iterate: |
                k = first + n - 1
                w = [u[k], v[k]]
                z = %s
                x_next = x
            stop: {rule: none, max_iterations: 64}
            record: {trace: %s, watch: {Z: z}}
            """
                .formatted(formula, formula.contains("[k]") ? "all" : "64"));
    Solved solved = Solved.inLanes(job, 4);

    assertThat(solved.records()).isEqualTo(Solved.alone(job).records());
    assertThat(solved.inLanes()).isEqualTo(job.size());
  }

  /** Prints the lanes of a bundle, and a digest of some runs in lanes. */
  static final class Sample {
    private Sample() {}

    public static void main(String[] arguments) {
      System.out.println(
          Lanes.BUNDLE
              + " "
              + digest(Engine.Interleave.WHERE_POSSIBLE, Integer.parseInt(arguments[0])));
    }

    static String digest(Engine.Interleave use, int programs) {
      List<String> records = new ArrayList<>();
      Stream<String> methods =
          programs > 5
              ? formulaMethods()
              : Stream.of("alternated-pc", "nonmonotone-seg", "khobotov");
      methods.forEach(method -> records.addAll(Solved.of(onEachSet(method), 11, use).records()));
      for (int seed = 0; seed < programs; seed++) {
        records.addAll(Solved.of(program(seed), 7, use).records());
      }
      return Digest.of(records.toString());
    }
  }

  @Test
  void theBitsAreTheSameWithoutTheVectorApiAndOnNarrowRegisters() throws Exception {
    int programs = PROGRAMS / 10;
    String digest = Sample.digest(Engine.Interleave.NEVER, programs);
    List<String> narrow =
        List.of("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED", "-XX:MaxVectorSize=16");

    assertThat(
            ChildJvm.run(Sample.class, List.of("-XX:TieredStopAtLevel=1"), "" + programs).strip())
        .isEqualTo("8 " + digest);
    assertThat(ChildJvm.run(Sample.class, narrow, "" + programs).strip()).isEqualTo("4 " + digest);
  }
}
