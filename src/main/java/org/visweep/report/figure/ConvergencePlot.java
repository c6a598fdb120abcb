package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.visweep.job.output.AxisScales;
import org.visweep.report.figure.Plot.Look;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.figure.Plot.Series;
import org.visweep.report.summary.Quantity;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.Numbers;

/**
 * Chooses the axes for curves of a {@code value} against a {@code cost}, and adds the lines of the
 * slopes and of the {@code tolerance}.
 */
record ConvergencePlot(Quantity cost, Quantity value, AxisScales scales, OptionalDouble tolerance) {
  private static final double HEADROOM = 1e4;
  private static final double MOST_LINEAR_SPAN = 10;

  /**
   * A curve that is this many times the median length is cut off, so that the others stay readable.
   */
  private static final double STRAGGLER = 2.2;

  /** {@code sound} holds the values of those {@code series} in which no run diverged or failed. */
  Plot of(String title, List<Series> series, List<Double> sound) {
    double[] ends = ends(series);
    double limit = ends.length < 3 ? Double.POSITIVE_INFINITY : STRAGGLER * ends[ends.length / 2];
    double last = DoubleStream.of(ends).filter(end -> end <= limit).max().orElse(0);
    boolean isLogX = scales.isLogX(ends.length > 0 && last > MOST_LINEAR_SPAN * ends[0]);
    List<Series> shown = new ArrayList<>(series);
    PlotAxis costs =
        PlotAxis.of(
            cost.name(),
            isLogX,
            points(series).mapToDouble(Point::x).filter(x -> isLogX || x <= last));
    PlotAxis values = valueAxis(series, sound);
    for (int i = 0; i < scales.slopes().size() && !series.isEmpty(); i++) {
      shown.add(reference(scales.slopes().get(i), i + 1, costs, values));
    }
    double level = tolerance.orElse(Double.NaN);
    if (!series.isEmpty() && level == values.clamp(level)) {
      List<Point> line =
          List.of(new Point(costs.min(), level, ""), new Point(costs.max(), level, ""));
      shown.add(new Series("tolerance", "", Look.GUIDE, Palette.GUIDE, 0, line));
    }
    return new Plot(title, costs, values, shown, List.of());
  }

  /** A diverging curve is cut off at the frame, so that it does not flatten the others. */
  private PlotAxis valueAxis(List<Series> series, List<Double> sound) {
    String name = (value.isNumber() ? "" : "norm of ") + DisplayNames.typeset(value.name());
    double[] starts = series.stream().mapToDouble(line -> line.points().get(0).y()).toArray();
    double[] all = points(series).mapToDouble(Point::y).filter(Double::isFinite).toArray();
    boolean isLog =
        scales.isLogY(
            !value.isMetric()
                || (DoubleStream.of(all).allMatch(y -> y >= 0)
                    && DoubleStream.of(all).anyMatch(y -> y > 0)));
    if (!sound.isEmpty() && (value.isMetric() || !isLog)) {
      return PlotAxis.of(
          name,
          isLog,
          Stream.of(
                  DoubleStream.of(starts),
                  sound.stream().mapToDouble(Double::doubleValue),
                  tolerance.stream())
              .flatMapToDouble(values -> values));
    }
    double ceiling =
        HEADROOM
            * DoubleStream.of(starts)
                .filter(start -> start > 0 && Double.isFinite(start))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    double top =
        series.stream()
            .filter(line -> line.look() == Look.LINE)
            .mapToDouble(line -> line.points().stream().mapToDouble(Point::y).max().orElse(0))
            .filter(peak -> peak <= ceiling)
            .max()
            .orElse(ceiling);
    double room = Math.max(top, DoubleStream.of(starts).filter(Double::isFinite).max().orElse(top));
    return PlotAxis.of(
        name,
        isLog,
        DoubleStream.concat(DoubleStream.of(all).map(y -> Math.min(y, room)), tolerance.stream()));
  }

  /** A line of {@code slope} from a left corner of the frame to where it leaves. */
  private static Series reference(double slope, int dashes, PlotAxis x, PlotAxis y) {
    double from = slope < 0 ? y.max() : y.min();
    double to = y.clamp(from * Math.pow(x.max() / x.min(), slope));
    List<Point> ends =
        List.of(
            new Point(x.min(), from, ""),
            new Point(x.min() * Math.pow(to / from, 1 / slope), to, ""));
    String number = Numbers.exact(Double.parseDouble(Numbers.rounded(slope, 3)));
    return new Series(
        "slope " + number.replace('-', '−'), "", Look.GUIDE, Palette.GUIDE, dashes, ends);
  }

  /** The lengths of the curves that have any, in rising order. */
  private static double[] ends(List<Series> series) {
    return series.stream()
        .filter(line -> line.look() == Look.LINE)
        .mapToDouble(line -> line.points().stream().mapToDouble(Point::x).max().orElse(0))
        .filter(end -> end > 0)
        .sorted()
        .toArray();
  }

  private static Stream<Point> points(List<Series> series) {
    return series.stream().flatMap(line -> line.points().stream());
  }
}
