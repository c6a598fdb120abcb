package org.visweep.report.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.visweep.job.output.FigureStyle;

/** What a figure shows, in the coordinates of its data. */
public record Plot(String title, PlotAxis x, PlotAxis y, List<Series> series, List<Label> labels)
    implements Graphic {
  private static final int MOST_BANDS = 3;
  private static final int MARKS = 5;

  @Override
  public boolean isEmpty() {
    return series.isEmpty();
  }

  @Override
  public Plot untitled() {
    return new Plot("", x, y, series, labels);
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

  /** Whether one of its series has this {@code look}. */
  public boolean has(Look look) {
    return series.stream().anyMatch(one -> one.look() == look);
  }

  /** This with the axis labels of a {@code style}. */
  Plot labelled(FigureStyle style) {
    return new Plot(title, x.labelled(style.xLabel()), y.labelled(style.yLabel()), series, labels);
  }

  /** The plot for a reader who lacks the page's controls and caption. */
  public Plot standalone() {
    List<Series> kept = new ArrayList<>();
    for (Series one : series) {
      if (one.look() != Look.BAND || showsBands()) {
        String name = one.name() + (isLeftBy(one) ? " (leaves the plot)" : "");
        kept.add(
            new Series(name, one.method(), one.look(), one.color(), one.dashes(), one.points()));
      }
    }
    return new Plot(title, x, y, kept, labels);
  }

  /** This with all points within the frame. */
  public Plot clipped() {
    return new Plot(title, x, y, series.stream().map(this::clipped).toList(), labels);
  }

  /**
   * A line that leaves through the top, or the bottom of a linear axis, is cut there so that it
   * does not run along the frame.
   */
  private Series clipped(Series one) {
    List<Point> points = one.look() == Look.LINE ? cropped(one.points()) : one.points();
    double floor = y.logarithmic() ? Double.NEGATIVE_INFINITY : y.min();
    IntPredicate isOutside =
        i ->
            i < 0 || i >= points.size() || points.get(i).y() > y.max() || points.get(i).y() < floor;
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      boolean isGone =
          one.look() == Look.LINE && IntStream.rangeClosed(i - 1, i + 1).allMatch(isOutside);
      kept.add(
          isGone ? Point.BREAK : new Point(x.clamp(point.x()), y.clamp(point.y()), point.hint()));
    }
    return one.with(kept);
  }

  /**
   * The indices of the points of a series that bear its marker. Rival lines get a few, at different
   * places, so that they can be told apart in grey.
   */
  public List<Integer> marks(Series one) {
    List<Point> points = one.points();
    List<Integer> all =
        IntStream.range(0, points.size()).filter(i -> !points.get(i).isBreak()).boxed().toList();
    if (one.look() == Look.MARKED || one.look() == Look.DOTS || points.size() == 1) {
      return all;
    }
    if (!one.look().isCurve() || series.stream().filter(s -> s.look().isCurve()).count() < 2) {
      return List.of();
    }
    NavigableMap<Double, Integer> byLength = new TreeMap<>();
    double length = 0;
    for (int k = 0; k < all.size(); k++) {
      Point from = points.get(all.get(Math.max(0, k - 1)));
      Point to = points.get(all.get(k));
      length +=
          Math.hypot(x.share(to.x()) - x.share(from.x()), y.share(to.y()) - y.share(from.y()));
      byLength.put(length, all.get(k));
    }
    double stretch = length / MARKS;
    double offset = (one.dashes() % MARKS + 0.5) / MARKS;
    return IntStream.range(0, all.isEmpty() ? 0 : MARKS)
        .mapToObj(k -> byLength.ceilingEntry((k + offset) * stretch).getValue())
        .distinct()
        .toList();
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
    OUTLINE;

    boolean isCurve() {
      return this == LINE || this == PATH || this == STEPS;
    }

    /** Whether its polygons are filled. */
    public boolean isArea() {
      return this == BAND || this == CELLS;
    }

    /** The width of its line in points, beside text of 11 points; 0 if it has none. */
    public double lineWidth() {
      return switch (this) {
        case BAND, CELLS, DOTS -> 0;
        case GUIDE -> 0.9;
        case OUTLINE -> 2.5;
        case TRACK -> 4.5;
        case LINE, MARKED, PATH, STEPS -> 1.6;
      };
    }
  }

  /**
   * A point of a series; NaN as {@code y} is a gap in the line.
   *
   * @param hint its tooltip; empty for none
   */
  public record Point(double x, double y, String hint) {
    /** Ends one line or polygon of a series. */
    public static final Point BREAK = new Point(1, Double.NaN, "");

    public boolean isBreak() {
      return Double.isNaN(y);
    }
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
