package org.visweep.report.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.visweep.job.output.FigureStyle.LegendPlace;
import org.visweep.report.figure.Palette;
import org.visweep.report.figure.Plot;
import org.visweep.report.figure.Plot.Look;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.figure.Plot.Series;
import org.visweep.report.figure.PlotAxis.Tick;

/** Paints a plot whose points all lie within its frame. */
final class PlotPainter {
  private static final Color GRID = new Color(0, 0, 0, 22);
  private static final Color VEIL = new Color(255, 255, 255, 220);
  private static final int MOST_HINTS = 600;

  private final PlotLayout layout;
  private final Canvas canvas;
  private final Plot plot;
  private final Rectangle2D frame;
  private final double em;
  private final BasicStroke hairline;

  PlotPainter(PlotLayout layout, Canvas canvas) {
    this.layout = layout;
    this.canvas = canvas;
    plot = layout.plot;
    frame = layout.frame;
    em = layout.fontSize;
    hairline = new BasicStroke((float) (0.6 * layout.scale()));
  }

  void paint() {
    paintAxes();
    plot.series().forEach(this::paintSeries);
    layout.labels().forEach(this::paintLabel);
    canvas.draw(frame, Color.BLACK, hairline, "");
    paintLegend();
    addHints();
  }

  private void paintAxes() {
    double left = frame.getX();
    double bottom = frame.getMaxY();
    Path2D marks = new Path2D.Double();
    Path2D grid = new Path2D.Double();
    for (Tick tick : plot.x().ticks()) {
      double x = layout.across(tick.value());
      marks.append(new Line2D.Double(x, bottom, x, bottom + length(tick)), false);
    }
    for (Tick tick : plot.y().ticks()) {
      double y = layout.down(tick.value());
      marks.append(new Line2D.Double(left, y, left - length(tick), y), false);
    }
    for (Tick tick : layout.xTicks()) {
      double x = layout.across(tick.value());
      grid.append(new Line2D.Double(x, bottom, x, frame.getY()), false);
      canvas.write(tick.label(), em, x, bottom + 1.45 * em, 0.5, Color.BLACK);
    }
    for (Tick tick : layout.yTicks()) {
      double y = layout.down(tick.value());
      grid.append(new Line2D.Double(left, y, frame.getMaxX(), y), false);
      canvas.write(tick.label(), em, left - 0.6 * em, y + 0.35 * em, 1, Color.BLACK);
    }
    if (!plot.has(Look.CELLS)) {
      canvas.draw(grid, GRID, hairline, "");
    }
    canvas.draw(marks, Color.BLACK, hairline, "");
    canvas.write(layout.title(), em, frame.getCenterX(), frame.getY() - 0.9 * em, 0.5, Color.BLACK);
    canvas.write(layout.xLabel(), em, frame.getCenterX(), bottom + 2.85 * em, 0.5, Color.BLACK);
    canvas.writeUpwards(layout.yLabel(), em, 1.25 * em, frame.getCenterY());
  }

  private double length(Tick tick) {
    return (tick.text().isEmpty() ? 0.18 : 0.36) * em;
  }

  private void paintSeries(Series series) {
    Path2D path = new Path2D.Double();
    Point last = Point.BREAK;
    for (Point point : series.points()) {
      if (!point.isBreak()) {
        double x = layout.across(point.x());
        if (series.look() == Look.STEPS && !last.isBreak()) {
          path.lineTo(x, layout.down(last.y()));
        }
        Canvas.extend(path, last.isBreak(), x, layout.down(point.y()));
      }
      last = point;
    }
    paint(
        series,
        path,
        plot.marks(series).stream()
            .map(series.points()::get)
            .<Point2D>map(at -> new Point2D.Double(layout.across(at.x()), layout.down(at.y())))
            .toList());
  }

  private void paint(Series series, Path2D path, List<Point2D> marks) {
    Color color = series.color();
    if (series.look().isArea()) {
      int alpha = (int) (255 * (series.look() == Look.BAND ? Palette.BAND_OPACITY : 1));
      canvas.fill(
          path,
          new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha),
          series.method());
    } else if (series.look().lineWidth() > 0) {
      canvas.draw(path, color, stroke(series), series.method());
    }
    if (!marks.isEmpty()) {
      Path2D markers = new Path2D.Double();
      double radius = layout.markerRadius(series);
      marks.forEach(
          at -> markers.append(Marker.of(series).at(at.getX(), at.getY(), radius), false));
      canvas.fill(markers, color, series.method());
    }
  }

  private BasicStroke stroke(Series series) {
    List<Double> dashes = Palette.dashes(series.dashes());
    float[] pattern = new float[dashes.size()];
    for (int i = 0; i < pattern.length; i++) {
      pattern[i] = (float) (dashes.get(i) * layout.scale());
    }
    return new BasicStroke(
        (float) (series.look().lineWidth() * layout.scale()),
        series.look() == Look.OUTLINE ? BasicStroke.CAP_SQUARE : BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        pattern.length == 0 ? null : pattern,
        0);
  }

  private void paintLabel(Plot.Label label) {
    List<String> lines = label.text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      double baseline = layout.down(label.y()) + em * (0.35 + 1.2 * (i - (lines.size() - 1) / 2.0));
      canvas.write(lines.get(i), em, layout.across(label.x()), baseline, 0.5, label.color());
    }
  }

  private void paintLegend() {
    LegendBox legend = layout.legend;
    Point2D corner = layout.legendCorner();
    if (frame.contains(corner) && layout.place != LegendPlace.NONE) {
      double x = corner.getX() - LegendBox.GAP * em / 2;
      canvas.fill(
          new Rectangle2D.Double(x, corner.getY(), legend.width(), legend.height()), VEIL, "");
    }
    for (int i = 0; i < legend.series().size(); i++) {
      Series series = legend.series().get(i);
      int row = i / legend.columns();
      double x = corner.getX() + (i % legend.columns()) * legend.columnWidth();
      double y = corner.getY() + (row + 0.5) * LegendBox.LEADING * em;
      double length = LegendBox.SAMPLE * em;
      paint(
          series,
          new Path2D.Double(
              series.look().isArea()
                  ? new Rectangle2D.Double(x, y - em / 2, length, em)
                  : new Line2D.Double(x, y, x + length, y)),
          plot.marks(series).isEmpty()
              ? List.of()
              : List.of(new Point2D.Double(x + length / 2, y)));
      double start = x + length + LegendBox.GAP * em;
      canvas.write(legend.names().get(i), em, start, y + 0.35 * em, 0, Color.BLACK);
    }
  }

  /** Tooltips are placed a few points apart, and always on a series' last point. */
  private void addHints() {
    for (Series series : plot.series()) {
      double previous = Double.POSITIVE_INFINITY;
      for (int i = series.points().size() - 1; i >= 0; i--) {
        Point point = series.points().get(i);
        double x = layout.across(point.x());
        if (!point.hint().isEmpty() && !point.isBreak() && previous - x >= 12) {
          canvas.hint(
              x, layout.down(point.y()), series.name() + ": " + point.hint(), series.method());
          previous = x;
        }
      }
    }
    if (plot.labels().size() <= MOST_HINTS) {
      for (Plot.Label label : plot.labels()) {
        canvas.hint(layout.across(label.x()), layout.down(label.y()), label.hint(), "");
      }
    }
  }
}
