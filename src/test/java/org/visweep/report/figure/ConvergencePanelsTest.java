package org.visweep.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.visweep.report.chart.Plot;
import org.visweep.report.chart.PlotAxis;

class ConvergencePanelsTest {
  private static Plot.Series curve(double... costs) {
    List<Plot.Point> points =
        DoubleStream.of(costs).mapToObj(x -> new Plot.Point(x, 1, "")).toList();
    return new Plot.Series("a", "a", Plot.Look.LINE, Color.BLACK, 0, points);
  }

  private static PlotAxis axis(Plot.Series... curves) {
    return ConvergencePanels.costAxis("iterations", List.of(curves));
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
  void theStartIsLeftOutUnlessItIsAllThereIs() {
    assertThat(ConvergencePanels.withoutStart(curve(0, 1, 10))).isEqualTo(curve(1, 10));
    assertThat(ConvergencePanels.withoutStart(curve(0))).isEqualTo(curve(0));
  }
}
