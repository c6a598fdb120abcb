package org.visweep.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.visweep.input.SourceFiles;
import org.visweep.solver.Engine;

/** Reads and solves jobs that tests write in place. */
public final class Jobs {
  private Jobs() {}

  /** The job of {@code yaml}, whose paths are relative to the project's folder. */
  public static Job read(String yaml, String... overrides) {
    SourceFiles files = SourceFiles.of(Path.of("job.yaml"), yaml.getBytes(StandardCharsets.UTF_8));
    return new JobSource(files, List.of(overrides)).read();
  }

  /** The results of all runs, in the job's order, with at most {@code lanes} advancing together. */
  public static List<Result> solve(Job job, int lanes) {
    return solve(job, lanes, run -> true);
  }

  /** The same for the runs that are {@code wanted}. */
  public static List<Result> solve(Job job, int lanes, Predicate<RunSpec> wanted) {
    List<Result> results = new ArrayList<>();
    JobSolver batch = new JobSolver(job, job.protocol().recording(), lanes, results::add);
    IntStream.range(0, job.size()).mapToObj(job::run).filter(wanted).forEach(batch::submit);
    batch.finish();
    results.sort(Comparator.comparingInt(result -> result.run().number()));
    return results;
  }

  /** The results of all runs of {@code yaml}, in its order. */
  public static List<Result> solve(String yaml, String... overrides) {
    return solve(read(yaml, overrides), Engine.MAX_LANES);
  }

  /** The result of a job that has one run. */
  public static Result solveOne(String yaml, String... overrides) {
    List<Result> results = solve(yaml, overrides);
    assertThat(results).hasSize(1);
    return results.get(0);
  }
}
