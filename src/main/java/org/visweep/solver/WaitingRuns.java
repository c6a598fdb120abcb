package org.visweep.solver;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.runtime.ProductRequest;
import org.visweep.linalg.Deadline;
import org.visweep.problem.Operator;

/**
 * Single runs on one large operator that share their matrix products. Each continues until it needs
 * {@code F} or a product with a large matrix, and one matrix-matrix product then serves them all.
 * So a run in a line search never holds up the others.
 */
final class WaitingRuns {
  private final List<BatchLoop> runs = new ArrayList<>();
  private final DenseVector[] points = new DenseVector[Engine.MAX_LANES];
  private final DenseVector[] images = new DenseVector[Engine.MAX_LANES];
  private final BatchLoop[] evaluating = new BatchLoop[Engine.MAX_LANES];
  private final ProductRequest[] requests = new ProductRequest[Engine.MAX_LANES];
  private final ProductRequest.Server server = new ProductRequest.Server();
  private Operator operator = (point, result) -> {};
  private double maxSeconds;

  /** Adds a {@code run} that waits, and returns once fewer than {@code capacity} do. */
  void add(BatchLoop run, Operator shared, double limit, int capacity) {
    operator = shared;
    maxSeconds = limit;
    runs.add(run);
    while (runs.size() >= capacity) {
      serve();
    }
  }

  boolean isEmpty() {
    return runs.isEmpty();
  }

  /** Takes every run to its end. */
  void drain() {
    while (!isEmpty()) {
      serve();
    }
  }

  /**
   * Gives each run the image or the product that it waits for, and takes it on to its next wait.
   */
  private void serve() {
    int count = runs.size();
    int evaluations = 0;
    for (int k = 0; k < count; k++) {
      BatchLoop run = runs.get(k);
      requests[k] = run.request();
      if (!requests[k].isOpen()) {
        evaluating[evaluations] = run;
        points[evaluations] = run.awaited().vector();
        images[evaluations++] = run.awaited().fillImage();
      }
    }
    long from = System.nanoTime();
    server.serve(requests, count);
    Deadline.set(from, count * maxSeconds + Stopwatch.GRACE_SECONDS);
    try {
      if (evaluations > 0) {
        operator.applyAll(points, images, evaluations);
      }
    } catch (RuntimeException | Error e) {
      serveSingly(evaluations);
      // The time that one run's fault has taken is not charged to the others.
      from = System.nanoTime();
    }
    Deadline.clear();
    long share = (System.nanoTime() - from) / count;
    int kept = 0;
    for (int k = 0; k < count; k++) {
      BatchLoop run = runs.get(k);
      run.charge(share);
      if (!run.isEmpty() && !run.advance()) {
        runs.set(kept++, run);
      }
    }
    while (runs.size() > kept) {
      runs.remove(runs.size() - 1);
    }
  }

  /** Finds the runs at whose points the operator throws, so that the others go on. */
  private void serveSingly(int count) {
    for (int k = 0; k < count; k++) {
      try {
        Deadline.set(System.nanoTime(), maxSeconds + Stopwatch.GRACE_SECONDS);
        evaluating[k].charge(0);
        operator.apply(points[k], images[k]);
      } catch (RuntimeException | Error e) {
        evaluating[k].awaited().overwrite();
        evaluating[k].fail(e);
      }
    }
  }
}
