package org.visweep.sweep;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.atomic.AtomicInteger;
import org.visweep.job.Job;
import org.visweep.job.RunList;
import org.visweep.job.search.RunSelection;

/** Runs pieces of work on threads of this process, without Spark. */
final class ThreadTasks implements Tasks, AutoCloseable {
  private final SweepContext.Plan plan;
  private final Job job;
  private final ThreadPoolExecutor pool;
  private final AtomicInteger cancellations = new AtomicInteger();
  private volatile RunList runs;

  ThreadTasks(int threads, SweepContext.Plan plan, Job job) {
    this.plan = plan;
    this.job = job;
    runs = job;
    pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(threads);
  }

  @Override
  public void turnTo(RunSelection next, RunList list) {
    runs = list;
  }

  @Override
  public int slots() {
    return pool.getMaximumPoolSize();
  }

  @Override
  public int slotsInReach() {
    return slots();
  }

  @Override
  public int toAskFor(int cores) {
    return 0;
  }

  @Override
  public <R extends Serializable> List<R> run(List<? extends Work<R>> work, Class<R> type)
      throws IOException {
    RunList list = runs;
    int cancelled = cancellations.get();
    SweepContext context =
        new SweepContext(plan, () -> job, () -> list, () -> cancellations.get() != cancelled);
    try {
      List<R> results = new ArrayList<>();
      for (Future<R> done : pool.invokeAll(work.stream().map(one -> task(one, context)).toList())) {
        results.add(done.get());
      }
      return results;
    } catch (ExecutionException e) {
      throw SparkFailures.explain(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the sweep was stopped");
    }
  }

  private static <R extends Serializable> Callable<R> task(Work<R> work, SweepContext context) {
    return () -> {
      if (context.isCancelled()) {
        throw new CancellationException("the sweep was stopped");
      }
      return work.doAt(context);
    };
  }

  @Override
  public void cancel() {
    cancellations.incrementAndGet();
  }

  @Override
  public boolean isBusy() {
    return pool.getActiveCount() > 0;
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
