package org.visweep.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.visweep.report.figure.PlotAxis.Tick;

/** Draws ticks and labels, because XChart can neither print a superscript nor take given ticks. */
final class AxisLabels {
  static final float SIZE = 11;

  private static final float POWER_SIZE = 8;
  private static final float LEADING = 13;
  private static final Color GRID = new Color(0, 0, 0, 22);

  private final Plot plot;
  private final DoubleUnaryOperator across;
  private final DoubleUnaryOperator down;

  /** {@code across} and {@code down} take the data's coordinates to the page's. */
  AxisLabels(Plot plot, DoubleUnaryOperator across, DoubleUnaryOperator down) {
    this.plot = plot;
    this.across = across;
    this.down = down;
  }

  static double width(Tick tick) {
    return Typeface.width(tick.text(), SIZE) + Typeface.width(tick.power(), POWER_SIZE);
  }

  void paint(Graphics2D canvas) {
    double left = across.applyAsDouble(plot.x().min());
    double right = across.applyAsDouble(plot.x().max());
    double bottom = down.applyAsDouble(plot.y().min());
    double top = down.applyAsDouble(plot.y().max());
    Path2D marks = new Path2D.Double();
    Path2D grid = new Path2D.Double();
    Path2D text = new Path2D.Double();
    double free = 0;
    for (Tick tick : plot.x().ticks()) {
      double x = across.applyAsDouble(tick.value());
      boolean named = !tick.text().isEmpty();
      marks.append(new Line2D.Double(x, bottom, x, bottom + (named ? 4 : 2)), false);
      if (named && x - width(tick) / 2 > free) {
        grid.append(new Line2D.Double(x, bottom, x, top), false);
        write(text, tick, x - width(tick) / 2, bottom + 16);
        free = x + width(tick) / 2 + 4;
      }
    }
    for (Tick tick : plot.y().ticks()) {
      double y = down.applyAsDouble(tick.value());
      boolean named = !tick.text().isEmpty();
      marks.append(new Line2D.Double(left, y, left - (named ? 4 : 2), y), false);
      if (named) {
        grid.append(new Line2D.Double(left, y, right, y), false);
        write(text, tick, left - 7 - width(tick), y + 4);
      }
    }
    canvas.setStroke(new BasicStroke(0.6f));
    if (plot.labels().isEmpty()) {
      canvas.setColor(GRID);
      canvas.draw(grid);
    }
    canvas.setColor(Color.BLACK);
    canvas.draw(marks);
    canvas.fill(text);
    plot.labels().forEach(label -> paint(canvas, label));
  }

  private void paint(Graphics2D canvas, Plot.Label label) {
    double x = across.applyAsDouble(label.x());
    double y = down.applyAsDouble(label.y());
    List<Tick> lines = label.text().lines().map(line -> new Tick(0, line, "")).toList();
    double room = across.applyAsDouble(label.x() + 1) - x;
    boolean fits =
        lines.stream().allMatch(line -> width(line) + 4 < room)
            && lines.size() * LEADING < y - down.applyAsDouble(label.y() + 1);
    if (fits) {
      Path2D text = new Path2D.Double();
      for (int i = 0; i < lines.size(); i++) {
        double baseline = y + 4 + LEADING * (i - (lines.size() - 1) / 2.0);
        write(text, lines.get(i), x - width(lines.get(i)) / 2, baseline);
      }
      canvas.setColor(label.color());
      canvas.fill(text);
    }
  }

  static void write(Path2D text, Tick tick, double x, double baseline) {
    AffineTransform move = AffineTransform.getTranslateInstance(x, baseline);
    double end = Typeface.width(tick.text(), SIZE);
    text.append(Typeface.outline(tick.text(), SIZE, 0, 0).getPathIterator(move), false);
    text.append(Typeface.outline(tick.power(), POWER_SIZE, end, 4.5).getPathIterator(move), false);
  }
}
