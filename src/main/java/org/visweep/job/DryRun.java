package org.visweep.job;

import java.util.function.Supplier;
import org.visweep.formula.runtime.FormulaFault;
import org.visweep.job.grid.ConfiguredMethod;
import org.visweep.linalg.Deadline;
import org.visweep.linalg.Lazy;
import org.visweep.method.CheckedMethod;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.python.PythonFailure;
import org.visweep.problem.spec.ProblemSpec;

/**
 * Computes, for the first seed, what a job's formulas need just once: data, factors, lists of
 * indices. A fault there would end every run, so it is a mistake in the job.
 */
public final class DryRun {
  private static final long LARGEST_INSTANCE = 1_000_000_000;

  /**
   * Parameters may need {@code L}, which is slow to compute. So they are tried only on instances up
   * to this total size, and are otherwise left to each run.
   */
  private static final long BYTES_FOR_PARAMETERS = 2_000_000;

  private DryRun() {}

  /**
   * The {@code job}, once each problem of moderate size has been tried, each method on it, and each
   * figure.
   */
  public static Job of(Job job) {
    long bytes = 0;
    for (Job.Case one : job.firstCases()) {
      if (MemoryEstimate.bytes(one)
          <= Math.min(LARGEST_INSTANCE, Runtime.getRuntime().maxMemory())) {
        try {
          bytes += Math.max(one.problem().bytes(), BYTES_FOR_PARAMETERS / 100);
          of(job, one, bytes <= BYTES_FOR_PARAMETERS);
        } catch (FormulaFault fault) {
          throw fault.asInputError();
        } catch (PythonFailure | Deadline.Passed atThisPoint) {
          // The runs that meet it will say so, and others may not.
        } catch (OutOfMemoryError e) {
          throw one.problem()
              .node()
              .error(
                  "an instance of '%s' needs more than the %s that Java has; raise VISWEEP_MEMORY (under spark-submit, --driver-memory), or make its data smaller"
                      .formatted(
                          one.problem().label(),
                          MemoryEstimate.shown(Runtime.getRuntime().maxMemory())));
        }
      }
    }
    FigureCheck.of(job);
    return job;
  }

  private static void of(Job job, Job.Case one, boolean triesParameters) {
    ProblemSpec problem = one.problem();
    Supplier<SeededInstance> sample = Lazy.of(() -> job.sample(problem));
    if (problem.traits().scales(false)) {
      try {
        sample.get().working(false);
      } catch (ArithmeticException e) {
        throw problem.node().error("" + e.getMessage());
      }
    }
    if (problem.hasFormulas()) {
      problem.dryRun(sample.get());
    }
    for (ConfiguredMethod configuration : one.representatives()) {
      CheckedMethod checked = configuration.on(problem);
      if (checked.hasInvariants() || triesParameters) {
        MethodOnInstance method = checked.on(sample.get(), configuration.inputs());
        if (!configuration.isSearched()) {
          method.requireFiniteParameters();
        }
        method.dryRun();
      }
    }
  }
}
