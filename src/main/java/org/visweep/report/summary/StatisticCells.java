package org.visweep.report.summary;

import java.util.List;
import java.util.Optional;
import org.visweep.report.statistics.Interval;
import org.visweep.report.statistics.Sample;
import org.visweep.report.table.Numbers;
import org.visweep.report.table.TableCell;

/** Prints a statistic with its spread. */
public final class StatisticCells {
  private StatisticCells() {}

  /** A row of a figure's CSV file: the curve, the abscissa, the median and the quartiles. */
  public static List<String> row(String curve, String x, Sample sample) {
    Interval quartiles = sample.quartiles();
    return List.of(
        curve,
        x,
        Numbers.exact(sample.median()),
        Numbers.exact(quartiles.low()),
        Numbers.exact(quartiles.high()));
  }

  /** A ratio is infinite without a failure where the leader's cost is 0. */
  static TableCell ratio(double median, Optional<Interval> interval, boolean failed) {
    return of(
        new Measure("ratio", null, true),
        median,
        interval,
        3,
        failed && median == Double.POSITIVE_INFINITY);
  }

  public static TableCell of(Measure value, double center, Optional<Interval> spread, int digits) {
    return of(value, center, spread, digits, Double.compare(center, value.breakdown()) == 0);
  }

  /** Such as {@code 12 ± 3}; a {@code deviation} that is NaN is left out. */
  public static TableCell withDeviation(
      Measure value, double center, double deviation, int digits) {
    TableCell plain = of(value, center, Optional.empty(), digits);
    return Double.isNaN(deviation)
        ? plain
        : TableCell.of(
            plain.text() + " ± " + value.text(deviation, digits),
            Numbers.exact(center),
            Numbers.exact(deviation));
  }

  private static TableCell of(
      Measure value, double center, Optional<Interval> spread, int digits, boolean failed) {
    String text = failed ? "failed" : value.text(center, digits);
    if (spread.isEmpty()) {
      return TableCell.of(text, Numbers.exact(center));
    }
    double low = spread.get().low();
    double high = spread.get().high();
    String brackets = " [" + value.text(low, digits) + ", " + value.text(high, digits) + "]";
    return TableCell.of(
        failed || low == high ? text : text + brackets,
        Numbers.exact(center),
        Numbers.exact(low),
        Numbers.exact(high));
  }
}
