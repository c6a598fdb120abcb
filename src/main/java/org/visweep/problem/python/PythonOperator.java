package org.visweep.problem.python;

import java.util.function.DoubleSupplier;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.input.PythonFiles;
import org.visweep.linalg.Deadline;
import org.visweep.problem.Operator;

/**
 * An operator that the calling thread's {@link PythonWorker} computes.
 *
 * @param function its module and name, such as {@code model.F}
 * @param isBatched whether it takes a matrix, with a column for each point
 * @param maxSeconds the limit on one call, which also holds outside a run
 */
public record PythonOperator(
    PythonFiles files, String function, boolean isBatched, DoubleSupplier maxSeconds)
    implements Operator {
  /** Importing a large library from a shared disk can take longer than any run may. */
  private static final double START_SECONDS = 120;

  @Override
  public void apply(DenseVector point, DenseVector result) {
    applyAll(new DenseVector[] {point}, new DenseVector[] {result}, 1);
  }

  @Override
  public boolean gainsFromBlocks() {
    return isBatched;
  }

  @Override
  public void applyAll(DenseVector[] points, DenseVector[] results, int count) {
    double seconds = Math.min(maxSeconds.getAsDouble(), Deadline.secondsLeft());
    worker().apply(function, isBatched, points, results, count, seconds);
  }

  /** Starts the thread's worker now, so that no run's clock counts that. */
  @Override
  public Operator forThread() {
    worker();
    return this;
  }

  private PythonWorker worker() {
    PythonWorker worker = PythonWorkers.ofThread(files);
    if (!worker.knows(function)) {
      worker.load(function, Math.max(START_SECONDS, maxSeconds.getAsDouble()));
    }
    return worker;
  }
}
