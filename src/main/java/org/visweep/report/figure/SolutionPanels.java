package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.job.output.FigureSpec;
import org.visweep.report.figure.Plot.Look;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.figure.Plot.Series;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.ConfigurationSummary.Run;
import org.visweep.report.summary.FigureData;
import org.visweep.report.summary.Summaries;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.NumberRows;
import org.visweep.report.table.Numbers;

/**
 * The entries of the last iterates against their index or {@code t}, in one plot for each problem.
 */
record SolutionPanels(Summaries summaries, FigureSpec spec, List<ConfigurationSummary> selected)
    implements LastIteratePanels {
  private static final int FEW_DOTS = 64;
  private static final int MOST_DOTS = 512;
  private static final int MOST_STRETCHES = MOST_DOTS;

  @Override
  public Figure figure(ShownRuns shown, SortedMap<Integer, double[]> iterates) {
    FigureData data = summaries.study().data();
    Run any = shown.runs().get(0);
    int dim = iterates.values().iterator().next().length;
    Optional<double[]> grid = data.grid(any);
    double[] places =
        grid.orElseGet(() -> IntStream.rangeClosed(1, dim).asDoubleStream().toArray());
    String abscissa = grid.isPresent() ? "t" : "index";
    boolean isDotted =
        grid.isEmpty()
            && dim <= MOST_DOTS
            && (dim <= FEW_DOTS || !iterates.values().stream().allMatch(SolutionPanels::isSmooth));
    NumberRows numbers = new NumberRows();
    numbers.addColumn(abscissa, places);
    List<Series> series = new ArrayList<>();
    for (String name : spec.view().data()) {
      Optional<double[]> datum =
          data.datum(any, name).map(Matrix::toArray).filter(entries -> entries.length == dim);
      if (datum.isEmpty()) {
        return ShownRuns.withoutDatum(name);
      }
      numbers.addColumn(name, datum.get());
      series.add(reference(name, series.size(), points(places, datum.get()), isDotted));
    }
    iterates.forEach(
        (index, x) -> {
          shown.add(index, isDotted ? Look.DOTS : Look.LINE, points(places, x));
          numbers.addColumn(shown.legend().name(index), x);
        });
    series.addAll(shown.legend().series());
    return new Figure(
        ScaledPlot.of(shown.title(), abscissa, "x", series, spec.scales()),
        shown.caption() + ScaledPlot.note(series, spec.scales()),
        numbers,
        shown.legend());
  }

  /** Whether neighbouring differences are similar, as in a sampled smooth curve. */
  private static boolean isSmooth(double[] entries) {
    double steps = 0;
    double bends = 0;
    for (int i = 2; i < entries.length; i++) {
      steps += Math.abs(entries[i] - entries[i - 1]);
      bends += Math.abs(entries[i] - 2 * entries[i - 1] + entries[i - 2]);
    }
    return bends < steps / 2;
  }

  /**
   * The first data vector is drawn behind the runs: as stems if it is sparse and they are dots, and
   * else as a broad line.
   */
  private Series reference(String name, int index, List<Point> points, boolean isDotted) {
    String shown = DisplayNames.typeset(name);
    if (index > 0) {
      return new Series(shown, "", Look.GUIDE, Palette.GUIDE, index, points);
    }
    boolean isSparse = 2 * points.stream().filter(point -> point.y() == 0).count() >= points.size();
    if (!isDotted || !isSparse || spec.scales().isLogY(false)) {
      return new Series(shown, "", Look.TRACK, Palette.BACKDROP, 0, points);
    }
    List<Point> stems =
        points.stream()
            .flatMap(top -> Stream.of(new Point(top.x(), 0, ""), top, Point.BREAK))
            .toList();
    return new Series(shown, "", Look.GUIDE, Palette.GUIDE, 0, stems);
  }

  /** Of many entries, the least and the greatest in each stretch, so that no spike is lost. */
  private static List<Point> points(double[] places, double[] entries) {
    int stretch = 1 + (entries.length - 1) / MOST_STRETCHES;
    Comparator<Integer> height = Comparator.comparingDouble(i -> entries[i]);
    SortedSet<Integer> kept = new TreeSet<>();
    for (int from = 0; from < entries.length; from += stretch) {
      List<Integer> indices =
          IntStream.range(from, Math.min(entries.length, from + stretch)).boxed().toList();
      kept.addAll(List.of(Collections.min(indices, height), Collections.max(indices, height)));
    }
    return kept.stream()
        .map(
            i ->
                new Point(
                    places[i],
                    entries[i],
                    "entry " + (i + 1) + " is " + Numbers.rounded(entries[i], 4)))
        .toList();
  }
}
