package org.visweep.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visweep.report.figure.Figure;
import org.visweep.report.figure.Plot;
import org.visweep.report.figure.PlotAxis;
import org.visweep.report.table.DisplayNames;

/**
 * A figure as {@code charts.js} reads it.
 *
 * @param views the figure itself, and then against each other cost
 * @param csv the figure's numbers, unless they are too many for a page
 */
record ChartData(List<View> views, @Nullable String csv) {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final MathContext DIGITS = new MathContext(6);
  private static final int MOST_CSV_ROWS = 4000;

  /** A plot with a series of one of these kinds is shown as a static picture. */
  private static final Set<Plot.Look> PICTURES =
      Set.of(Plot.Look.CELLS, Plot.Look.OUTLINE, Plot.Look.PATH);

  /** One plot, and whether it begins with its bands shown. */
  record View(String title, Axis x, Axis y, boolean bands, List<Curve> curves) {}

  /** An axis, with the {@code names} that stand at 0, 1, … if it has any. */
  record Axis(String title, boolean log, double min, double max, List<String> names) {}

  /**
   * A series.
   *
   * @param points x and y of each point in turn, with null for a gap in the line
   * @param leaves whether it goes beyond the axes
   */
  record Curve(
      String name,
      String method,
      Plot.Look look,
      String color,
      int style,
      boolean leaves,
      List<@Nullable BigDecimal> points) {}

  /** The data of a {@code figure}, in which a picture has no views. */
  static ChartData of(Figure figure) {
    Optional<Plot> chart =
        figure.graphic() instanceof Plot plot
                && plot.series().stream().noneMatch(series -> PICTURES.contains(series.look()))
            ? Optional.of(plot)
            : Optional.empty();
    List<View> views =
        chart.stream()
            .flatMap(plot -> Stream.concat(Stream.of(plot), figure.otherViews().stream()))
            .map(ChartData::view)
            .toList();
    // The numbers of a chart with several views are those of the one that is shown.
    boolean hasCsv = views.size() <= 1 && figure.numbers().size() <= MOST_CSV_ROWS;
    return new ChartData(views, hasCsv ? figure.csv() : null);
  }

  private static View view(Plot plot) {
    return new View(
        DisplayNames.oneLine(plot.title()),
        axis(plot.x()),
        axis(plot.y()),
        plot.showsBands(),
        plot.series().stream().map(series -> curve(series, plot.isLeftBy(series))).toList());
  }

  private static Axis axis(PlotAxis axis) {
    return new Axis(
        DisplayNames.oneLine(axis.title()),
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
        DisplayNames.oneLine(series.name()),
        DisplayNames.oneLine(series.method()),
        series.look(),
        "#%06x".formatted(series.color().getRGB() & 0xffffff),
        series.dashes(),
        leaves,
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

  /** As JSON that can stand inside a script element, whatever its texts hold. */
  String json() {
    try {
      return JSON.writeValueAsString(this).replace("<", "\\u003c");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
