package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.visweep.job.Batch;
import org.visweep.job.Footprint;
import org.visweep.job.Job;
import org.visweep.job.RunList;
import org.visweep.job.search.Score;
import org.visweep.results.Segment;
import org.visweep.solver.Engine;
import org.visweep.solver.Status;
import org.visweep.sweep.deploy.FusedMultiplyAdd;

/**
 * The runs that one task is offered. It begins them in order until its time is up, and hands the
 * rest back, so a stretch of slow runs is shared out again and never holds up the sweep.
 *
 * @param runs bit {@code i} stands for the run of number {@code first + i}
 */
record Slice(int first, BitSet runs, double seconds, boolean failsFast)
    implements Tasks.Work<Slice.Receipt> {
  /** This process's heap in MB. Tasks whose instances do not fit side by side take turns. */
  private static final int HEAP = (int) (Runtime.getRuntime().maxMemory() >> 20);

  private static final Semaphore MEMORY = new Semaphore(HEAP, true);

  /**
   * What a task did.
   *
   * @param error the first run that ended in {@code error}, described; empty if none did
   * @param warning about the machine that it ran on, or empty
   * @param scores those of the runs of trials, by their numbers
   */
  record Receipt(
      List<Segment> segments,
      StatusCounts tally,
      String error,
      String warning,
      Map<Integer, Score> scores,
      Slice rest,
      double seconds)
      implements Serializable {}

  @Override
  public Receipt doAt(SweepContext context) throws IOException, InterruptedException {
    if (!context.seesFolder()) {
      throw new IOException(
          "an executor cannot see " + context.store() + "; use an --out that all machines share");
    }
    int memory = (int) Math.min(HEAP, (Footprint.of(context.job()).bytes() >> 20) * 5 / 4);
    MEMORY.acquire(memory);
    try (RunRecorder recorder =
        new RunRecorder(context.store(), context.job().protocol().recording())) {
      return solve(context.job(), context.runs(), recorder);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      MEMORY.release(memory);
    }
  }

  private Receipt solve(Job job, RunList list, RunRecorder recorder) throws IOException {
    long start = System.nanoTime();
    int lanes = Math.min(Engine.MAX_LANES, runs.cardinality());
    Batch batch = new Batch(job, job.protocol().recording(), lanes, recorder::add);
    int next = runs.nextSetBit(0);
    for (int begun = 1; next >= 0; begun++) {
      batch.submit(list.run(first + next));
      next = runs.nextSetBit(next + 1);
      // Building a large instance may take all the time; its lanes are filled none the less.
      boolean isFilling = batch.hasWaitingRuns() && begun < Engine.MAX_LANES;
      if ((failsFast && recorder.tally().of(Status.ERROR) > 0)
          || (!isFilling && secondsSince(start) > seconds)) {
        break;
      }
    }
    batch.finish();
    Slice rest =
        new Slice(
            first + next, next < 0 ? new BitSet() : runs.get(next, runs.length()), 0, failsFast);
    return new Receipt(
        new ArrayList<>(recorder.finish()),
        recorder.tally(),
        recorder.error(),
        FusedMultiplyAdd.warning().orElse(""),
        recorder.scores(),
        rest,
        secondsSince(start));
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) * 1e-9;
  }
}
