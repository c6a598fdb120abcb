package org.visweep.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.runtime.Breakdown;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.ProductRequest;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.Deadline;
import org.visweep.method.MethodOnInstance;
import org.visweep.method.Stepper;
import org.visweep.problem.Operator;

/**
 * The loop of one run: iterate, measure, record, and stop. It can pause for {@code F} or a product.
 */
public final class Run {
  /** An iterate with an entry beyond this has diverged. */
  public static final double BOUND = 1e100;

  private static final String IDLE =
      "the method has spent none of its budget in 100,000 iterations";

  private final MethodOnInstance method;
  private final Stop stop;
  private final Recording recording;
  private final Oracle oracle;
  private final Stepper stepper;
  private final IterateMeter meter;
  private final StopTest test;
  private final RunMetrics metrics;
  private final double operatorWork;
  private final Stopwatch stopwatch;
  private final List<TracePoint> trace = new ArrayList<>();
  private @Nullable Oracle watchOracle;
  private @Nullable Outcome outcome;

  /** Completed iterations; the setup counts as iteration 0. */
  private long iteration = -1;

  private long nextTraced;

  /** The next iteration at which a run under a budget must have spent some of it. */
  private long nextAudit;

  private double epochsAtAudit = -1;
  private boolean isMeasuring;
  private double residual;

  private @Nullable String watchFailure;

  /** A run of the {@code stepper}, which uses the {@code oracle}, before its setup. */
  public Run(
      MethodOnInstance method,
      Operator operator,
      Oracle oracle,
      Stepper stepper,
      Stop stop,
      Recording recording) {
    this.method = method;
    this.stop = stop;
    this.recording = recording;
    this.oracle = oracle;
    this.stepper = stepper;
    meter = new IterateMeter(method.seeded(), operator);
    test = new StopTest(method.seeded(), operator, stop, meter);
    metrics = new RunMetrics(method.seeded(), stop, meter::newOracle);
    operatorWork = method.checked().doesOwnWork() ? method.seeded().operatorWork() : Double.NaN;
    stopwatch = new Stopwatch(stop.maxSeconds());
    nextTraced = recording.every() == Recording.NONE ? Long.MAX_VALUE : 0;
    nextAudit = stop.hasOnlyBudget() ? 0 : Long.MAX_VALUE;
  }

  /** Goes on until the run has ended, and returns true; or until it waits for {@link #awaited}. */
  boolean advance() {
    stopwatch.start();
    try {
      while (outcome == null && iterate() && measure()) {
        isMeasuring = false;
      }
    } catch (RuntimeException | Error e) {
      breakOff(e);
    } finally {
      stopwatch.stop();
    }
    return outcome != null;
  }

  /**
   * Measures the iterate of an {@code iteration} that the caller has taken the method to, and
   * returns whether the run has ended. The caller may leave out iterations before {@link #nextStop}
   * that are sure not to end the run.
   */
  public boolean catchUp(long iteration) {
    this.iteration = iteration - 1;
    try {
      isMeasuring = !(iterate() && measure());
    } catch (RuntimeException | Error e) {
      breakOff(e);
    }
    return outcome != null;
  }

  /** The next iteration that is traced, or at which a limit must be tested. */
  public long nextStop() {
    return Math.min(Math.min(nextTraced, nextAudit), stop.maxIterations());
  }

  /** All its work so far, in evaluations of {@code F}. */
  public double epochs() {
    double products = stepper.products();
    return oracle.epochs() + stepper.charged() + (products == 0 ? 0 : products / operatorWork);
  }

  /** The relative residual above which its relative rule is not met. */
  public double threshold() {
    return test.threshold();
  }

  /** Whether the time that it has been charged is past its limit. */
  public boolean isOvertime() {
    return stopwatch.hasBankedTooMuch();
  }

  VectorBuffer awaited() {
    return oracle.awaited();
  }

  /** The product that it waits for in place of {@code F}, if that is open. */
  ProductRequest request() {
    return stepper.request();
  }

  /** Adds the run's share of the time of joint work. */
  public void charge(long nanos) {
    stopwatch.add(nanos);
  }

  /** Ends the run, because {@code F} threw at the point that it waits for. */
  void fail(Throwable fault) {
    stopwatch.start();
    try {
      breakOff(
          fault instanceof Deadline.Passed ? Status.TIMEOUT : Status.ERROR, Faults.describe(fault));
    } finally {
      stopwatch.stop();
    }
  }

  /** How it has ended. */
  public Outcome outcome() {
    return Objects.requireNonNull(outcome);
  }

  private boolean iterate() {
    if (!isMeasuring && stepper.resume()) {
      iteration++;
      isMeasuring = true;
    }
    return isMeasuring;
  }

  private boolean measure() {
    VectorBuffer x = stepper.newest();
    test.moveOn();
    metrics.moveOn();
    VectorBuffer iterate = stepper.iterate();
    if (IterateMeter.hasDiverged(x.values())
        || (!iterate.equals(x) && IterateMeter.hasDiverged(iterate.values()))) {
      finish(Status.DIVERGED, "the iterate is not finite, or beyond 1e100", x);
      return true;
    }
    boolean isTraced = iteration == nextTraced;
    boolean needsResidual = isTraced || stop.testsPlainResidual();
    // The last residual needs F too, which is cheaper while other runs wait for it.
    boolean needsImage =
        needsResidual || stop.isRelative() || (oracle.waits() && iteration >= stop.maxIterations());
    if (needsImage && !oracle.peek(x)) {
      return false;
    }
    residual = needsResidual ? meter.residual(x) : Double.NaN;
    if (test.isMet(x, progress(x))) {
      finish(Status.CONVERGED, null, x);
    } else if (stop.hasBudget() && epochs() >= stop.maxEvaluations()) {
      finish(Status.MAX_EVALUATIONS, null, x);
    } else if (iteration >= stop.maxIterations()) {
      finish(Status.MAX_ITERATIONS, null, x);
    } else if (iteration == nextAudit && !hasSpentSinceAudit()) {
      finish(Status.MAX_ITERATIONS, IDLE, x);
    } else if (stop.cap() != null && stop.cap().isReached(iteration, epochs(), oracle)) {
      finish(Status.CAPPED, null, x);
    } else if (stopwatch.isPastLimit()) {
      finish(Status.TIMEOUT, null, x);
    } else if (isTraced) {
      residual = test.shownResidual(x, residual);
      trace.add(point(x, metrics.traced(x)));
      nextTraced = recording.after(iteration);
    }
    return true;
  }

