package org.visweep.cli;

import java.io.IOException;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;
import org.visweep.job.Job;
import org.visweep.job.MemoryEstimate;
import org.visweep.results.Lock;
import org.visweep.results.ResultsFolder;
import org.visweep.results.Store;
import org.visweep.results.SweepSummary;
import org.visweep.solver.Status;
import org.visweep.sweep.Cluster;
import org.visweep.sweep.Deployment;
import org.visweep.sweep.Progress;
import org.visweep.sweep.Sweep;

/** What {@code run} and {@code nightly} share: the sweep of a job, and its report. */
record SweepAndReport(JobReader reader, Cluster cluster, Sweep.Options options, Console console) {
  /** Takes the lock of the folder, which is made if it is absent. */
  Lock lock(Store store) throws IOException, InterruptedException {
    ResultsFolder folder = ResultsFolder.openOrCreate(store);
    if (Deployment.isInCluster()) {
      // YARN gives up on a driver without Spark after 100 s, and a stale lock alone takes 60.
      cluster.start();
    }
    return folder.lock(console::tell);
  }

  /** Sweeps into the folder of the {@code lock}, and returns the exit status. */
  int sweep(Lock lock) throws IOException, InterruptedException {
    ResultsFolder folder = lock.folder();
    Job job = reader.complete(folder.routes());
    cluster.requireFits(MemoryEstimate.of(job));
    Progress progress = new Progress(console.err(), console.isTerminal());
    Sweep sweep = new Sweep(job, lock, options, progress);
    SparkSession spark = cluster.connect();
    if (Deployment.isSubmitted()) {
      console.tell("Running on " + spark.sparkContext().master() + ", Spark " + spark.version());
    }
    SweepSummary summary;
    int signalled;
    try (Signals signals = new Signals(sweep::interrupt)) {
      summary = sweep.run(spark);
      signalled = signals.status();
    }
    boolean hasErrors = tell(summary, sweep.firstError());
    if (signalled != 0 || !summary.state().equals(SweepSummary.COMPLETE)) {
      console.tell(
          "Stopped with %s of %s runs stored in %s. The same command goes on from there."
              .formatted(summary.reused() + summary.solved(), summary.runs(), folder.store()));
      return signalled != 0 ? signalled : Command.FAILED;
    }
    progress.announce("Writing the report");
    try {
      ReportPlan.read(folder).report(spark, sweep.runs(), console);
    } finally {
      progress.end();
    }
    return hasErrors ? Command.FAILED : Command.DONE;
  }

  /** Says how the runs ended, and returns whether any ended in {@code error}. */
  private boolean tell(SweepSummary summary, String firstError) {
    if (!summary.statuses().isEmpty()) {
      console.tell(
          summary.statuses().entrySet().stream()
              .map(count -> count.getValue() + " " + count.getKey())
              .collect(Collectors.joining(", ")));
    }
    boolean hasErrors = summary.statuses().containsKey(Status.ERROR.toString());
    if (!firstError.isEmpty()) {
      console.tell("The first error: " + firstError);
    }
    if (hasErrors) {
      console.tell("The column 'message' of runs says why each failed; --retry solves them again.");
    }
    return hasErrors;
  }
}
