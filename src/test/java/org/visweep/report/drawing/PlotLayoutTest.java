package org.visweep.report.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.visweep.job.output.FigureStyle;
import org.visweep.report.figure.Palette;
import org.visweep.report.figure.Plot;
import org.visweep.report.figure.PlotAxis;

class PlotLayoutTest {
  private static Plot plot(int curves, int letters) {
    List<Plot.Point> points =
        IntStream.range(0, 50).mapToObj(i -> new Plot.Point(i, i, "")).toList();
    PlotAxis axis = PlotAxis.linear("w".repeat(letters), DoubleStream.of(0, 49));
    List<Plot.Series> series =
        IntStream.range(0, curves)
            .mapToObj(
                i ->
                    new Plot.Series(
                        "m".repeat(letters) + i, "", Plot.Look.LINE, Palette.line(i), i, points))
            .toList();
    return new Plot("title", axis, axis, series, List.of());
  }

  @Property(tries = 150, seed = "1")
  void theFrameAndTheLegendLieWithinAnySizeThatAJobMayAskFor(
      @ForAll @IntRange(min = 86, max = 600) int width,
      @ForAll @IntRange(min = 86, max = 600) int height,
      @ForAll @IntRange(min = 4, max = 40) int font,
      @ForAll FigureStyle.LegendPlace place,
      @ForAll @IntRange(min = 1, max = 14) int curves,
      @ForAll @IntRange(min = 1, max = 90) int letters) {
    FigureStyle style =
        new FigureStyle(
            Optional.of(1.0 * width),
            Optional.of(1.0 * height),
            Optional.of(1.0 * font),
            Optional.empty(),
            Optional.empty(),
            place);
    PlotLayout layout = PlotLayout.of(plot(curves, letters), style);

    Rectangle2D page = new Rectangle2D.Double(-1e-9, -1e-9, width + 2e-9, height + 2e-9);
    Point2D corner = layout.legendCorner();
    assertThat(page.contains(layout.frame)).isTrue();
    assertThat(page.contains(corner)).isTrue();
    assertThat(
            page.contains(
                corner.getX() + layout.legend.width(), corner.getY() + layout.legend.height()))
        .isTrue();
  }

  @Test
  void inGreyNoTwoCurvesLookAlikeOrHaveTheirMarksInOnePlace() {
    Plot plot = plot(14, 1);
    assertThat(plot.series())
        .map(one -> List.of(Marker.of(one), Palette.dashes(one.dashes())))
        .doesNotHaveDuplicates();
    assertThat(plot.series().subList(0, 5))
        .flatMap(plot::marks)
        .hasSize(25)
        .doesNotHaveDuplicates();
  }
}
