package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.visweep.job.output.AxisScales;
import org.visweep.job.output.Cost;
import org.visweep.job.output.FigureSpec;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.statistics.Interval;
import org.visweep.report.statistics.Sample;
import org.visweep.report.summary.Caveats;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.Measure;
import org.visweep.report.summary.StatisticCells;
import org.visweep.report.summary.Summaries;
import org.visweep.report.summary.Traces;
import org.visweep.report.summary.Tuning;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.NaturalOrder;
import org.visweep.report.table.Numbers;
import org.visweep.report.table.TableEntry;

/** A value against the dimension, or against any other key, in one plot for each problem. */
final class ScalingPanels implements Panels {
  private static final int MOST_POINTS = 200;
  private static final int MOST_MARKERS = 30;

  private record Abscissa(PlotAxis axis, ToDoubleFunction<String> position) {}

  private final Summaries summaries;
  private final FigureSpec spec;
  private final String key;
  private final String value;
  private final List<ConfigurationSummary> selected;
  private final List<String> problemKeys;

  ScalingPanels(Summaries summaries, FigureSpec spec, List<ConfigurationSummary> selected) {
    this.summaries = summaries;
    this.spec = spec;
    this.key = spec.x().orElse("dim");
    this.value = summaries.study().value(spec);
    this.selected = selected.stream().filter(c -> !c.key(key).isEmpty()).toList();
    this.problemKeys = summaries.axes().problemKeys(this.selected, List.of(key));
  }

  @Override
  public List<List<ConfigurationSummary>> groups() {
    return ConfigurationSummary.groups(selected, c -> c.keys(problemKeys)).stream()
        .filter(group -> places(group).size() > 1)
        .toList();
  }

  @Override
  public Supplier<Figure> plan(List<ConfigurationSummary> group, Traces traces) {
    return () -> figure(group);
  }

  private List<String> places(List<ConfigurationSummary> group) {
    List<String> places = group.stream().map(c -> c.key(key)).distinct().toList();
    return summaries.order().sorted(places, List.of(key), List::of);
  }

  private Figure figure(List<ConfigurationSummary> group) {
    Cost cost = summaries.study().cost();
    List<String> all = summaries.axes().varying(group, List.of(key));
    boolean best =
        spec.best()
            || ConfigurationSummary.groups(group, c -> c.keys(all)).size() > Legend.MOST_CURVES;
    Tuning tuning = best ? Tuning.of(group, List.of(key), cost) : Tuning.none(group);
    List<String> keys = best ? List.of("label") : all;
    List<List<ConfigurationSummary>> curves =
        ConfigurationSummary.groups(tuning.chosen(), c -> c.keys(keys));
    List<List<ConfigurationSummary>> drawn = curves.stream().limit(Legend.MOST_CURVES).toList();
    Legend legend = new Legend(summaries, group, drawn.stream().map(c -> c.get(0)).toList(), keys);
    Abscissa abscissa = abscissa(places(group));
    List<List<String>> numbers = new ArrayList<>(List.of(List.of("curve", key, value, "q1", "q3")));
    for (int i = 0; i < drawn.size(); i++) {
      numbers.addAll(addCurve(legend, i, drawn.get(i), tuning, abscissa));
    }
    double[] heights = heights(legend);
    Plot plot =
        new Plot(
            Panels.title(spec, group.get(0), problemKeys),
            abscissa.axis,
            PlotAxis.of(
                DisplayNames.typeset(value),
                spec.scales().isLogY(spans(heights, 5)),
                DoubleStream.of(heights)),
            legend.series().stream().map(line -> placeable(line, abscissa)).toList(),
            List.of());
    String caption =
        "Median of %s; no point is drawn where that is a failure. %s%s%s%s%s"
            .formatted(
                Numbers.counted(tuning.reporting().size(), "seed"),
                tuning.note(cost),
                Caveats.oneSample(summaries.axes(), group, tuning),
                summaries.ambiguity(value) + Caveats.value(summaries.study(), value, group),
                legend.note(),
                Legend.leftOut(curves.size()));
    return new Figure(plot, caption, numbers, legend);
  }

  /** Adds curve {@code index} to {@code legend}, and returns its rows of the CSV file. */
  private List<List<String>> addCurve(
      Legend legend,
      int index,
      List<ConfigurationSummary> curve,
      Tuning tuning,
      Abscissa abscissa) {
    ToDoubleFunction<ConfigurationSummary> position =
        c -> abscissa.position.applyAsDouble(c.key(key));
    List<ConfigurationSummary> ordered =
        curve.stream().sorted(Comparator.comparingDouble(position)).toList();
    List<Point> points = new ArrayList<>();
    List<Interval> spreads = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (ConfigurationSummary configuration : Downsampling.evenly(ordered, MOST_POINTS)) {
      Sample sample = tuning.reported(configuration, value).sample();
      String place = configuration.key(key);
      String hint =
          Measure.named(value, summaries.study()).text(sample.median(), 3)
              + " at "
              + key
              + " = "
              + place;
      double y = Double.isFinite(sample.median()) ? sample.median() : Double.NaN;
      points.add(new Point(position.applyAsDouble(configuration), y, hint));
      spreads.add(sample.quartiles());
      rows.add(StatisticCells.row(legend.name(index), place, sample));
    }
    boolean whole = points.stream().noneMatch(point -> Double.isNaN(point.y()));
    List<ConfigurationSummary.Run> runs =
        curve.stream().flatMap(configuration -> tuning.runs(configuration).stream()).toList();
    legend.add(
        index,
        points.size() > MOST_MARKERS ? Plot.Look.LINE : Plot.Look.MARKED,
        points,
        whole ? spreads : List.of(),
        TableEntry.tally(runs.stream().filter(summaries.study()::succeeded).count(), runs.size()),
        curve.stream().anyMatch(ConfigurationSummary::outsideTheory));
    return rows;
  }

  /** Numbers stand at their values; formulas and names stand in the job's order. */
  private Abscissa abscissa(List<String> places) {
    String title = DisplayNames.typeset(DisplayNames.heading(key));
    if (places.stream().allMatch(place -> NaturalOrder.number(place).isPresent())) {
      double[] values = places.stream().mapToDouble(Double::parseDouble).toArray();
      return new Abscissa(
          PlotAxis.of(title, spec.scales().isLogX(spans(values, 20)), DoubleStream.of(values)),
          Double::parseDouble);
    }
    Map<String, Integer> ranks =
        IntStream.range(0, places.size()).boxed().collect(Collectors.toMap(places::get, i -> i));
    return new Abscissa(
        PlotAxis.categories(title, places.stream().map(DisplayNames::typeset).toList()),
        place -> ranks.getOrDefault(place, 0));
  }

  private static double[] heights(Legend legend) {
    return legend.series().stream()
        .flatMap(series -> series.points().stream())
        .mapToDouble(Point::y)
        .filter(Double::isFinite)
        .toArray();
  }

  /** An axis of names has no scale. A band that does not fit is clamped to the frame. */
  private Plot.Series placeable(Plot.Series line, Abscissa abscissa) {
    AxisScales scales =
        new AxisScales(
            spec.scales().x().filter(any -> abscissa.axis.logarithmic()),
            spec.scales().y(),
            List.of());
    return line.look() == Plot.Look.BAND ? line : ScaledPlot.placeable(line, scales);
  }

  /** Whether the values are positive and span the factor {@code span}, which suits a log axis. */
  private static boolean spans(double[] values, double span) {
    DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
    return range.getMin() > 0 && range.getMax() >= span * range.getMin();
  }
}
