package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.roaringbitmap.IntIterator;
import org.visweep.job.Job;
import org.visweep.job.JobSolver;
import org.visweep.job.search.Score;
import org.visweep.job.search.Search;
import org.visweep.job.search.Searches;
import org.visweep.solver.Engine;

/** Takes one search forward, round after round, until it is over or the task's time is up. */
record SearchTask(Search search, StoredScores stored, double seconds, boolean failsFast)
    implements Tasks.Work<SearchTask.Receipt> {
  /** What a task did, and how its {@code search} stands after this many {@code rounds}. */
  record Receipt(CommittedRuns commits, Search search, int rounds) implements Serializable {}

  @Override
  public Receipt doAt(SweepContext context) throws IOException, InterruptedException {
    return RunRecorder.during(context, recorder -> solve(context.job(), recorder));
  }

  private Receipt solve(Job job, RunRecorder recorder) throws IOException {
    Searches one = new Searches(job, List.of(search));
    Map<Integer, Score> scores = new HashMap<>();
    JobSolver batch =
        new JobSolver(
            job,
            job.protocol().recording(),
            Engine.MAX_LANES,
            result -> {
              recorder.add(result);
              scores.put(result.run().number(), Score.of(result));
            });
    BooleanSupplier hasFailed = () -> failsFast && recorder.hasError();
    int rounds = 0;
    for (Optional<Searches.Round> next = one.next(); next.isPresent(); next = one.next()) {
      Searches.Round round = next.get();
      IntIterator missing = stored.recall(round).getIntIterator();
      while (missing.hasNext() && !hasFailed.getAsBoolean()) {
        batch.submit(round.runs().run(missing.next()));
      }
      batch.finish();
      scores.forEach(round::record);
      scores.clear();
      rounds++;
      if (hasFailed.getAsBoolean() || recorder.seconds() > seconds) {
        break;
      }
    }
    return new Receipt(recorder.finish(), search, rounds);
  }
}
