package org.visweep.report.statistics;

import java.util.Optional;

/**
 * The median over seeds of one method's cost divided by another's.
 *
 * @param sample the ratio on each seed that both were run on
 */
public record Ratio(Sample sample) {
  /** The median of the ratios. */
  public double median() {
    return sample.median();
  }

  /**
   * The 95% interval, where the divisor was picked as the cheapest of this many {@code methods}. Of
   * their m (m - 1) / 2 pairs the data pick m - 1, so each end may miss in 5% / m of jobs
   * (Benjamini and Yekutieli's false coverage rate). For two methods that is the plain interval.
   */
  public Optional<Interval> interval(int methods) {
    return sample.medianInterval(among(methods));
  }

  /** The test behind that interval. */
  public static SignTest among(int methods) {
    return new SignTest(Math.max(2, methods));
  }

  /** Whether the first method costs more than {@code factor} times the other, beyond chance. */
  public boolean surelyAbove(double factor, SignTest test) {
    return sample.medianInterval(test).filter(interval -> interval.low() > factor).isPresent();
  }
}
