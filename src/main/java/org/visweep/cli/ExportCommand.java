package org.visweep.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.jspecify.annotations.Nullable;
import org.visweep.input.InputException;
import org.visweep.job.Job;
import org.visweep.job.MemoryEstimate;
import org.visweep.job.Result;
import org.visweep.job.RunSpec;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.spec.ProblemSpec;
import org.visweep.results.JsonLines;
import org.visweep.results.MatrixExport;
import org.visweep.results.RunRow;
import org.visweep.solver.Status;

/** {@code export}: writes an instance and one run's solution as files. */
public final class ExportCommand extends JobCommand {
  @Parameter(
      names = "--to",
      required = true,
      description = "DIR: a new or empty folder for the files")
  private String folder = "";

  @Parameter(names = "--run", description = "RUN_ID: the run to export, by default the job's first")
  private @Nullable String runId;

  @Override
  public Manual manual() {
    return new Manual(
        "JOB",
        "write an instance and a run's solution for MATLAB and NumPy",
        "visweep export jobs/quickstart.yaml --to exported");
  }

  @Override
  public int run(Console console) throws IOException {
    Job job = readJob(console);
    MemoryEstimate.of(job).requireWithinHeap();
    LocalSolver solver = new LocalSolver(job, 1, 1, () -> true);
    RunSpec run = runId == null ? solver.first() : solver.find(runId);
    SeededInstance drawn = job.drawChecked(run.problem(), run.seed());
    Path target = emptyFolder();
    List<Result> results = new ArrayList<>();
    solver.solve(run, results::add);
    Result result = results.get(0);
    ProblemSpec problem = result.problem();
    SeededInstance seeded =
        run.problem().isSearched() ? job.drawChecked(problem, run.seed()) : drawn;

    Map<String, Matrix> matrices = new TreeMap<>(problem.data(run.seed(), seeded));
    DenseVector x = result.outcome().x();
    matrices.putAll(x == null ? Map.of() : problem.meaning(x));
    if (seeded.knows("L")) {
      matrices.put("L", new DenseMatrix(1, 1, new double[] {seeded.values().number("L")}));
    }
    List<String> files = MatrixExport.write(matrices, target);
    try (Writer out = Files.newBufferedWriter(target.resolve("run.json"))) {
      new JsonLines(out).write(RunRow.of(result, solver.recording()));
    }
    console.tell("Wrote to %s: %s, run.json".formatted(target, String.join(", ", files)));
    console.tell(
        "The run %s (%s, seed %s) ended %s."
            .formatted(
                run.id(), run.configuration().label(), run.seed(), result.outcome().status()));
    return result.outcome().status() == Status.ERROR ? FAILED : DONE;
  }

  private Path emptyFolder() {
    Path target = Path.of(folder);
    target.toFile().mkdirs();
    String[] present = target.toFile().list();
    if (present == null || !Files.isWritable(target)) {
      throw new InputException("--to " + folder + ": no folder can be written there; name another");
    }
    if (present.length > 0) {
      throw new InputException(
          "--to "
              + folder
              + ": the folder is not empty, and nothing is overwritten; name a new one");
    }
    return target;
  }
}
