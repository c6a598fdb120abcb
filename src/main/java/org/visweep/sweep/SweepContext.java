package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.visweep.job.Job;
import org.visweep.job.JobSource;
import org.visweep.job.RunList;
import org.visweep.results.Store;

/** What a task knows of its sweep: the folder, the job, and whether it should stop. */
final class SweepContext {
  /** What the driver broadcasts; {@code lock} is the file by which it holds the folder. */
  record Plan(JobSource source, Store store, String lock) implements Serializable {}

  private final Plan plan;
  private final Supplier<Job> job;
  private final Supplier<RunList> runs;
  private final BooleanSupplier isCancelled;

  SweepContext(Plan plan, Supplier<Job> job, Supplier<RunList> runs, BooleanSupplier isCancelled) {
    this.plan = plan;
    this.job = job;
    this.runs = runs;
    this.isCancelled = isCancelled;
  }

  /** Any thread may ask. */
  boolean isCancelled() {
    return isCancelled.getAsBoolean();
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
