package org.visweep.sweep;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.roaringbitmap.RoaringBitmap;
import org.visweep.job.Job;
import org.visweep.job.JobSource;
import org.visweep.results.Lock;
import org.visweep.results.ResultsFolder;
import org.visweep.results.Segment;
import org.visweep.results.SegmentArea;
import org.visweep.results.Store;

/** Measures what a task costs the driver, for {@code scripts/benchmark commits}. */
public final class CommitRate implements Dispatcher.Source<TaskSlice.Receipt> {
  private static final int WARM_UP = 1000;
  private static final int MEASURED = 2000;

  private final Store store;
  private int taken;
  private int accepted;
  private long startNanos;
  private long startCpuNanos;
  private long renameNanos;

  private CommitRate(Store store) {
    this.store = store;
  }

  /**
   * Solves one run in each task, into the folder that is given. Prints for one task the seconds in
   * all, those of the driver's processor, and those of its two renames.
   */
  public static void main(String[] arguments) throws Exception {
    Path file =
        Files.writeString(
            Path.of("commits.yaml"),
            "problems: disc\nmethods: seg\nstop: {max_iterations: 1}\nseeds: 1.."
                + (WARM_UP + MEASURED));
    Job job = JobSource.of(file, List.of()).read();
    Cluster cluster = new Cluster("local[2]", List.of());
    try (Lock lock = ResultsFolder.openOrCreate(cluster.store(arguments[0])).lock(line -> {})) {
      Store store = lock.folder().store();
      Tasks tasks =
          new SparkTasks(
              JavaSparkContext.fromSparkContext(cluster.start().sparkContext()),
              new SweepContext.Plan(job.source(), store, lock.token()),
              job);
      CommitRate rate = new CommitRate(store);
      new Dispatcher<>(tasks, TaskSlice.Receipt.class).run(rate, () -> false, rate::accept);
    } finally {
      Cluster.stop();
    }
  }

  private void accept(TaskSlice.Receipt receipt) throws IOException {
    long before = System.nanoTime();
    for (Segment segment : receipt.commits().segments()) {
      segment.moveTo(SegmentArea.LIVE, store);
    }
    renameNanos += System.nanoTime() - before;
    accepted++;
    if (accepted == WARM_UP) {
      startNanos = System.nanoTime();
      startCpuNanos = driverCpuNanos();
      renameNanos = 0;
    } else if (accepted == WARM_UP + MEASURED) {
      System.out.println(
          LongStream.of(
                  System.nanoTime() - startNanos, driverCpuNanos() - startCpuNanos, renameNanos)
              .mapToObj(nanos -> Double.toString(nanos * 1e-9 / MEASURED))
              .collect(Collectors.joining(" ")));
    }
  }

  /** That of all threads but the tasks'. */
  private static long driverCpuNanos() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return Stream.of(threads.dumpAllThreads(false, false, 0))
        .filter(thread -> !thread.getThreadName().startsWith("Executor task"))
        .mapToLong(thread -> Math.max(0, threads.getThreadCpuTime(thread.getThreadId())))
        .sum();
  }

  @Override
  public boolean isEmpty() {
    return taken == WARM_UP + MEASURED;
  }

  @Override
  public int tasksLeft(int slots) {
    return WARM_UP + MEASURED - taken;
  }

  @Override
  public TaskSlice take(int slots, int width) {
    return new TaskSlice(RoaringBitmap.bitmapOf(taken++), 1, false);
  }

  @Override
  public void settle(TaskSlice.Receipt receipt) {}
}
