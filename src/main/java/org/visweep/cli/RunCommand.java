package org.visweep.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Collectors;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.visweep.job.Footprint;
import org.visweep.job.Job;
import org.visweep.results.Lock;
import org.visweep.results.ResultsFolder;
import org.visweep.results.Store;
import org.visweep.results.Summary;
import org.visweep.solver.Status;
import org.visweep.sweep.Cluster;
import org.visweep.sweep.Progress;
import org.visweep.sweep.Sweep;

/** {@code run}: the sweep on Spark, and its report. */
final class RunCommand extends JobCommand {
  @Parameter(
      names = "--out",
      description = "DIR: a path or a URI, by default results/<job's name>; {date} is today's date")
  private @Nullable String out;

  @Parameter(
      names = "--master",
      description = "URL: local[N] or spark://HOST:PORT, by default all cores of this machine")
  private @Nullable String master;

  @Parameter(names = "--retry", description = "solve the runs that ended in error or timeout again")
  private boolean retries;

  @Parameter(names = "--fail-fast", description = "stop at the first run that ends in error")
  private boolean failsFast;

  @Override
  Manual manual() {
    return new Manual(
        "JOB",
        "solve on Spark what the results folder lacks, print the tables, write the report",
        "visweep run jobs/quickstart.yaml --set seeds=1..5 --out results/{date}");
  }

  @Override
  int run(Console console) throws IOException, InterruptedException {
    JobReader reader = openJob(console);
    Cluster cluster = new Cluster(master, jars.files());
    reader.draft().map(Footprint::of).ifPresent(cluster::requireRoom);
    String location =
        (out == null ? "results/" + reader.source().name() : out)
            .replace("{date}", LocalDate.now(ZoneId.systemDefault()).toString());
    ResultsFolder folder = ResultsFolder.openOrCreate(Store.at(location, cluster.hadoop()));
    try (Lock lock = folder.lock()) {
      Job job = reader.complete(folder.routes());
      cluster.requireRoom(Footprint.of(job));
      Sweep sweep =
          new Sweep(
              job,
              folder,
              lock,
              new Sweep.Options(retries, failsFast),
              new Progress(console.err(), console.isTerminal()));
      SparkSession spark = cluster.start();
      Summary summary;
      int signalled;
      try (Signals signals = new Signals(sweep::interrupt)) {
        summary = sweep.run(spark);
        signalled = signals.status();
      }
      boolean hasErrors = tell(summary, sweep.firstError(), console);
      if (signalled != 0 || !summary.state().equals(Summary.COMPLETE)) {
        console.tell(
            "Stopped with %s of %s runs stored in %s. The same command goes on from there."
                .formatted(summary.reused() + summary.solved(), summary.runs(), location));
        return signalled != 0 ? signalled : FAILED;
      }
      ReportPlan.read(folder).report(spark, console);
      folder.clearPending();
      return hasErrors ? FAILED : DONE;
    }
  }

  /** Says how the runs ended, and returns whether any ended in {@code error}. */
  private static boolean tell(Summary summary, String firstError, Console console) {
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
