package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.report.figure.Plot.Look;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.figure.Plot.Series;

/**
 * Arrows of {@code F} on a grid over a window.
 *
 * @param isSwapped whether the second entry runs across, and the first up
 */
record FieldArrows(PlaneWindow window, boolean isSwapped) {
  private static final int ACROSS = 14;

  /** The length of the longest arrow, as a share of the grid's spacing. */
  private static final double LENGTH = 0.8;

  private static final double BARB_ANGLE = 0.45;
  private static final double BARB_SHARE = 0.35;

  /** Where {@code F} is wanted. */
  List<DenseVector> points() {
    return IntStream.range(0, ACROSS * ACROSS)
        .mapToObj(k -> onGrid(k, 0, 0))
        .map(
            p ->
                new DenseVector(
                    isSwapped ? new double[] {p.y(), p.x()} : new double[] {p.x(), p.y()}))
        .toList();
  }

  /** The arrows of {@code images}, which has a column for each of the {@link #points}. */
  Series series(Matrix images) {
    double[] across = inSpacings(images, isSwapped ? 1 : 0, window.x());
    double[] up = inSpacings(images, isSwapped ? 0 : 1, window.y());
    double[] norms =
        IntStream.range(0, up.length).mapToDouble(k -> Math.hypot(across[k], up[k])).toArray();
    double greatest = DoubleStream.of(norms).filter(Double::isFinite).max().orElse(0);
    List<Point> strokes = new ArrayList<>();
    for (int k = 0; k < norms.length; k++) {
      if (norms[k] > 0 && Double.isFinite(norms[k])) {
        strokes.addAll(
            arrow(k, Math.atan2(up[k], across[k]), LENGTH * Math.sqrt(norms[k] / greatest)));
      }
    }
    return new Series("F", "", Look.GUIDE, Palette.BACKDROP, 0, strokes);
  }

  private static double[] inSpacings(Matrix images, int row, PlotAxis axis) {
    return IntStream.range(0, images.numCols())
        .mapToDouble(k -> images.apply(row, k) / spacing(axis))
        .toArray();
  }

  private List<Point> arrow(int k, double angle, double length) {
    double dx = length / 2 * Math.cos(angle);
    double dy = length / 2 * Math.sin(angle);
    double barb = BARB_SHARE * length;
    DoubleFunction<Point> barbEnd =
        turn -> onGrid(k, dx - barb * Math.cos(angle + turn), dy - barb * Math.sin(angle + turn));
    Point tip = onGrid(k, dx, dy);
    return List.of(
        onGrid(k, -dx, -dy),
        tip,
        Point.BREAK,
        barbEnd.apply(BARB_ANGLE),
        tip,
        barbEnd.apply(-BARB_ANGLE),
        Point.BREAK);
  }

  /** The point {@code k} of the grid, moved by this many spacings. */
  private Point onGrid(int k, double dx, double dy) {
    int row = k / ACROSS;
    return new Point(
        window.x().min() + (k % ACROSS + 0.5 + dx) * spacing(window.x()),
        window.y().min() + (row + 0.5 + dy) * spacing(window.y()),
        "");
  }

  private static double spacing(PlotAxis axis) {
    return (axis.max() - axis.min()) / ACROSS;
  }
}
