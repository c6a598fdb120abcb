package org.visweep.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.visweep.job.Job;
import org.visweep.job.JobSolver;
import org.visweep.job.Result;
import org.visweep.job.RunList;
import org.visweep.job.RunSpec;
import org.visweep.job.search.Score;
import org.visweep.job.search.Searches;
import org.visweep.solver.Recording;

/**
 * Solves runs of a job in this process, without traces, and reports them in the job's order.
 *
 * @param lanes the largest number of runs in a batch
 * @param threads how many share the runs; the small rounds of searches stay on the caller's
 * @param isWanted asked before each run; once it returns false, no more are started
 */
record LocalSolver(Job job, int lanes, int threads, BooleanSupplier isWanted) {
  /** What is kept of a run. */
  Recording recording() {
    return job.protocol().recording().withoutTrace();
  }

  /** Runs the job's searches to their end; empty if the caller stopped them. */
  Optional<Searches> search(Consumer<Result> receiver) {
    Searches searches = new Searches(job);
    InOrder inOrder = new InOrder();
    JobSolver batch = new JobSolver(job, recording(), lanes, inOrder);
    for (Optional<Searches.Round> next = searches.next();
        next.isPresent();
        next = searches.next()) {
      Searches.Round round = next.get();
      Consumer<Result> scorer = result -> round.record(result.run().number(), Score.of(result));
      inOrder.begin(scorer.andThen(receiver));
      SharedRuns runs = new SharedRuns(round.runs(), 1, inOrder, isWanted);
      runs.solveWith(batch);
      if (!runs.areAllBegun()) {
        return Optional.empty();
      }
    }
    return Optional.of(searches);
  }

  /**
   * The run whose id starts with {@code prefix}. The runs of a search exist only after it has been
   * run.
   */
  RunSpec find(String prefix) {
    boolean isOfGrid = job.searches() == 0 || !job.matching(prefix).isEmpty();
    return (isOfGrid ? job : search(result -> {}).orElseThrow().whole().in(job)).find(prefix);
  }

  /** The first run of the grid or, if it has none, that of the first winner. */
  RunSpec first() {
    return (job.size() > 0 ? job : search(result -> {}).orElseThrow().rest().in(job)).run(0);
  }

  /** Solves one {@code run} alone. */
  void solve(RunSpec run, Consumer<Result> receiver) {
    JobSolver batch = new JobSolver(job, recording(), 1, receiver);
    batch.submit(run);
    batch.finish();
  }

  /** Solves the {@code runs}, and returns false if the caller stopped early. */
  boolean solve(RunList runs, Consumer<Result> receiver) {
    InOrder inOrder = new InOrder();
    inOrder.begin(receiver);
    int count = Math.max(1, Math.min(threads, runs.size()));
    SharedRuns shared = new SharedRuns(runs, count, inOrder, isWanted);
    Runnable solving =
        () ->
            shared.solveWith(
                new JobSolver(job, recording(), Math.min(lanes, runs.size()), inOrder));
    List<CompletableFuture<Void>> others = new ArrayList<>();
    while (others.size() < count - 1) {
      others.add(CompletableFuture.runAsync(solving, task -> new Thread(task).start()));
    }
    solving.run();
    others.forEach(CompletableFuture::join);
    return shared.areAllBegun();
  }
}
