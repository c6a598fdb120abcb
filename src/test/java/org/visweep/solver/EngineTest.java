package org.visweep.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.job.Job;
import org.visweep.job.JobSolver;
import org.visweep.job.Jobs;
import org.visweep.job.Result;

class EngineTest {
  private static final String MIXED =
      """
      methods: [alternated-pc, seg, popov, inertial-hybrid, khobotov, solodov-svaiter, anderson]
      grid: {gamma: [0.5, 0.9]}
      stop: {max_iterations: 40}
      problems:
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{name: harker-pang, dim: 203, planted: 'uniform(-1, 1)'}",
        "{name: exp-affine, dim: 200, L: 500}",
        "{name: matrix-game, dim: 400}"
      })
  void runsHaveTheSameBitsAloneAndTogether(String problem) {
    Job job = Jobs.read(MIXED + "  " + problem);
    JobSolver batch = new JobSolver(job, job.protocol().recording(), 2, result -> {});
    batch.submit(job.run(0));

    assertThat(batch.hasWaitingRuns()).as("takes the fast path").isTrue();
    for (int lanes : new int[] {3, 64}) {
      assertThat(timeless(Jobs.solve(job, lanes))).isEqualTo(timeless(Jobs.solve(job, 1)));
    }
  }

  @Test
  void aUsersOperatorWithAMatrixTakesTheFastPath() {
    Random random = new Random(5);
    String rows =
        Stream.generate(() -> random.ints(200, 0, 9).boxed().toList().toString())
            .limit(200)
            .collect(Collectors.joining(",", "[", "]"));
    Job job =
        Jobs.read(
            "methods: {name: tseng, lambda: 1e-6}\n"
                + "problems: {name: own, operator: transpose(A) * A * x - 1, data: {A: "
                + rows
                + "}}");
    JobSolver batch = new JobSolver(job, job.protocol().recording(), 2, result -> {});
    batch.submit(job.run(0));

    assertThat(batch.hasWaitingRuns()).isTrue();
  }

  @Test
  void whatIsMeasuredAndHowItIsTimedLeaveTheIteratesAlone() {
    String job = MIXED + "  {name: harker-pang, dim: 12, q: 'uniform(-9, 9)'}";
    List<Object> plain = ends(Jobs.solve(job, "stop.rule=none", "record.trace=none"));

    assertThat(
            ends(Jobs.solve(job, "stop.rule=none", "record={trace: all, watch: {D: P(x - F(x))}}")))
        .isEqualTo(plain);
    assertThat(
            ends(
                Jobs.solve(
                    job, "stop.tolerance=0", "record.timing=solo", "methods=seg", "grid={}")))
        .isSubsetOf(plain);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{name: harker-pang, dim: 10}",
        "{name: harker-pang, dim: 200, set: simplex}",
        "fractional"
      })
  void anIterationAllocatesNothing(String problem) {
    String job =
        """
        methods: [alternated-pc, nonmonotone-seg, inertial-hybrid, viscosity-seg]
        stop: {tolerance: 0, rule: none}
        record: {trace: none}
        problems: %s
        """
            .formatted(problem);
    long extraIterations = 4 * 5000;

    // The Vector API boxes its vectors until the JIT compiler has got to the kernel.
    assertThat(
            LongStream.generate(() -> allocatedBy(job, 5500) - allocatedBy(job, 500))
                .limit(30)
                .anyMatch(extra -> Math.abs(extra) < 4 * extraIterations))
        .as("some attempt takes less than the smallest object for each further iteration")
        .isTrue();
  }

  private static long allocatedBy(String yaml, int iterations) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Job job = Jobs.read(yaml, "stop.max_iterations=" + iterations);
    long before = threads.getCurrentThreadAllocatedBytes();
    List<Result> results = Jobs.solve(job, Engine.MAX_LANES);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    assertThat(results).allMatch(result -> result.outcome().iterations() == iterations);
    return allocated;
  }

  private static List<Object> ends(List<Result> results) {
    return results.stream()
        .map(Result::outcome)
        .<Object>map(end -> List.of(end.x().toString(), end.evaluations(), end.projections()))
        .toList();
  }

  private static List<String> timeless(List<Result> results) {
    List<String> lines = new ArrayList<>();
    for (Result result : results) {
      Outcome outcome = result.outcome();
      assertThat(outcome.status()).isNotEqualTo(Status.ERROR);
      lines.add(
          outcome.timed(0, outcome.trace().stream().map(point -> point.at(0)).toList()).toString());
    }
    return lines;
  }
}
