package org.visweep.report.figure;

import java.util.List;
import org.visweep.job.output.AxisScales;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.figure.Plot.Series;

/** A plot whose axes hold all its points, and are linear unless the job says otherwise. */
final class ScaledPlot {
  private ScaledPlot() {}

  static Plot of(
      String title, String xTitle, String yTitle, List<Series> series, AxisScales scales) {
    List<Series> shown = series.stream().map(line -> placeable(line, scales)).toList();
    List<Point> points =
        shown.stream()
            .flatMap(line -> line.points().stream())
            .filter(point -> !Double.isNaN(point.y()))
            .toList();
    return new Plot(
        title,
        PlotAxis.of(xTitle, scales.isLogX(false), points.stream().mapToDouble(Point::x)),
        PlotAxis.of(yTitle, scales.isLogY(false), points.stream().mapToDouble(Point::y)),
        shown,
        List.of());
  }

  /** The {@code line}, with a gap wherever a logarithmic axis cannot show it. */
  static Series placeable(Series line, AxisScales scales) {
    return line.with(
        line.points().stream()
            .map(point -> hasPlace(point, scales) ? point : Point.BREAK)
            .toList());
  }

  /** A sentence, after a space, if {@link #placeable} drops a point of {@code series}. */
  static String note(List<Series> series, AxisScales scales) {
    return series.stream()
            .flatMap(line -> line.points().stream())
            .allMatch(point -> hasPlace(point, scales))
        ? ""
        : " A logarithmic axis has no place for values of 0 or less.";
  }

  private static boolean hasPlace(Point point, AxisScales scales) {
    return !(scales.isLogX(false) && point.x() <= 0) && !(scales.isLogY(false) && point.y() <= 0);
  }
}
