package org.visweep.job.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.visweep.job.Job;
import org.visweep.job.JobSolver;
import org.visweep.job.Jobs;
import org.visweep.job.Result;
import org.visweep.job.RunList;
import org.visweep.job.RunSpec;

/** A job's searches, taken to their end on this thread, and then the runs that are left. */
record Searched(List<Result> trials, List<Result> rest, List<SearchOutcome> outcomes) {
  static Searched of(String yaml, String... overrides) {
    Job job = Jobs.read(yaml, overrides);
    Searches.requireTrials(job);
    Searches searches = new Searches(job);
    List<Result> trials = new ArrayList<>();
    for (Optional<Searches.Round> next = searches.next();
        next.isPresent();
        next = searches.next()) {
      Searches.Round round = next.get();
      solve(
          job,
          round.runs(),
          result -> {
            round.record(result.run().number(), Score.of(result));
            trials.add(result);
          });
    }
    List<Result> rest = new ArrayList<>();
    solve(job, searches.rest().in(job), rest::add);
    return new Searched(trials, rest, searches.outcomes());
  }

  private static void solve(Job job, RunList runs, Consumer<Result> receiver) {
    JobSolver batch = new JobSolver(job, job.protocol().recording(), 1, receiver);
    for (int number = 0; number < runs.size(); number++) {
      batch.submit(runs.run(number));
    }
    batch.finish();
  }

  SearchOutcome outcome() {
    return outcomes.get(0);
  }

  /** The runs of the trials with this {@code number}. */
  List<Result> trial(int number) {
    return trials.stream()
        .filter(result -> result.run().setting(RunSpec.TRIAL).equals(Optional.of("" + number)))
        .toList();
  }
}
