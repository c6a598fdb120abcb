package org.visweep.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.ProductRequest;
import org.visweep.linalg.Deadline;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.Operator;

/**
 * Solves runs on one thread. Consecutive runs on one large operator advance together, each in a
 * lane: all go on until they need {@code F} or a product with a large matrix, and one product with
 * a block then serves them all.
 */
public final class Engine {
  /** More runs than this make a product no faster for each. */
  public static final int MAX_LANES = 64;

  /** What the lanes may hold between them. */
  private static final long LANE_BYTES = 256L << 20;

  /** About how many vectors a method holds, with their images under F. */
  private static final int VECTORS_A_RUN = 24;

  private record Lane(Run run, Consumer<Outcome> receiver) {}

  private final Recording recording;
  private final int maxLanes;
  private final List<Lane> lanes = new ArrayList<>();
  private final DenseVector[] points = new DenseVector[MAX_LANES];
  private final DenseVector[] images = new DenseVector[MAX_LANES];
  private final Run[] evaluating = new Run[MAX_LANES];
  private final ProductRequest[] requests = new ProductRequest[MAX_LANES];
  private final ProductRequest.Server server = new ProductRequest.Server();
  private @Nullable Operator shared;

  /** The time limit of the runs that advance together. */
  private double maxSeconds;

  private Operator operator = (point, result) -> {};

  /** An engine that takes at most {@code maxLanes} runs forward together. */
  public Engine(Recording recording, int maxLanes) {
    this.recording = recording;
    this.maxLanes = recording.timing() == Recording.Timing.SOLO ? 1 : Math.min(maxLanes, MAX_LANES);
  }

  /** Roughly the memory of one run's vectors. */
  public static long vectorBytes(int dim) {
    return (long) VECTORS_A_RUN * Double.BYTES * dim;
  }

  /** Begins a run, and returns once another could begin. Outcomes may arrive in any order. */
  public void submit(MethodOnInstance method, Stop stop, Consumer<Outcome> receiver) {
    Operator next;
    try {
      next = method.seeded().instance().operator();
    } catch (RuntimeException | Error e) {
      receiver.accept(Outcome.of(e));
      return;
    }
    if (next != shared) {
      drain();
    }
    int room;
    Run run;
    try {
      // Finding the start and the units of an instance evaluates F.
      Deadline.set(System.nanoTime(), stop.maxSeconds() + Stopwatch.GRACE_SECONDS);
      operator = next == shared ? operator : next.forThread();
      shared = next;
      maxSeconds = stop.maxSeconds();
      room = room(method, stop);
      Oracle oracle = new Oracle(method.seeded().access(operator::apply), room > 1);
      run = new Run(method, operator, oracle, method.start(oracle), stop, recording);
    } catch (RuntimeException | Error e) {
      Deadline.clear();
      deliver(Outcome.of(e), receiver);
      return;
    }
    if (!run.advance()) {
      lanes.add(new Lane(run, receiver));
    } else if (recording.timing() == Recording.Timing.SOLO) {
      deliver(SoloTiming.of(method, operator, run.outcome()), receiver);
    } else {
      deliver(run.outcome(), receiver);
    }
    while (lanes.size() >= room) {
      serve();
    }
  }

  /** Whether runs are advancing together, so that one more would cost little. */
  public boolean hasWaitingRuns() {
    return !lanes.isEmpty();
  }

  /** Takes every run that has begun to its end. */
  public void drain() {
    while (!lanes.isEmpty()) {
      serve();
    }
  }

  private int room(MethodOnInstance method, Stop stop) {
    int dim = method.seeded().space().dim();
    long bytes =
        vectorBytes(dim)
            + recording.traceBytes(stop.horizon(), dim)
            + method.checked().bytes()
            + method.seeded().runBytes();
    return operator.gainsFromBlocks() || method.checked().gainsFromBlocks()
        ? (int) Math.max(1, Math.min(maxLanes, LANE_BYTES / bytes))
        : 1;
  }

  /**
   * Gives each lane the image or the product that it waits for, and takes it on to its next wait.
   */
  private void serve() {
    int count = lanes.size();
    int evaluations = 0;
    for (int k = 0; k < count; k++) {
      Run run = lanes.get(k).run();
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
    }
    Deadline.clear();
    long share = (System.nanoTime() - from) / count;
    int kept = 0;
    for (int k = 0; k < count; k++) {
      Lane lane = lanes.get(k);
      lane.run().charge(share);
      if (lane.run().advance()) {
        deliver(lane.run().outcome(), lane.receiver());
      } else {
        lanes.set(kept++, lane);
      }
    }
    while (lanes.size() > kept) {
      lanes.remove(lanes.size() - 1);
    }
  }

  /** An operator that has thrown may have left its scratch space in any state. */
  private void deliver(Outcome outcome, Consumer<Outcome> receiver) {
    if (outcome.status() == Status.ERROR || outcome.status() == Status.TIMEOUT) {
      shared = null;
    }
    receiver.accept(outcome);
  }

  /** Finds the runs at whose points the operator throws, so that the others go on. */
  private void serveSingly(int count) {
    for (int k = 0; k < count; k++) {
      try {
        Deadline.set(System.nanoTime(), maxSeconds + Stopwatch.GRACE_SECONDS);
        operator.apply(points[k], images[k]);
      } catch (RuntimeException | Error e) {
        evaluating[k].awaited().overwrite();
        evaluating[k].fail(e);
      }
    }
  }
}
