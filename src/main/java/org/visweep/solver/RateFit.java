package org.visweep.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.runtime.Oracle;
import org.visweep.linalg.VectorMath;

/**
 * The factor by which an iteration shrinks a run's residual: the slope of its logarithm, by least
 * squares on a few samples from the run's last part.
 *
 * <p>If the stop rule tests a residual, each sample is the largest one since the sample before. The
 * fit then follows the envelope, and a cycle has the rate 1 however its residual swings.
 */
final class RateFit {
  /** The first iteration that is sampled after the start. */
  private static final long FIRST = 16;

  /** A sample costs as much as several small iterations, so they lie further apart up to here. */
  private static final long EARLY = 128;

  /** A residual below this share of the iterate's size is mostly rounding. */
  private static final double FLOOR = 1000 * Rounding.EPSILON;

  /** With fewer samples, the envelope says too little about the run's end. */
  private static final int FEWEST_PEAKS = 4;

  private final PreparedInstance instance;
  private final IterateEvaluator evaluator;
  private final IterationMonitor monitor;
  private final Lane lane;
  private final boolean hasPeaks;
  private final boolean isFixed;
  private final long horizon;

  /** Pairs of an iteration and its residual. */
  private double[] samples = new double[16];

  private int count;
  private long next;
  private @Nullable Oracle oracle;

  RateFit(
      PreparedInstance instance,
      Stop stop,
      IterateEvaluator evaluator,
      IterationMonitor monitor,
      Lane lane) {
    this.instance = instance;
    this.evaluator = evaluator;
    this.monitor = monitor;
    this.lane = lane;
    hasPeaks = stop.rule().tracksPeaks();
    isFixed = stop.rule() == Stop.Rule.NONE;
    horizon = stop.maxIterations();
    lane.set(monitor.peak, -1);
  }

  /** The next iteration to be sampled. */
  long next() {
    return next;
  }

  /** Takes the sample of that iteration. */
  void sample() {
    if (hasPeaks) {
      addPeak();
    } else {
      if (oracle == null) {
        oracle = instance.newUserOracle();
      }
      add((double) next, evaluator.residual(lane.newest(), oracle));
    }
    next = count == 0 && next == 0 ? 1 : Math.max(FIRST, after(next));
    // A short last stretch might miss the top of a swing.
    next = next > horizon - horizon / 6 ? Long.MAX_VALUE : next;
  }

  /** A run without a stop rule needs early samples only if it diverges, or reaches rounding. */
  private long after(long iteration) {
    if (isFixed && iteration < horizon / 8) {
      return 4 * iteration;
    }
    return iteration + (iteration < EARLY ? iteration : iteration / 2);
  }

  private void addPeak() {
    add(lane.number(monitor.peakIteration), lane.number(monitor.peak));
    lane.set(monitor.peak, -1);
  }

  private void add(double iteration, double residual) {
    boolean isNew = count == 0 ? residual > 0 : iteration > iteration(count - 1);
    if (isNew && residual >= 0 && Double.isFinite(residual)) {
      samples = 2 * count == samples.length ? Arrays.copyOf(samples, 4 * count) : samples;
      samples[2 * count] = iteration;
      samples[2 * count + 1] = residual;
      count++;
    }
  }

  /**
   * The rate of a run that ends so, at {@code x} with this {@code residual}; NaN without two
   * samples.
   */
  double atEnd(Status status, long iteration, double[] x, double residual) {
    if (!hasPeaks) {
      add((double) iteration, residual);
    } else if (status == Status.DIVERGED || (status.isLimit() && count >= FEWEST_PEAKS)) {
      addPeak();
    } else {
      add((double) iteration, lane.number(monitor.level));
    }
    double floor = status == Status.DIVERGED ? 0 : FLOOR * VectorMath.norm(x);
    int last = count - 1;
    while (status != Status.CONVERGED && last > 1 && residual(last) <= floor) {
      last--;
    }
    int first = last - 1;
    while (first > 0 && iteration(first) > iteration(last) / 2) {
      first--;
    }
    return first < 0 ? Double.NaN : fit(first, last);
  }

  private double fit(int first, int last) {
    if (residual(last) == 0) {
      return 0;
    }
    double mean = 0;
    for (int k = first; k <= last; k++) {
      mean += iteration(k) / (last - first + 1);
    }
    double covariance = 0;
    double variance = 0;
    for (int k = first; k <= last; k++) {
      double away = iteration(k) - mean;
      covariance += k == last ? 0 : away * StrictMath.log(residual(k) / residual(last));
      variance += away * away;
    }
    double rate = StrictMath.exp(covariance / variance);
    return Double.isFinite(rate) ? rate : Double.NaN;
  }

  private double iteration(int sample) {
    return samples[2 * sample];
  }

  private double residual(int sample) {
    return samples[2 * sample + 1];
  }
}
