package org.visweep.cli;

import java.io.IOException;
import org.apache.spark.sql.SparkSession;
import org.visweep.job.Job;
import org.visweep.job.MemoryEstimate;
import org.visweep.results.Lock;
import org.visweep.results.ResultsFolder;
import org.visweep.results.Store;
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
    SweepEnding ending = SweepEnding.of(sweep, () -> sweep.run(spark), folder.store(), console);
    if (!ending.isComplete()) {
      return ending.status();
    }
    progress.announce("Writing the report");
    try {
      ReportPlan.read(folder).report(spark, sweep.runs(), console);
    } finally {
      progress.end();
    }
    return ending.status();
  }
}
