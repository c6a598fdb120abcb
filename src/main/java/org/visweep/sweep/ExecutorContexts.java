package org.visweep.sweep;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.visweep.job.Job;
import org.visweep.job.RunList;
import org.visweep.job.search.RunSelection;
import org.visweep.linalg.Lazy;

/** Makes the contexts of an executor's tasks, so that all of one sweep read the job once. */
final class ExecutorContexts {
  private record Shared(
      SweepContext.Plan plan, Supplier<Job> job, long selection, Supplier<RunList> runs) {}

  private static @Nullable Shared latest;

  private ExecutorContexts() {}

  /** Lets tasks in the driver's own process use the job and the runs that it has already. */
  static synchronized void share(
      SweepContext.Plan plan, Job job, Broadcast<byte[]> selection, RunList runs) {
    latest = new Shared(plan, () -> job, selection.id(), () -> runs);
  }

  /** The context of the sweep that holds {@code lock}, for a {@code selection} of its runs. */
  static synchronized SweepContext of(
      String lock,
      Broadcast<byte[]> packed,
      Broadcast<byte[]> selection,
      BooleanSupplier isCancelled)
      throws IOException {
    Shared same = latest != null && latest.plan().lock().equals(lock) ? latest : null;
    if (same == null || same.selection() != selection.id()) {
      SweepContext.Plan plan =
          same == null
              ? Serialization.unpack(packed.value(), SweepContext.Plan.class)
              : same.plan();
      Supplier<Job> job = same == null ? Lazy.of(plan.source()::read) : same.job();
      RunSelection listed = Serialization.unpack(selection.value(), RunSelection.class);
      same = new Shared(plan, job, selection.id(), Lazy.of(() -> listed.in(job.get())));
      latest = same;
    }
    return new SweepContext(same.plan(), same.job(), same.runs(), isCancelled);
  }
}
