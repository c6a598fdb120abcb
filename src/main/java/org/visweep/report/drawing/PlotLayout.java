package org.visweep.report.drawing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.visweep.job.output.FigureStyle;
import org.visweep.job.output.FigureStyle.LegendPlace;
import org.visweep.report.figure.Plot;
import org.visweep.report.figure.PlotAxis;
import org.visweep.report.figure.PlotAxis.Tick;

/** Where the parts of a plot stand, in points from its top left. */
final class PlotLayout {
  /** The size of text for which lines, dashes and markers are measured. */
  static final double SCREEN_FONT = 11;

  private static final double PRINT_FONT = 8;
  private static final double SMALLEST_FONT = 3;

  // The rest is in units of the font's size.
  private static final double FREE_FRAME_WIDTH = 34;
  private static final double WIDEST_LEGEND = 40;
  private static final double SMALLEST_FRAME = 5;
  private static final double MARGIN = 0.4;
  private static final double TITLE = 1.7;
  private static final double LINE = 1.4;

  private static final double ASPECT = 0.64;

  final Plot plot;
  final double fontSize;
  final LegendPlace place;
  final LegendBox legend;
  final Rectangle2D frame;
  final double width;
  final double height;

  private PlotLayout(Plot plot, FigureStyle style, double em) {
    this.plot = plot;
    fontSize = em;
    double left = (MARGIN + line(plot.y().title()) + 0.7) * em + widestTick(plot.y());
    double top = (2 * MARGIN + (plot.title().isBlank() ? 0 : TITLE)) * em;
    double below = (MARGIN + LINE + 0.2 + line(plot.x().title())) * em;
    LegendBox column =
        LegendBox.of(plot, em, style.width().map(all -> all / 2).orElse(WIDEST_LEGEND * em), 1);
    boolean isRoomy = style.width().filter(all -> column.width() > 0.28 * all).isEmpty();
    place =
        style.legend() != LegendPlace.AUTO
            ? style.legend()
            : isRoomy ? LegendPlace.RIGHT : LegendPlace.BELOW;
    double right = place == LegendPlace.RIGHT ? column.width() + em : 1.3 * em;
    width = style.width().orElse(left + FREE_FRAME_WIDTH * em + right);
    double across = width - left - right;
    legend =
        switch (place) {
          case RIGHT -> column;
          case BELOW -> LegendBox.of(plot, em, width - 2 * MARGIN * em, Integer.MAX_VALUE);
          case NONE -> LegendBox.none();
          default -> LegendBox.of(plot, em, across - 2 * em, 1);
        };
    double bottom = below + (place == LegendPlace.BELOW ? legend.height() + MARGIN * em : 0);
    double usual = Math.max(across * (plot.has(Plot.Look.PATH) ? 1 : ASPECT), leastFrameHeight());
    height = style.height().orElse(top + usual + bottom);
    frame = new Rectangle2D.Double(left, top, across, height - top - bottom);
  }

  /** The layout of a {@code plot}. Its text shrinks only if it would leave the frame no room. */
  static PlotLayout of(Plot plot, FigureStyle style) {
    PlotLayout layout = new PlotLayout(plot, style, fontSize(style));
    while (layout.isCramped() && layout.fontSize > SMALLEST_FONT) {
      layout = new PlotLayout(plot, style, 0.92 * layout.fontSize);
    }
    return layout;
  }

  static double fontSize(FigureStyle style) {
    return style.fontSize().orElse(style.width().isPresent() ? PRINT_FONT : SCREEN_FONT);
  }

  private boolean isCramped() {
    return frame.getWidth() < SMALLEST_FRAME * fontSize
        || frame.getHeight() < leastFrameHeight() - 1e-6;
  }

  private double leastFrameHeight() {
    return Math.max(
        SMALLEST_FRAME * fontSize, place == LegendPlace.BELOW ? 0 : legend.height() + fontSize);
  }

  private static double line(String text) {
    return text.isBlank() ? 0 : LINE;
  }

