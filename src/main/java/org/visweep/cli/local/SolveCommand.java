package org.visweep.cli.local;

import com.beust.jcommander.Parameter;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.visweep.cli.console.Console;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.job.Batch;
import org.visweep.job.Footprint;
import org.visweep.job.Job;
import org.visweep.job.Result;
import org.visweep.results.format.JsonLines;
import org.visweep.results.format.RunRow;
import org.visweep.solver.Engine;
import org.visweep.solver.Recording;
import org.visweep.solver.Status;

/** {@code solve}: runs a job on this thread, and prints a line for each run. */
public final class SolveCommand extends JobCommand {
  private static final long NANOS_BETWEEN_FLUSHES = 200_000_000;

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

  private final Map<Integer, Result> early = new HashMap<>();
  private int next;
  private long lastFlush;
  private boolean hasError;

  @Override
  public Manual manual() {
    return new Manual(
        "JOB",
        "solve on one thread, without Spark, storing nothing",
        "visweep solve jobs/quickstart.yaml --set seeds=1");
  }

  @Override
  public int run(Console console) {
    Format chosen = Node.Scalar.of("--format", format).choice("format", Format.class);
    if (lanes < 1 || lanes > Engine.MAX_LANES) {
      throw new InputException(
          "--lanes " + lanes + ": give a number from 1 to " + Engine.MAX_LANES);
    }
    JavaLogging.start();
    Job job = readJob(console);
    Footprint.of(job).requireWithinHeap();
    next = runId == null ? 0 : job.find(runId).number();
    int end = runId == null ? job.size() : next + 1;
    Recording recording = job.protocol().recording().withoutTrace();
    PrintWriter out = console.out();
    Consumer<Result> printer =
        chosen == Format.JSON ? json(out, recording) : new RunLines(job, out);
    Batch batch =
        new Batch(
            job, recording, Math.min(lanes, end - next), result -> printInOrder(result, printer));
    for (int number = next; number < end && isRead(out); number++) {
      batch.submit(job.run(number));
    }
    batch.finish();
    return hasError ? FAILED : DONE;
  }

  private static Consumer<Result> json(PrintWriter out, Recording recording) {
    JsonLines lines = new JsonLines(out);
    return result -> lines.write(RunRow.of(result, recording));
  }

  /** Runs that advance together finish in any order. */
  private void printInOrder(Result result, Consumer<Result> printer) {
    hasError |= result.outcome().status() == Status.ERROR;
    early.put(result.run().number(), result);
    for (Result ready = early.remove(next); ready != null; ready = early.remove(++next)) {
      printer.accept(ready);
    }
  }

  /** Now and then shows the lines so far, and finds out whether a reader such as head has left. */
  private boolean isRead(PrintWriter out) {
    if (System.nanoTime() - lastFlush < NANOS_BETWEEN_FLUSHES) {
      return true;
    }
    lastFlush = System.nanoTime();
    return !out.checkError();
  }
}
