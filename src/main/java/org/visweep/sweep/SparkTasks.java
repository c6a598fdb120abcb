package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.visweep.job.Job;
import org.visweep.job.RunList;
import org.visweep.job.search.RunSelection;
import scala.collection.Iterator;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction2;

/** Runs pieces of work on executors, one Spark task each. */
final class SparkTasks implements Tasks {
  /** A waiting task may take a thread of the driver. */
  private static final int MOST_WAITING = 5000;

  private final JavaSparkContext spark;
  private final double allocationRatio;
  private final String lock;
  private final SweepContext.Plan plan;
  private final Job job;
  private final Broadcast<byte[]> packedPlan;
  private volatile Broadcast<byte[]> selection;

  SparkTasks(JavaSparkContext spark, SweepContext.Plan plan, Job job) throws IOException {
    this.spark = spark;
    this.allocationRatio = allocationRatio(spark);
    this.lock = plan.lock();
    this.plan = plan;
    this.job = job;
    packedPlan = spark.broadcast(Serialization.pack(plan));
    selection = announce(RunSelection.GRID, job);
  }

  @Override
  public void turnTo(RunSelection next, RunList runs) throws IOException {
    selection = announce(next, runs);
  }

  private Broadcast<byte[]> announce(RunSelection next, RunList runs) throws IOException {
    Broadcast<byte[]> packed = spark.broadcast(Serialization.pack(next));
    ExecutorContexts.share(plan, job, packed, runs);
    return packed;
  }

  @Override
  public int slots() {
    SparkContext context = spark.sc();
    return Math.max(
        1,
        context.maxNumConcurrentTasks(context.resourceProfileManager().defaultResourceProfile()));
  }

  @Override
  public int slotsInReach() {
    return allocationRatio == 0 ? slots() : Integer.MAX_VALUE;
  }

  @Override
  public int toAskFor(int cores) {
    return allocationRatio == 0 ? 0 : (int) Math.min(MOST_WAITING, cores / allocationRatio);
  }

  /** The share of the waiting tasks for which Spark asks for more cores: 0 if it never does. */
  private static double allocationRatio(JavaSparkContext spark) {
    SparkConf settings = spark.getConf();
    return !spark.isLocal() && settings.getBoolean("spark.dynamicAllocation.enabled", false)
        ? settings.getDouble("spark.dynamicAllocation.executorAllocationRatio", 1)
        : 0;
  }

  @Override
  public <R extends Serializable> List<R> run(List<? extends Work<R>> work, Class<R> type)
      throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    for (Work<R> piece : work) {
      pieces.add(Serialization.pack(piece));
    }
    List<R> results = new ArrayList<>();
    for (byte[] bytes : pieces.isEmpty() ? new byte[0][] : collect(pieces)) {
      results.add(Serialization.unpack(bytes, type));
    }
    return results;
  }

  private byte[][] collect(List<byte[]> pieces) {
    spark.setJobGroup(lock, "visweep", false);
    try {
      return (byte[][])
          spark
              .sc()
              .runJob(
                  spark.parallelize(pieces, pieces.size()).rdd(),
                  new Task(lock, packedPlan, selection),
                  ClassTag$.MODULE$.apply(byte[].class));
    } finally {
      spark.clearJobGroup();
    }
  }

  /**
   * Does the one piece of work in a partition. For a lambda, and for those inside {@code collect},
   * Spark would parse the enclosing classes anew in each job, which is most of what a task costs.
   */
  private static final class Task extends AbstractFunction2<TaskContext, Iterator<byte[]>, byte[]>
      implements Serializable {
    private static final long serialVersionUID = 1;

    private final String lock;
    private final Broadcast<byte[]> plan;
    private final Broadcast<byte[]> selection;

    Task(String lock, Broadcast<byte[]> plan, Broadcast<byte[]> selection) {
      this.lock = lock;
      this.plan = plan;
      this.selection = selection;
    }

    @Override
    public byte[] apply(TaskContext task, Iterator<byte[]> partition) {
      try {
        Work<?> work = (Work<?>) Serialization.unpack(partition.next(), Serializable.class);
        return Serialization.pack(
            work.doAt(ExecutorContexts.of(lock, plan, selection, task::isInterrupted)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the sweep was stopped");
      }
    }
  }

  @Override
  public void cancel() {
    spark.cancelJobGroup(lock);
  }

  @Override
  public boolean isBusy() {
    return List.of(spark.sc().statusTracker().getExecutorInfos()).stream()
        .anyMatch(executor -> executor.numRunningTasks() > 0);
  }
}
