package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.visweep.job.output.AxisScales;
import org.visweep.report.figure.Plot.Point;

/** The part of the plane that a plot of paths shows. */
record PlaneWindow(PlotAxis x, PlotAxis y) {
  /** A diverging path is shown out to this many times the extent of the others. */
  private static final double NEAR = 1.5;

  /** If all paths diverge, they are shown out to this many times their first step. */
  private static final double FAR = 20;

  /** Extents that differ by more than this factor each get a scale of their own. */
  private static final double UNLIKE = 5;

  private static final double MARGIN = 1.12;

  /**
   * A window that contains the {@code paths}, but only the beginning of each whose index {@code
   * runsAway}.
   */
  static PlaneWindow around(
      List<List<Point>> paths,
      IntPredicate runsAway,
      String xTitle,
      String yTitle,
      AxisScales scales) {
    double usual =
        IntStream.range(0, paths.size())
            .filter(runsAway.negate())
            .mapToDouble(i -> reach(paths.get(i)))
            .max()
            .orElse(0);
    List<Point> held = new ArrayList<>();
    for (List<Point> path : paths) {
      double limit = usual > 0 ? NEAR * usual : FAR * firstStep(path);
      path.stream().takeWhile(point -> distance(path.get(0), point) <= limit).forEach(held::add);
    }
    double[] xs = held.stream().mapToDouble(Point::x).toArray();
    double[] ys = held.stream().mapToDouble(Point::y).toArray();
    if (scales.isLogX(false) || scales.isLogY(false)) {
      return new PlaneWindow(
          PlotAxis.of(xTitle, scales.isLogX(false), DoubleStream.of(xs)),
          PlotAxis.of(yTitle, scales.isLogY(false), DoubleStream.of(ys)));
    }
    return new PlaneWindow(axis(xTitle, xs, ys), axis(yTitle, ys, xs));
  }

  private static double reach(List<Point> path) {
    return path.stream().mapToDouble(point -> distance(path.get(0), point)).max().orElse(0);
  }

  static double firstStep(List<Point> path) {
    return path.stream()
        .mapToDouble(point -> distance(path.get(0), point))
        .filter(length -> length > 0)
        .findFirst()
        .orElse(0);
  }

  static double distance(Point from, Point to) {
    return Math.hypot(to.x() - from.x(), to.y() - from.y());
  }

  /**
   * Matches the length of the {@code other} axis if that wastes little space, so that a circle
   * stays round.
   */
  private static PlotAxis axis(String title, double[] own, double[] other) {
    double extent = extent(own);
    double length =
        MARGIN
            * (extent > 0 && extent(other) > UNLIKE * extent
                ? extent
                : Math.max(extent, extent(other)));
    double middle = DoubleStream.of(own).min().orElse(0) + extent / 2;
    return PlotAxis.linear(title, DoubleStream.of(middle - length / 2, middle + length / 2));
  }

  private static double extent(double[] values) {
    DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** The {@code path}, with a gap wherever it is outside the window. */
  List<Point> clip(List<Point> path) {
    List<Point> clipped = new ArrayList<>();
    for (int i = 0; i < path.size(); i++) {
      Point point = path.get(i);
      if (holds(point)) {
        clipped.add(point);
        continue;
      }
      if (i > 0 && holds(path.get(i - 1))) {
        clipped.addAll(List.of(crossing(path.get(i - 1), point), Point.BREAK));
      }
      if (i + 1 < path.size() && holds(path.get(i + 1))) {
        clipped.add(crossing(path.get(i + 1), point));
      }
    }
    return clipped;
  }

  private boolean holds(Point point) {
    return x.clamp(point.x()) == point.x() && y.clamp(point.y()) == point.y();
  }

  private Point crossing(Point inside, Point outside) {
    double share = Math.min(share(x, inside.x(), outside.x()), share(y, inside.y(), outside.y()));
    return new Point(
        inside.x() + share * (outside.x() - inside.x()),
        inside.y() + share * (outside.y() - inside.y()),
        "");
  }

  private static double share(PlotAxis axis, double from, double to) {
    return from == to ? 1 : (axis.clamp(to) - from) / (to - from);
  }
}
