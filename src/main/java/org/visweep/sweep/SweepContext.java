package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.function.Supplier;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.visweep.job.Job;
import org.visweep.job.JobSource;
import org.visweep.job.RunList;
import org.visweep.job.search.RunSelection;
import org.visweep.linalg.Lazy;
import org.visweep.results.Store;

/** What the tasks of one sweep share within a process: the folder, and the job, read once. */
final class SweepContext {
  private static @Nullable SweepContext latest;

  /** What the driver broadcasts; {@code lock} is the file by which it holds the folder. */
  record Plan(JobSource source, Store store, String lock) implements Serializable {}

  private final Plan plan;
  private final Supplier<Job> job;
  private final long listed;
  private final Supplier<RunList> runs;

  private SweepContext(Plan plan, Supplier<Job> job, long listed, Supplier<RunList> runs) {
    this.plan = plan;
    this.job = job;
    this.listed = listed;
    this.runs = runs;
  }

  /** Lets tasks in the driver's own process use the job and the runs that it has already. */
  static synchronized void share(Plan plan, Job job, Broadcast<byte[]> selection, RunList runs) {
    latest = new SweepContext(plan, () -> job, selection.id(), () -> runs);
  }

  /** The context of the sweep that holds {@code lock}, for a {@code selection} of its runs. */
  static synchronized SweepContext of(
      String lock, Broadcast<byte[]> packed, Broadcast<byte[]> selection) throws IOException {
    SweepContext same = latest != null && latest.plan.lock().equals(lock) ? latest : null;
    if (same != null && same.listed == selection.id()) {
      return same;
    }
    Plan plan = same == null ? Serialization.unpack(packed.value(), Plan.class) : same.plan;
    Supplier<Job> job = same == null ? Lazy.of(plan.source()::read) : same.job;
    RunSelection listed = Serialization.unpack(selection.value(), RunSelection.class);
    latest = new SweepContext(plan, job, selection.id(), Lazy.of(() -> listed.in(job.get())));
    return latest;
  }

  Store store() {
    return plan.store();
  }

  Job job() {
    return job.get();
  }

  /** The runs that the task knows by their numbers. */
  RunList runs() {
    return runs.get();
  }

  /** Whether this process sees the folder that the driver holds, and not one of the same name. */
  boolean seesFolder() throws IOException {
    return store().exists(plan.lock());
  }
}
