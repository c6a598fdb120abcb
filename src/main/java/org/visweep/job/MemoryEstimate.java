package org.visweep.job;

import java.util.Comparator;
import java.util.Locale;
import org.visweep.problem.spec.ProblemSpec;
import org.visweep.solver.Engine;

/** An estimate of the memory that one task needs for a job's largest instance and a run on it. */
public record MemoryEstimate(ProblemSpec problem, long bytes) {
  /** The footprint of the largest problem of {@code job}. */
  public static MemoryEstimate of(Job job) {
    return job.cases().stream()
        .map(one -> new MemoryEstimate(one.problem(), bytes(one)))
        .max(Comparator.comparingLong(MemoryEstimate::bytes))
        .orElseThrow();
  }

  static long bytes(Job.Case one) {
    ProblemSpec problem = one.problem();
    long method =
        one.representatives().stream()
            .mapToLong(configuration -> configuration.on(problem).bytes())
            .max()
            .orElse(0);
    return problem.bytes() + problem.runBytes() + Engine.vectorBytes(problem.dim()) + method;
  }

  /**
   * The heap to set aside for each thread that solves runs of {@code job}. A thread holds its last
   * instance while it draws the next, and the garbage collector needs room too.
   */
  public static long forEachThread(Job job) {
    long bytes = of(job).bytes;
    boolean drawsAnother = job.seeds().size() > 1 || job.cases().size() > 1;
    return drawsAnother ? 3 * bytes : 5 * bytes / 4;
  }

  /** Refuses an instance that does not fit this process. */
  public void requireWithinHeap() {
    requireWithin(Runtime.getRuntime().maxMemory(), "VISWEEP_MEMORY");
  }

  /** Refuses an instance that needs more than {@code available}, naming the {@code setting}. */
  public void requireWithin(long available, String setting) {
    if (bytes > available) {
      throw problem
          .node()
          .error(
              "an instance of '%s' with dim %d needs about %s, but there is room for %s; raise %s, or make dim or the data smaller"
                  .formatted(
                      problem.label(),
                      problem.dim(),
                      shown(bytes),
                      shown(Math.max(available, 0)),
                      setting));
    }
  }

  /** A number of bytes, as people say it. */
  public static String shown(long bytes) {
    return bytes < 1e9
        ? (long) Math.ceil(bytes / 1e6) + " MB"
        : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
  }
}
