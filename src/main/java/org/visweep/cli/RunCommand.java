package org.visweep.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.visweep.results.Lock;
import org.visweep.results.ResultsFolder;
import org.visweep.results.Store;

/** {@code run}: the sweep on Spark, and its report. */
public final class RunCommand extends SweepCommand {
  @Parameter(
      names = "--out",
      description = "DIR: a path or a URI, by default results/<job's name>; {date} is today's date")
  private @Nullable String out;

  @Override
  public Manual manual() {
    return new Manual(
        "JOB",
        "solve on Spark what the results folder lacks, print the tables, write the report",
        "visweep run jobs/quickstart.yaml --set seeds=1..5 --out results/{date}");
  }

  @Override
  boolean hasOut() {
    return out != null;
  }

  @Override
  String location(String name) {
    return (out == null ? "results/" + name : out)
        .replace("{date}", LocalDate.now(ZoneId.systemDefault()).toString());
  }

  @Override
  void prepare(Store folder) throws IOException {
    ResultsFolder.openOrCreate(folder);
  }

  @Override
  int run(SweepAndReport sweeper, Store folder, Console console)
      throws IOException, InterruptedException {
    try (Lock lock = sweeper.lock(folder)) {
      return sweeper.sweep(lock);
    }
  }
}
