package org.visweep.sweep;

import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;
import org.visweep.job.RunList;
import org.visweep.solver.Engine;

/**
 * The runs that no task has yet, and the choice of the next slice of them. Each slice is a share of
 * what is left, so slices shrink toward the end and all cores finish together (guided
 * self-scheduling).
 */
final class Backlog implements Dispatcher.Source<TaskSlice.Receipt> {
  /** Below this, a task and its two files cost more than its runs. */
  private static final double SHORTEST_SECONDS = 0.2;

  /** An allowance for the driver's work on each slice, which it does for one at a time. */
  private static final double DRIVER_SECONDS = 0.03;

  private static final double FIRST_SECONDS = 2;
  private static final double LONGEST_SECONDS = 30;

  /** An instance of this size is worth building once, and its runs gain from advancing together. */
  private static final long LARGE_BYTES = 200_000;

  /** A task goes on for this many times as long as the last took to drain its batch. */
  private static final double DRAINS = 50;

  private final RunList list;
  private final RoaringBitmap runs;
  private final boolean failsFast;
  private final int total;
  private final long start = System.nanoTime();
  private int left;
  private double drainSeconds;
  private double secondsPerRun = Double.POSITIVE_INFINITY;

  Backlog(RunList list, RoaringBitmap runs, boolean failsFast) {
    this.list = list;
    this.runs = runs;
    this.failsFast = failsFast;
    this.total = runs.getCardinality();
    this.left = total;
  }

  /** This backlog, assuming that its runs are as fast as those of an {@code earlier} one. */
  Backlog atPaceOf(@Nullable Backlog earlier) {
    secondsPerRun = earlier == null ? secondsPerRun : earlier.secondsPerRun;
    return this;
  }

  @Override
  public boolean isEmpty() {
    return left == 0;
  }

  /**
   * How many slices of the current length the runs would fill; one for each run while their speed
   * is unknown.
   */
  @Override
  public int tasksLeft(int slots) {
    return (int) Math.min(left, Math.ceil(left * secondsPerRun / sliceSeconds(slots)));
  }

  /**
   * How long a task keeps starting runs, in a sweep on this many {@code slots} that began at {@code
   * start}. Short tasks at first show progress early, and long ones later write fewer files.
   */
  static double taskSeconds(int slots, long start) {
    double elapsed = (System.nanoTime() - start) * 1e-9;
    return Math.min(LONGEST_SECONDS, FIRST_SECONDS + slots * DRIVER_SECONDS + elapsed / 8);
  }

  private double sliceSeconds(int slots) {
    return Math.max(taskSeconds(slots, start), Math.min(LONGEST_SECONDS, DRAINS * drainSeconds));
  }

  @Override
  public TaskSlice take(int slots, int width) {
    boolean isLarge = list.run(runs.first()).problem().bytes() >= LARGE_BYTES;
    double fewest = isLarge ? Math.min(Engine.MAX_LANES, Math.ceil((double) total / slots)) : 1;
    double shortest = Math.max(SHORTEST_SECONDS, slots * DRIVER_SECONDS);
    double size = Math.max(Math.max(fewest, shortest / secondsPerRun), left / (2.0 * width));
    if (size > Engine.MAX_LANES) {
      size = Math.rint(size / Engine.MAX_LANES) * Engine.MAX_LANES;
    }
    int end = runs.select((int) Math.min(left, Math.ceil(size)) - 1) + 1;
    if (isLarge && list.endOfInstance(end - 1) - end <= size / 2) {
      end = list.endOfInstance(end - 1);
    }
    RoaringBitmap taken = runs.limit(runs.rank(end - 1));
    taken.runOptimize();
    runs.remove(0L, end);
    left -= taken.getCardinality();
    return new TaskSlice(taken, isLarge ? LONGEST_SECONDS : sliceSeconds(slots), failsFast);
  }

  /** Takes back the runs that a task did not start, and updates the estimate of their speed. */
  @Override
  public void settle(TaskSlice.Receipt receipt) {
    runs.or(receipt.rest());
    left += receipt.rest().getCardinality();
    secondsPerRun = receipt.commits().seconds() / receipt.commits().tally().total();
    drainSeconds = receipt.drainSeconds();
  }
}
