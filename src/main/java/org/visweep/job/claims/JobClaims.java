package org.visweep.job.claims;

import java.util.ArrayList;
import java.util.List;
import org.visweep.input.Plural;
import org.visweep.job.CaseNames;
import org.visweep.job.Job;
import org.visweep.linalg.Deadline;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.spec.ProblemSpec;
import org.visweep.solver.RunFailures;

/**
 * Tests the claims of a job's problems on their first seed. The work is budgeted by counts, so the
 * findings are the same on every machine. A time limit applies only to an unusually slow operator.
 */
public final class JobClaims {
  private static final int MOST_PROBLEMS = 60;
  private static final long LARGEST_INSTANCE = 50_000_000;
  private static final double MULTIPLY_ADDS = 3e8;
  private static final int EVALUATIONS_IN_ALL = 6000;
  private static final int FEWEST_EVALUATIONS = 24;
  private static final int MOST_EVALUATIONS = 1500;
  private static final long NANOS = 3_000_000_000L;

  private JobClaims() {}

  /** The findings, problem by problem. */
  public static List<ClaimFinding> of(Job job) {
    List<Job.Case> cases = job.firstCases();
    List<Job.Case> wanted =
        cases.stream().filter(one -> isTestable(job, one.problem())).limit(MOST_PROBLEMS).toList();
    CaseNames names = new CaseNames(cases);
    List<ClaimFinding> findings = new ArrayList<>();
    long start = System.nanoTime();
    int tested = 0;
    for (; tested < wanted.size() && System.nanoTime() - start < NANOS; tested++) {
      Job.Case one = wanted.get(tested);
      int evaluations = evaluations(one.problem(), wanted.size());
      findings.addAll(examine(job, one, names.of(one), evaluations, start));
    }
    if (tested < cases.size()) {
      String text =
          "not tested: %s, as the test keeps to %d of moderate size, and to a few seconds"
              .formatted(Plural.counted(cases.size() - tested, "problem"), MOST_PROBLEMS);
      findings.add(new ClaimFinding("", text, List.of(), false));
    }
    return findings;
  }

  private static boolean isTestable(Job job, ProblemSpec problem) {
    return !(job.hasPlaceholderRoutes() && problem.hasRoutes())
        && problem.bytes() + 1000L * problem.dim() <= LARGEST_INSTANCE;
  }

  private static int evaluations(ProblemSpec problem, int problems) {
    double each = problem.bytes() / (double) Double.BYTES + 200.0 * problem.dim();
    double share = Math.min(MULTIPLY_ADDS / each, EVALUATIONS_IN_ALL) / problems;
    return (int) Math.max(FEWEST_EVALUATIONS, Math.min(MOST_EVALUATIONS, share));
  }

  /** If a problem cannot be built or projected onto, its runs will report that. */
  private static List<ClaimFinding> examine(
      Job job, Job.Case one, String name, int evaluations, long start) {
    long seed = job.seeds().get(0);
    try {
      // An operator may never return from a point that no run would meet.
      Deadline.set(start, 2e-9 * NANOS);
      SeededInstance seeded =
          one.problem().needsReferenceSolution()
              ? one.problem().draw(seed)
              : job.draw(one.problem(), seed);
      PointSampler sampler =
          new PointSampler(seeded, seed, evaluations, () -> System.nanoTime() - start < NANOS);
      return new ProblemClaims(name, one, seeded).examine(sampler);
    } catch (RuntimeException | Error fault) {
      return List.of(
          new ClaimFinding(name, "not tested: " + RunFailures.describe(fault), List.of(), false));
    } finally {
      Deadline.clear();
    }
  }
}
