package org.visweep.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.visweep.job.output.Cost;
import org.visweep.job.output.FigureStyle;
import org.visweep.report.drawing.Drawing;
import org.visweep.report.figure.Plot.Look;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.figure.Plot.Series;
import org.visweep.report.summary.Measure;
import org.visweep.report.summary.Trend;

class DrawingTest {
  @Test
  void aLogAxisIsLabelledInPowersOfTen() {
    assertThat(labels(PlotAxis.logarithmic("r", DoubleStream.of(1e-3, 0, 10))))
        .containsExactly("10^−3", "10^−2", "10^−1", "10^0", "10^1");
    assertThat(labels(PlotAxis.logarithmic("r", DoubleStream.of(150, 2500))))
        .containsExactly("200^", "500^", "1000^", "2000^");
  }

  @Property(tries = 300, seed = "1")
  void anyTwoNumbersGiveAxesWithAFewLabels(@ForAll long first, @ForAll long second) {
    double[] values = {Double.longBitsToDouble(first), Double.longBitsToDouble(second)};
    for (PlotAxis axis :
        List.of(
            PlotAxis.linear("", DoubleStream.of(values)),
            PlotAxis.logarithmic("", DoubleStream.of(values)))) {
      assertThat(axis.min()).isLessThan(axis.max());
      assertThat(labels(axis)).hasSizeBetween(1, 12).doesNotHaveDuplicates();
    }
  }

  @Test
  void aDashedCurveIsOnePathAndDrawsTheSameEachTime() {
    List<Point> points = IntStream.range(0, 100).mapToObj(i -> new Point(i, i, "")).toList();
    PlotAxis axis = PlotAxis.linear("γ", DoubleStream.of(0, 99));
    Series line = new Series("a", "a", Look.LINE, Palette.line(1), 1, points);
    Plot plot = new Plot("", axis, axis, List.of(line), List.of());
    Drawing drawing = Drawing.of(plot, FigureStyle.FREE);
    // The curve, and its sample in the legend.
    assertThat(drawing.svg().lines().filter(path -> path.matches(".*dasharray.*data-method.*")))
        .hasSize(2);
    assertThat(Drawing.of(plot, FigureStyle.FREE).svg()).isEqualTo(drawing.svg());
    assertThat(Drawing.of(plot, FigureStyle.FREE).pdf()).isEqualTo(drawing.pdf());
  }

  @Test
  void onPaperALineEndsAtTheFrameAndSaysSo() {
    PlotAxis costs = new PlotAxis("", true, 1, 20, List.of(), List.of());
    PlotAxis values = new PlotAxis("", false, 0, 100, List.of(), List.of());
    List<Point> points = IntStream.of(0, 10, 30, 40).mapToObj(i -> new Point(i, i, "")).toList();
    Series line = new Series("a", "a", Look.LINE, Palette.line(1), 1, points);
    Series still = line.with(points.subList(0, 1));
    Series band = new Series("a", "a", Look.BAND, Palette.line(1), 0, points);

    List<Series> printed =
        new Plot("", costs, values, List.of(band, band, band, band, line, still), List.of())
            .standalone()
            .clipped()
            .series();

    assertThat(printed).extracting(Series::name).containsExactly("a (leaves the plot)", "a");
    assertThat(printed.get(0).points())
        .containsExactly(new Point(10, 10, ""), new Point(20, 20, ""));
    assertThat(printed.get(1)).isEqualTo(still.with(List.of(new Point(1, 0, ""))));
  }

  @Test
  void theOutlineHasOnlyTheOuterEdgesOfCoveredCells() {
    HeatGrid grid =
        new HeatGrid(
            List.of(
                new HeatGrid.Cell(0, 0, 1, null, true, "", ""),
                new HeatGrid.Cell(1, 0, 256, null, true, "", ""),
                new HeatGrid.Cell(2, 0, Double.POSITIVE_INFINITY, Trend.FAILED, false, "", "")),
            Measure.of(Cost.ITERATIONS));
    List<Series> series = grid.series("n");
    assertThat(series)
        .extracting(Series::name)
        .containsExactly("n ≤ 2.00", "n ≤ 256", "failed", "covered by theory");
    assertThat(series.get(3).points()).filteredOn(Point.BREAK::equals).hasSize(6);
    assertThat(series.get(3).points()).allMatch(point -> point.x() <= 1.5);
  }

  private static List<String> labels(PlotAxis axis) {
    return axis.ticks().stream()
        .filter(tick -> !tick.text().isEmpty())
        .map(tick -> tick.text() + "^" + tick.power())
        .toList();
  }
}