  private double widestTick(PlotAxis axis) {
    return axis.ticks().stream().mapToDouble(this::width).max().orElse(0);
  }

  private double width(Tick tick) {
    return Typeface.width(tick.label(), fontSize);
  }

  /** What lines, dashes and markers are multiplied by. */
  double scale() {
    return fontSize / SCREEN_FONT;
  }

  /** The radius of the markers of a {@code series}. */
  double markerRadius(Plot.Series series) {
    return (series.look() == Plot.Look.DOTS && !plot.has(Plot.Look.PATH) ? 2 : 3) * scale();
  }

  double across(double x) {
    return frame.getX() + plot.x().share(x) * frame.getWidth();
  }

  double down(double y) {
    return frame.getMaxY() - plot.y().share(y) * frame.getHeight();
  }

  /** The top left of the legend. */
  Point2D legendCorner() {
    double inset = 0.5 * fontSize;
    double x =
        switch (place) {
          case RIGHT -> frame.getMaxX() + fontSize;
          case BELOW -> (width - legend.width()) / 2 + LegendBox.GAP * fontSize / 2;
          case UPPER_RIGHT, LOWER_RIGHT -> frame.getMaxX() - inset - legend.width();
          default -> frame.getX() + inset;
        };
    double y =
        switch (place) {
          case RIGHT -> frame.getY();
          case BELOW -> height - MARGIN * fontSize - legend.height();
          case LOWER_LEFT, LOWER_RIGHT -> frame.getMaxY() - inset - legend.height();
          default -> frame.getY() + inset;
        };
    return new Point2D.Double(x, y);
  }

  String title() {
    return centredOnFrame(plot.title());
  }

  String xLabel() {
    return centredOnFrame(plot.x().title());
  }

  private String centredOnFrame(String text) {
    double reach = Math.min(frame.getCenterX(), width - frame.getCenterX());
    return Typeface.fitted(text, fontSize, 2 * reach - fontSize).strip();
  }

  String yLabel() {
    double reach = Math.min(frame.getCenterY(), height - frame.getCenterY());
    return Typeface.fitted(plot.y().title(), fontSize, 2 * reach).strip();
  }

  /** The ticks that have room for their text. */
  List<Tick> xTicks() {
    return spaced(plot.x(), this::across, tick -> width(tick) + 0.5 * fontSize).stream()
        .filter(tick -> across(tick.value()) + width(tick) / 2 <= width)
        .filter(tick -> across(tick.value()) - width(tick) / 2 >= 0)
        .toList();
  }

  List<Tick> yTicks() {
    return spaced(plot.y(), y -> -down(y), tick -> 1.2 * fontSize);
  }

  /** Every tick with a text, or every second one, or every third and so on. */
  private static List<Tick> spaced(
      PlotAxis axis, DoubleUnaryOperator position, ToDoubleFunction<Tick> size) {
    List<Tick> named = axis.ticks().stream().filter(tick -> !tick.text().isEmpty()).toList();
    for (int stride = 1; ; stride++) {
      List<Tick> kept = new ArrayList<>();
      double free = Double.NEGATIVE_INFINITY;
      boolean fits = true;
      for (int i = 0; i < named.size(); i += stride) {
        double at = position.applyAsDouble(named.get(i).value());
        double reach = size.applyAsDouble(named.get(i)) / 2;
        fits &= at - reach >= free;
        free = at + reach;
        kept.add(named.get(i));
      }
      if (fits) {
        return kept;
      }
    }
  }

  /** The labels of cells that fit inside them. */
  List<Plot.Label> labels() {
    return plot.labels().stream().filter(this::fits).toList();
  }

  private boolean fits(Plot.Label label) {
    double room = across(label.x() + 0.5) - across(label.x() - 0.5);
    return label.text().lines().count() * 1.2 * fontSize
            < down(label.y() - 0.5) - down(label.y() + 0.5)
        && label
            .text()
            .lines()
            .allMatch(line -> Typeface.width(line, fontSize) + 0.3 * fontSize < room);
  }
}
