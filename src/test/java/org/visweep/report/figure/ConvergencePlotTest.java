package org.visweep.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.visweep.job.output.AxisScales;
import org.visweep.report.summary.Quantity;

class ConvergencePlotTest {
  private static Plot.Series curve(double... costs) {
    List<Plot.Point> points =
        DoubleStream.of(costs).mapToObj(x -> new Plot.Point(x, 1, "")).toList();
    return new Plot.Series("a", "a", Plot.Look.LINE, Color.BLACK, 0, points);
  }

  private static PlotAxis axis(Plot.Series... curves) {
    return plot("residual", AxisScales.FREE, curves).x();
  }

  private static Plot plot(String value, AxisScales scales, Plot.Series... curves) {
    return new ConvergencePlot(
            Quantity.builtIn("iterations"), Quantity.builtIn(value), scales, OptionalDouble.empty())
        .of("", List.of(curves), List.of());
  }

  @Test
  void curvesOfLikeLengthShareALinearAxis() {
    assertThat(axis(curve(0, 1, 10), curve(0, 1, 100)).logarithmic()).isFalse();
    assertThat(axis(curve(0), curve(0, 1, 100)).logarithmic()).isFalse();
    assertThat(axis().logarithmic()).isFalse();
  }

  @Test
  void aShortCurveBesideALongOneGetsALogarithmicAxis() {
    PlotAxis axis = axis(curve(0, 1, 10), curve(0, 1, 101));

    assertThat(axis.logarithmic()).isTrue();
    assertThat(axis.min()).isBetween(0.5, 1.0);
    assertThat(axis.max()).isBetween(101.0, 200.0);
  }

  @Test
  void aMetricGetsALinearAxisUnlessItIsPositiveThroughout() {
    Plot.Series signed =
        curve().with(List.of(new Plot.Point(0, -20, ""), new Plot.Point(1, 30, "")));
    PlotAxis axis = plot("snr", AxisScales.FREE, signed).y();
    assertThat(axis.logarithmic()).isFalse();
    assertThat(axis.min()).isBetween(-25.0, -20.0);
    assertThat(plot("mse", AxisScales.FREE, curve(0, 1)).y().logarithmic()).isTrue();
  }

  @Test
  void aReferenceLineHasItsSlopeAndEndsAtTheFrame() {
    Optional<AxisScales.Scale> log = Optional.of(AxisScales.Scale.LOG);
    Plot plot = plot("residual", new AxisScales(log, log, List.of(-2.0)), curve(0, 1, 100));
    Plot.Point from = plot.series().get(1).points().get(0);
    Plot.Point to = plot.series().get(1).points().get(1);
    assertThat(Math.log(to.y() / from.y()) / Math.log(to.x() / from.x()))
        .isCloseTo(-2, within(1e-9));
    assertThat(to.y()).isEqualTo(plot.y().min());
  }

  @Test
  void aStragglerLeavesThePlot() {
    Plot.Series straggler =
        curve()
            .with(
                List.of(
                    new Plot.Point(0, 1, ""),
                    new Plot.Point(50, 1e9, ""),
                    new Plot.Point(500, 1, "")));
    Plot plot = plot("residual", AxisScales.FREE, curve(0, 80), curve(0, 100), straggler);

    assertThat(plot.x().logarithmic()).isFalse();
    assertThat(plot.x().max()).isBetween(100.0, 110.0);
    assertThat(plot.y().max()).isLessThan(10);
    assertThat(plot.series()).filteredOn(plot::isLeftBy).containsExactly(straggler);
  }
}
