package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.function.Supplier;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.visweep.job.Job;
import org.visweep.job.JobSource;
import org.visweep.linalg.Lazy;
import org.visweep.results.Store;
import org.visweep.sweep.deploy.Serialization;

/** What the tasks of one sweep share within a process: the folder, and the job, read once. */
final class SweepContext {
  private static @Nullable SweepContext latest;

  /** What the driver broadcasts; {@code lock} is the file by which it holds the folder. */
  record Plan(JobSource source, Store store, String lock) implements Serializable {}

  private final Plan plan;
  private final Supplier<Job> job;

  private SweepContext(Plan plan, Supplier<Job> job) {
    this.plan = plan;
    this.job = job;
  }

  /** Lets tasks in the driver's own process use the job that it has read already. */
  static synchronized void share(Plan plan, Job job) {
    latest = new SweepContext(plan, () -> job);
  }

  /** The context of the sweep that holds {@code lock}. */
  static synchronized SweepContext of(String lock, Broadcast<byte[]> packed) throws IOException {
    if (latest == null || !latest.plan.lock().equals(lock)) {
      Plan plan = Serialization.unpack(packed.value(), Plan.class);
      latest = new SweepContext(plan, Lazy.of(plan.source()::read));
    }
    return latest;
  }

  Store store() {
    return plan.store();
  }

  Job job() {
    return job.get();
  }

  /** Whether this process sees the folder that the driver holds, and not one of the same name. */
  boolean seesFolder() throws IOException {
    return store().exists(plan.lock());
  }
}
