package org.visweep.report.statistics;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.distribution.continuous.TDistribution;
import org.visweep.linalg.VectorMath;

/** One value for each of at least one seed. NaN counts as a failure, that is, as infinity. */
public final class Sample {
  private final double[] sorted;
  private final boolean repeated;

  private Sample(double[] sorted, boolean repeated) {
    this.sorted = sorted;
    this.repeated = repeated;
  }

  /** The sample of {@code values}, whose order does not matter. */
  public static Sample of(double... values) {
    return of(values, false);
  }

  /** Values that are {@code repeated} measures of one run are one sample, and have no interval. */
  static Sample of(double[] values, boolean repeated) {
    double[] sorted = new double[values.length];
    Arrays.setAll(sorted, i -> Double.isNaN(values[i]) ? Double.POSITIVE_INFINITY : values[i]);
    Arrays.sort(sorted);
    return new Sample(sorted, repeated);
  }

  /**
   * Values of which it is unknown whether more or less is better, so that either infinity could
   * flatter them. A NaN is left out; if half or more are, every statistic is NaN.
   */
  public static Sample unranked(double[] values, boolean repeated) {
    double[] sound = Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    return new Sample(
        2 * sound.length > values.length ? sound : new double[] {Double.NaN}, repeated);
  }

  /** The mean, summed in ascending order. */
  public double mean() {
    return Arrays.stream(sorted).reduce(0, Double::sum) / sorted.length;
  }

  /** With n - 1 as its divisor; NaN for one seed, or if a value is infinite. */
  public double standardDeviation() {
    if (!VectorMath.isFinite(sorted)) {
      return Double.NaN;
    }
    double mean = Arrays.stream(sorted).average().orElseThrow();
    // Squares of tiny residuals would underflow.
    double spread = Arrays.stream(sorted).map(value -> value - mean).reduce(0, Math::hypot);
    return (sorted[0] == max() ? 0 : spread) / Math.sqrt(sorted.length - 1.0);
  }

  public double max() {
    return sorted[sorted.length - 1];
  }

  /** Whether all seeds gave the same run. */
  public boolean repeated() {
    return repeated;
  }

  /** The number of seeds. */
  public int size() {
    return sorted.length;
  }

  /** The number of infinite values. */
  public int failures() {
    return (int) Arrays.stream(sorted).filter(value -> value == Double.POSITIVE_INFINITY).count();
  }

  /** Infinite if half of the seeds or more failed. */
  public double median() {
    return quantile(0.5);
  }

  /** The first and third quartile. */
  public Interval quartiles() {
    return new Interval(quantile(0.25), quantile(0.75));
  }

  /**
   * Interpolates between order statistics, as Spark and NumPy do, but avoids infinity minus
   * infinity.
   */
  private double quantile(double share) {
    double position = share * (sorted.length - 1);
    double below = sorted[(int) Math.floor(position)];
    double above = sorted[(int) Math.ceil(position)];
    double weight = position - Math.floor(position);
    return below == above ? below : (1 - weight) * below + weight * above;
  }

  /** The exact 95% interval of the median; none for fewer than six seeds. */
  public Optional<Interval> medianInterval() {
    return medianInterval(SignTest.TWO_SIDED);
  }

  /** The medians that {@code test} rejects on neither side; none if it cannot reject any. */
  Optional<Interval> medianInterval(SignTest test) {
    int rank = repeated ? 0 : test.rank(sorted.length);
    return rank == 0
        ? Optional.empty()
        : Optional.of(new Interval(sorted[rank - 1], sorted[sorted.length - rank]));
  }

  /**
   * Student's 95% interval of the mean, which is exact for normal values only. There is none where
   * the median has none, or a value is infinite.
   */
  public Optional<Interval> meanInterval() {
    if (medianInterval().isEmpty() || !VectorMath.isFinite(sorted)) {
      return Optional.empty();
    }
    double mean = Arrays.stream(sorted).average().orElseThrow();
    double reach =
        new TDistribution(sorted.length - 1).inverseCumulativeProbability(1 - SignTest.RISK / 2)
            * standardDeviation()
            / Math.sqrt(sorted.length);
    return Optional.of(new Interval(mean - reach, mean + reach));
  }
}
