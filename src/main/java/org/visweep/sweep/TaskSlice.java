package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.roaringbitmap.IntIterator;
import org.roaringbitmap.RoaringBitmap;
import org.visweep.job.Job;
import org.visweep.job.JobSolver;
import org.visweep.job.RunList;
import org.visweep.job.search.Score;
import org.visweep.solver.Engine;

/**
 * The runs that one task is offered. The task starts them in order until its time is up, and
 * returns the rest. So a stretch of slow runs is shared out again, and never holds up the sweep.
 */
record TaskSlice(RoaringBitmap runs, double seconds, boolean failsFast)
    implements Tasks.Work<TaskSlice.Receipt> {
  /**
   * What a task did.
   *
   * @param scores those of the runs of trials, by their numbers
   * @param rest the runs that it did not begin
   * @param drainSeconds how long it took to end the runs in flight, while its batch ran empty
   */
  record Receipt(
      CommittedRuns commits, Map<Integer, Score> scores, RoaringBitmap rest, double drainSeconds)
      implements Serializable {}

  @Override
  public Receipt doAt(SweepContext context) throws IOException, InterruptedException {
    return RunRecorder.during(context, recorder -> solve(context.job(), context.runs(), recorder));
  }

  private Receipt solve(Job job, RunList list, RunRecorder recorder) throws IOException {
    Map<Integer, Score> scores = new HashMap<>();
    JobSolver batch =
        new JobSolver(
            job,
            job.protocol().recording(),
            Math.min(Engine.MAX_LANES, runs.getCardinality()),
            result -> {
              recorder.add(result);
              if (result.run().isTrial()) {
                scores.put(result.run().number(), Score.of(result));
              }
            });
    IntIterator numbers = runs.getIntIterator();
    for (int begun = 1; numbers.hasNext(); begun++) {
      batch.submit(list.run(numbers.next()));
      // Runs of equal length end together, so a task that stopped within such a group would leave
      // lanes empty.
      boolean isFilling = begun % Engine.MAX_LANES != 0 && batch.hasWaitingRuns();
      if ((failsFast && recorder.hasError()) || (!isFilling && recorder.seconds() > seconds)) {
        break;
      }
    }
    double full = recorder.seconds();
    batch.finish();
    double drainSeconds = recorder.seconds() - full;
    RoaringBitmap rest = runs.clone();
    rest.remove(0L, numbers.hasNext() ? numbers.next() : list.size());
    return new Receipt(recorder.finish(), scores, rest, drainSeconds);
  }
}
