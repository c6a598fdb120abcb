package org.visweep.report.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** What a figure shows, in the coordinates of its data. */
public record Plot(String title, PlotAxis x, PlotAxis y, List<Series> series, List<Label> labels)
    implements Graphic {
  private static final int MOST_BANDS = 3;

  @Override
  public boolean isEmpty() {
    return series.isEmpty();
  }

  /** Whether its bands are few enough to leave the lines readable. */
  public boolean showsBands() {
    return series.stream().filter(one -> one.look() == Look.BAND).count() <= MOST_BANDS;
  }

  /**
   * Whether {@code one} of its series is a line that goes past the top or the right of the frame.
   */
  public boolean isLeftBy(Series one) {
    return one.look() == Look.LINE
        && one.points().stream().anyMatch(point -> point.x() > x.max() || point.y() > y.max());
  }

  /** The plot as it is printed, without the page's controls and caption. */
  Plot printed() {
    List<Series> kept = new ArrayList<>();
    for (Series one : series) {
      if (one.look() != Look.BAND || showsBands()) {
        String name = one.name() + (isLeftBy(one) ? " (leaves the plot)" : "");
        List<Point> points = one.look() == Look.LINE ? cropped(one.points()) : one.points();
        kept.add(new Series(name, one.method(), one.look(), one.color(), one.dashes(), points));
      }
    }
    return new Plot(title, x, y, kept, labels);
  }

  /** A line, as far as the axes have room for it. */
  private List<Point> cropped(List<Point> line) {
    List<Point> kept = new ArrayList<>();
    Point last = null;
    for (Point point : line) {
      if (point.x() > x.max() && last != null && last.x() <= x.max()) {
        double share = (x.max() - last.x()) / (point.x() - last.x());
        double height =
            y.logarithmic()
                ? last.y() * Math.pow(point.y() / last.y(), share)
                : last.y() + share * (point.y() - last.y());
        kept.add(new Point(x.max(), height, ""));
      } else if (Double.isNaN(point.y())
          || (point.x() <= x.max() && (point.x() > 0 || !x.logarithmic()))) {
        kept.add(point);
      }
      last = point;
    }
    // A run that never moved keeps its point, although a logarithmic axis cannot show it.
    return kept.isEmpty() ? line.subList(0, 1) : kept;
  }

  /** How a series is drawn. */
  public enum Look {
    LINE,
    MARKED,
    /** Small marks with no line between them. */
    DOTS,
    /** A line in the plane, which makes the plot square. */
    PATH,
    /** Thin lines that the others are seen against. */
    GUIDE,
    /** A broad line that the others lie on. */
    TRACK,
    STEPS,
    /** A translucent polygon, which the legend leaves out. */
    BAND,
    /** Solid polygons. */
    CELLS,
    OUTLINE
  }

  /**
   * A point of a series; NaN as {@code y} is a gap in the line.
   *
   * @param hint its tooltip; empty for none
   */
  public record Point(double x, double y, String hint) {
    /** Ends one line or polygon of a series. */
    public static final Point BREAK = new Point(1, Double.NaN, "");
  }

  /**
   * A line or area with its entry in the legend.
   *
   * @param method the label under which the page hides it; empty if it is never hidden
   * @param dashes picks the dashes and the marker
   */
  public record Series(
      String name, String method, Look look, Color color, int dashes, List<Point> points) {
    /** This series with {@code other} points. */
    public Series with(List<Point> other) {
      return new Series(name, method, look, color, dashes, other);
    }
  }

  /** Text centred on a point, which is left out where it would not fit in a unit square. */
  public record Label(double x, double y, String text, Color color, String hint) {}
}
