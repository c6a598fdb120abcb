package org.visweep.cli;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParametersDelegate;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.visweep.input.InputException;
import org.visweep.results.Lock;
import org.visweep.results.NightVerdict;
import org.visweep.results.Nights;
import org.visweep.results.ResultsFolder;
import org.visweep.results.Store;

/** {@code nightly}: a sweep into a dated folder, compared with the last complete one. */
public final class NightlyCommand extends SweepCommand {
  @Parameter(
      names = "--out",
      description = "DIR: a path or a URI, which gets a folder for each date")
  private @Nullable String out;

  @ParametersDelegate private final ThresholdFlag threshold = new ThresholdFlag();

  @Override
  public Manual manual() {
    return new Manual(
        "JOB",
        "sweep into a dated folder, and compare it with the last complete one",
        "visweep nightly jobs/quickstart.yaml --out results/nightly");
  }

  @Override
  boolean hasOut() {
    return out != null;
  }

  @Override
  String location(String name) {
    if (out == null || out.contains("{date}")) {
      throw new InputException(
          "nightly: --out must name the folder above the dated ones, without {date}, as in: "
              + manual().example());
    }
    return out;
  }

  @Override
  void prepare(Store root) throws IOException {
    Nights.in(root);
  }

  @Override
  int run(SweepAndReport sweeper, Store root, Console console)
      throws IOException, InterruptedException {
    Nights nights = Nights.in(root);
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    String night = nights.due(today);
    try (Lock lock = sweeper.lock(nights.folder(night))) {
      if (!night.equals(today.toString())) {
        console.tell("Going on with " + night + ", which was cut short.");
      }
      ResultsFolder folder = lock.folder();
      folder.write(NightVerdict.OPEN);
      int status = sweeper.sweep(lock);
      if (status > FAILED || !folder.isComplete()) {
        return status;
      }
      String baseline = nights.baselineOf(night).orElse(null);
      if (baseline == null) {
        console.out().println("\nThere is no earlier complete night to compare with.");
      } else {
        console.out().println("\nCompared with " + baseline + ":");
        ResultsFolder older = ResultsFolder.open(nights.folder(baseline));
        if (threshold.findsRegression(older, folder, sweeper.cluster().start(), console)) {
          status = REGRESSION;
        }
      }
      folder.write(new NightVerdict(status, baseline));
      return status;
    }
  }
}