  private boolean hasSpentSinceAudit() {
    double before = epochsAtAudit;
    epochsAtAudit = epochs();
    nextAudit += Stop.DEFAULT.maxIterations();
    return epochsAtAudit > before;
  }

  /** What the stop rule holds against the tolerance, or NaN where it has nothing. */
  private double progress(VectorBuffer x) {
    return switch (stop.rule()) {
      case RESIDUAL -> residual;
      case DISTANCE -> meter.distance(x.values());
      case CHANGE -> change(x);
      case GAP -> hasIterated() ? stepper.measuredGap() : Double.NaN;
      case METRIC -> metrics.value(stop.metric(), x);
      case NONE -> Double.NaN;
    };
  }

  /** Whether the method's variables are those of a completed iteration. */
  private boolean hasIterated() {
    return iteration > 0 && isMeasuring;
  }

  private double change(VectorBuffer x) {
    return hasIterated() ? meter.between(x.values(), stepper.older().values()) : Double.NaN;
  }

  private TracePoint point(VectorBuffer x, Map<String, Double> tracedMetrics) {
    return new TracePoint(
        Math.max(iteration, 0),
        oracle.evaluations(),
        epochs(),
        oracle.projections(),
        stopwatch.seconds(),
        residual,
        meter.distance(x.values()),
        change(x),
        hasIterated() ? stepper.gap() : Double.NaN,
        hasIterated() ? stepper.step() : Double.NaN,
        recording.iterates() == Recording.Iterates.TRACE ? x.vector().copy() : null,
        hasIterated() ? watch() : Map.of(),
        tracedMetrics);
  }

  private Map<String, double[]> watch() {
    if (method.checked().watched().isEmpty()) {
      return Map.of();
    }
    if (watchOracle == null) {
      watchOracle = meter.newOracle();
    }
    return method.watch(iteration, stepper, watchOracle, this::noteWatchFailure);
  }

  /** A watch that has no value, as where F is NaN, is null; one that is wrong is also told of. */
  private void noteWatchFailure(String name, RuntimeException fault) {
    if (!(fault instanceof Breakdown)) {
      String cause = Faults.describe(fault);
      if (watchFailure == null) {
        watchFailure =
            "the watch '%s' failed at iteration %s: %s".formatted(name, iteration, cause);
      }
    }
  }

  private void breakOff(Throwable fault) {
    if (fault instanceof Deadline.Passed) {
      Faults.stopIfInterrupted();
      stopwatch.stop();
      stopwatch.start();
      breakOff(Status.TIMEOUT, fault.getMessage());
    } else if (fault instanceof Breakdown breakdown) {
      boolean diverged = breakdown.reason() == Breakdown.Cause.NOT_FINITE;
      breakOff(diverged ? Status.DIVERGED : Status.SEARCH_FAILED, fault.getMessage());
    } else {
      breakOff(Status.ERROR, Faults.describe(fault));
    }
  }

  /** Ends the run at the last iterate that it completed. */
  private void breakOff(Status status, @Nullable String message) {
    VectorBuffer x = isMeasuring ? stepper.newest() : stepper.older();
    isMeasuring = false;
    test.moveOn();
    metrics.moveOn();
    try {
      finish(status, message, x);
    } catch (RuntimeException | Error e) {
      residual = Double.NaN;
      conclude(status, message == null ? Faults.describe(e) : message, x, Map.of(), Map.of());
    }
  }

  private void finish(Status status, @Nullable String message, VectorBuffer x) {
    boolean isMeasured = isMeasuring && stop.testsPlainResidual() && status != Status.DIVERGED;
    residual = isMeasured ? residual : meter.lastResidual(x);
    residual = test.shownResidual(x, residual);
    boolean hasMetrics = status != Status.DIVERGED;
    conclude(
        status,
        message == null && status != Status.CONVERGED ? test.remark() : message,
        x,
        hasMetrics ? metrics.traced(x) : Map.of(),
        hasMetrics ? metrics.atEnd(x) : Map.of());
  }

  private void conclude(
      Status status,
      @Nullable String message,
      VectorBuffer x,
      Map<String, Double> tracedMetrics,
      Map<String, Double> lastMetrics) {
    long completed = Math.max(iteration, 0);
    boolean isTraced = !trace.isEmpty() && trace.get(trace.size() - 1).iteration() == completed;
    if (recording.every() != Recording.NONE && !isTraced) {
      trace.add(point(x, tracedMetrics));
    }
    outcome =
        new Outcome(
            status,
            message == null ? watchFailure : message,
            completed,
            oracle.evaluations(),
            epochs(),
            oracle.projections(),
            stopwatch.seconds(),
            residual,
            meter.distance(x.values()),
            lastMetrics,
            x.vector(),
            trace);
  }
}
