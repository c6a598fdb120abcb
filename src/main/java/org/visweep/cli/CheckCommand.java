package org.visweep.cli;

import static org.visweep.input.Plural.counted;

import java.io.PrintWriter;
import java.util.List;
import org.visweep.job.Job;
import org.visweep.job.MemoryEstimate;
import org.visweep.job.StopSection;
import org.visweep.job.TheoryCheck;
import org.visweep.job.claims.ClaimFinding;
import org.visweep.job.claims.JobClaims;
import org.visweep.problem.spec.ProblemSpec;
import org.visweep.problem.traffic.RouteArchive;

/** {@code check}: validates a job, and prints its number of runs and the memory that it needs. */
final class CheckCommand extends JobCommand {
  @Override
  public Manual manual() {
    return new Manual(
        "JOB",
        "validate a job; count its runs and their memory; test its theory and its problems' claims",
        "visweep check jobs/quickstart.yaml");
  }

  @Override
  public int run(Console console) {
    JobReader reader = openJob(console);
    Job job = reader.draft().orElseGet(() -> reader.complete(RouteArchive.NONE));
    PrintWriter out = console.out();
    out.println(job.source().files().job().name() + ": " + size(job));
    job.problems().stream()
        .flatMap(problem -> problem.files().stream())
        .distinct()
        .forEach(out::println);
    MemoryEstimate memory = MemoryEstimate.of(job);
    int dim = memory.problem().dim();
    long trace = job.protocol().recording().traceBytes(job.horizon(), dim);
    out.printf(
        "memory: about %s for each core (%s, dim %s), and up to %s for a run's trace%n",
        MemoryEstimate.shown(MemoryEstimate.forEachThread(job)),
        memory.problem().label(),
        job.hasPlaceholderRoutes() && memory.problem().hasRoutes() ? dim + " or more" : dim,
        MemoryEstimate.shown(trace));
    out.flush();
    if (job.size() > 0) {
      print(TheoryCheck.of(job), job, out);
    }
    print(JobClaims.of(job), job, out);
    return DONE;
  }

  private static String size(Job job) {
    int seeds = job.seeds().size();
    StopSection stops = job.protocol().stops();
    int tolerances = stops.byTolerance().size();
    String problems = counted(job.problems().size(), "problem");
    String others =
        (stops.isAxis() ? counted(tolerances, "tolerance") + ", " : "") + counted(seeds, "seed");
    String grid =
        "%s (%s, %s in all, %s)"
            .formatted(
                counted(job.size(), "run"),
                problems,
                counted(job.size() / seeds / tolerances, "configuration"),
                others);
    if (job.searches() == 0) {
      return job.problems().stream().anyMatch(ProblemSpec::isSearched)
          ? grid + "; each on a searched problem first looks for its worst instance"
          : grid;
    }
    long searches = job.searches();
    return "%s, and %s of %s for the least %s: at most %s on the tuning seeds, then %s of the winners"
        .formatted(
            job.size() > 0 ? grid : problems + ", " + others,
            searches + (searches == 1 ? " search" : " searches"),
            counted(job.search().trials(), "trial"),
            job.searchCost(),
            counted(searches * job.search().trials() * job.search().tuningSeeds().size(), "run"),
            counted(searches * job.search().reportingSeeds().size(), "run"));
  }

  private static void print(List<ClaimFinding> findings, Job job, PrintWriter out) {
    out.println("claims, tested on points of C for seed " + job.seeds().get(0) + ":");
    String problem = "";
    for (ClaimFinding finding : findings) {
      if (!finding.problem().equals(problem) && !finding.problem().isEmpty()) {
        out.println("  " + finding.problem());
      }
      problem = finding.problem();
      out.println((problem.isEmpty() ? "  " : "    ") + finding.text());
      finding.points().forEach(point -> out.println("      " + point));
    }
  }

  private static void print(TheoryCheck theory, Job job, PrintWriter out) {
    String among =
        theory.examined() == job.size()
            ? ""
            : " among the " + counted(theory.examined(), "run") + " examined";
    out.println(
        "outside their theory: "
            + counted(theory.outside(), "run")
            + among
            + (theory.undecided() == 0 ? "" : "; cannot be told for " + theory.undecided()));
    theory.findings().forEach(finding -> out.println("  " + finding));
    if (theory.examined() < job.size()) {
      out.println(
          "Large or many instances are examined for their first seeds only, and huge ones not at"
              + " all; 'run' marks every run.");
    }
  }
}
