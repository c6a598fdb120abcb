package org.visweep.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.junit.jupiter.api.Test;

class PlaneTest {
  private static final PlotAxis UNIT = new PlotAxis("", false, 0, 1, List.of(), List.of());

  @Test
  void withSwappedEntriesTheFirstOfFPointsUp() {
    FieldArrows arrows = new FieldArrows(new PlaneWindow(UNIT, UNIT), true);
    List<Plot.Point> strokes = arrows.series(new DenseMatrix(2, 1, new double[] {5, 0})).points();
    assertThat(strokes.get(1).x()).isCloseTo(strokes.get(0).x(), within(1e-12));
    assertThat(strokes.get(1).y()).isGreaterThan(strokes.get(0).y());
  }

  @Test
  void aPathEndsAtTheFrameAndBeginsAgainThere() {
    List<Plot.Point> path =
        List.of(new Plot.Point(0, 0, ""), new Plot.Point(2, 1, ""), new Plot.Point(0, 1, ""));
    assertThat(new PlaneWindow(UNIT, UNIT).clip(path))
        .containsExactly(
            path.get(0),
            new Plot.Point(1, 0.5, ""),
            Plot.Point.BREAK,
            new Plot.Point(1, 1, ""),
            path.get(2));
  }
}
