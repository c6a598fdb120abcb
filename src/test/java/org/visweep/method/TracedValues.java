package org.visweep.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.visweep.job.Jobs;
import org.visweep.job.Result;
import org.visweep.solver.Status;
import org.visweep.solver.TracePoint;

/** Runs a method for a fixed number of iterations, and keeps every iterate. */
final class TracedValues {
  private TracedValues() {}

  /**
   * The runs of a job whose {@code method} is a name and then its parameters, as in {@code seg,
   * lambda: 1}.
   */
  static List<Result> solve(String problems, String method, int iterations, String... overrides) {
    return Jobs.solve(
        """
        problems: %s
        methods: {name: %s}
        stop: {rule: none, max_iterations: %d}
        record: {trace: all, x: trace}
        """
            .formatted(problems, method, iterations),
        overrides);
  }

  /** The trace of a single run, which must have made all its iterations. */
  static List<TracePoint> of(String problem, String method, int iterations) {
    List<Result> results = solve(problem, method, iterations);
    assertThat(results).hasSize(1);
    assertThat(results.get(0).outcome().status())
        .as("%s: %s", method, results.get(0).outcome().message())
        .isEqualTo(Status.MAX_ITERATIONS);
    return results.get(0).outcome().trace();
  }

  static double[] x(TracePoint point) {
    return Objects.requireNonNull(point.x()).values();
  }

  static double[] last(Result result) {
    return Objects.requireNonNull(result.outcome().x()).values();
  }
}
