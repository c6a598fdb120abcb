package org.visweep.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visweep.report.figure.Figure;
import org.visweep.report.figure.Legend;
import org.visweep.report.figure.Palette;
import org.visweep.report.figure.Plot;
import org.visweep.report.figure.PlotAxis;
import org.visweep.report.figure.RichText;
import org.visweep.report.table.DisplayNames;

/**
 * A figure as {@code charts.js} reads it.
 *
 * @param views the figure itself, and then against each other cost
 * @param numbers the rows of the figure's CSV file, unless they are too many for a page
 * @param methods the method of each curve, by its name in those rows
 */
record ChartData(
    List<View> views, @Nullable List<List<String>> numbers, Map<String, String> methods) {
  private static final MathContext DIGITS = new MathContext(6);
  private static final int MOST_CSV_ROWS = 4000;

  /** A plot with a series of one of these kinds is shown as a static picture. */
  private static final Set<Plot.Look> PICTURES =
      Set.of(Plot.Look.CELLS, Plot.Look.OUTLINE, Plot.Look.PATH);

  /** One plot, and whether it begins with its bands shown. */
  record View(String title, String caption, Axis x, Axis y, boolean bands, List<Curve> curves) {}

  /** An axis, with the {@code names} that stand at 0, 1, … if it has any. */
  record Axis(String title, boolean log, double min, double max, List<String> names) {}

  /**
   * A series.
   *
   * @param points x and y of each point in turn, with null for a gap in the line
   * @param leaves whether it goes beyond the axes
   * @param remarks the sentences of the caption that speak of it
   */
  record Curve(
      String name,
      String method,
      Plot.Look look,
      String color,
      int style,
      boolean leaves,
      List<String> remarks,
      List<@Nullable BigDecimal> points) {}

  /** The data of a {@code figure}, in which a picture has no views. */
  static ChartData of(Figure figure) {
    boolean isChart =
        figure.graphic() instanceof Plot plot && PICTURES.stream().noneMatch(plot::has);
    List<View> views =
        Stream.concat(Stream.of(figure), figure.otherViews().stream())
            .filter(any -> isChart)
            .map(view -> view((Plot) view.graphic(), view.caption()))
            .toList();
    // The numbers of a chart with several views are those of the one that is shown.
    boolean hasCsv = views.size() <= 1 && figure.numbers().size() <= MOST_CSV_ROWS;
    Map<String, String> methods = new LinkedHashMap<>(figure.methods());
    methods.replaceAll((curve, method) -> DisplayNames.oneLine(method));
    return new ChartData(views, hasCsv ? figure.numbers() : null, methods);
  }

  private static View view(Plot plot, String caption) {
    return new View(
        RichText.of(plot.title()).unicode(),
        caption,
        axis(plot.x()),
        axis(plot.y()),
        plot.showsBands(),
        plot.series().stream().map(series -> curve(series, plot.isLeftBy(series))).toList());
  }

  private static Axis axis(PlotAxis axis) {
    return new Axis(
        RichText.of(axis.title()).unicode(),
        axis.logarithmic(),
        axis.min(),
        axis.max(),
        axis.names());
  }

  private static Curve curve(Plot.Series series, boolean leaves) {
    List<@Nullable BigDecimal> points = new ArrayList<>();
    for (Plot.Point point : series.points()) {
      points.add(rounded(point.x()));
      points.add(rounded(point.y()));
    }
    return new Curve(
        RichText.of(series.name()).unicode(),
        DisplayNames.oneLine(series.method()),
        series.look(),
        Palette.hex(series.color()),
        series.dashes(),
        leaves,
        Legend.REMARKS.entrySet().stream()
            .filter(remark -> remark.getValue().test(series))
            .map(Map.Entry::getKey)
            .sorted()
            .toList(),
        points);
  }

  private static @Nullable BigDecimal rounded(double value) {
    if (!Double.isFinite(value)) {
      return null;
    }
    boolean isCount = value == Math.rint(value) && Math.abs(value) < 1e15;
    return isCount
        ? BigDecimal.valueOf((long) value)
        : new BigDecimal(value, DIGITS).stripTrailingZeros();
  }
}
