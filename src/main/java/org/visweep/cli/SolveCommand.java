package org.visweep.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.job.Job;
import org.visweep.job.Result;
import org.visweep.job.RunSpec;
import org.visweep.job.search.Searches;
import org.visweep.results.JsonLines;
import org.visweep.results.RunRow;
import org.visweep.solver.Engine;
import org.visweep.solver.Recording;
import org.visweep.solver.Status;

/** {@code solve}: runs a job without Spark, and prints a line for each run or stores them. */
public final class SolveCommand extends JobCommand {
  private static final long NANOS_BETWEEN_FLUSHES = 200_000_000;
  private static final int MOST_THREADS = 4096;

  private enum Format {
    TABLE,
    JSON
  }

  @Parameter(
      names = "--run",
      description = "RUN_ID: solve this run alone; the start of its id will do")
  private @Nullable String runId;

  @Parameter(
      names = "--format",
      description = "table|json: json is one object a line, with the columns of runs")
  private String format = "table";

  @Parameter(
      names = "--lanes",
      description = "N: how many runs may advance together, from 1 to 64 (the default)")
  private int lanes = Engine.MAX_LANES;

  @Parameter(
      names = "--out",
      description = "DIR: store runs and traces there as 'run' does, and print no lines")
  private @Nullable String folder;

  @Parameter(names = "--threads", description = "N: how many cores to use, by default all")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Parameter(names = "--retry", description = "with --out: solve errors and timeouts again")
  private boolean retries;

  private volatile long lastFlush;
  private boolean hasError;

  @Override
  public Manual manual() {
    return new Manual(
        "JOB",
        "solve without Spark, and print a line for each run or store them",
        "visweep solve jobs/quickstart.yaml --set seeds=1");
  }

  @Override
  public int run(Console console) throws IOException, InterruptedException {
    Format chosen = Node.Scalar.of("--format", format).choice("format", Format.class);
    if (lanes < 1 || lanes > Engine.MAX_LANES) {
      throw new InputException(
          "--lanes " + lanes + ": give a number from 1 to " + Engine.MAX_LANES);
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          "--threads " + threads + ": give a number from 1 to " + MOST_THREADS);
    }
    if (folder != null) {
      if (runId != null || chosen != Format.TABLE || lanes != Engine.MAX_LANES) {
        throw new InputException(
            "solve: --out stores all runs and prints none; remove --format, --run and --lanes");
      }
      return new LocalSweep(openJob(console), threads, retries, console).into(folder);
    }
    if (retries) {
      throw new InputException(
          "solve: --retry solves stored runs again; name their folder with --out");
    }
    Job job = readJob(console);
    PrintWriter out = console.out();
    LocalSolver solver =
        new LocalSolver(job, lanes, LocalSweep.threadsFor(job, threads), () -> isRead(out));
    Optional<RunSpec> single = Optional.ofNullable(runId).map(solver::find);
    Consumer<Result> printer =
        chosen == Format.JSON ? json(out, solver.recording()) : new RunLines(job, out);
    Consumer<Result> receiver = printer.andThen(this::noteError);
    if (single.isPresent()) {
      solver.solve(single.get(), receiver);
    } else if (job.searches() == 0) {
      solver.solve(job, receiver);
    } else {
      Optional<Searches> searches = solver.search(receiver);
      if (searches.isPresent() && solver.solve(searches.get().rest().in(job), receiver)) {
        out.flush();
        searches
            .get()
            .outcomes()
            .forEach(outcome -> console.tell("\n" + outcome.pasteable().strip()));
      }
    }
    return hasError ? FAILED : DONE;
  }

  private static Consumer<Result> json(PrintWriter out, Recording recording) throws IOException {
    JsonLines lines = new JsonLines(out);
    return result -> lines.write(RunRow.of(result, recording));
  }

  private void noteError(Result result) {
    hasError |= result.outcome().status() == Status.ERROR;
  }

  /**
   * Flushes the output now and then, and returns false once a reader such as head has closed it.
   */
  private boolean isRead(PrintWriter out) {
    if (System.nanoTime() - lastFlush < NANOS_BETWEEN_FLUSHES) {
      return true;
    }
    lastFlush = System.nanoTime();
    return !out.checkError();
  }
}
