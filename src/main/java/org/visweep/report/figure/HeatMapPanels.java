package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.visweep.job.output.FigureSpec;
import org.visweep.report.summary.Caveats;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.ConfigurationSummary.Run;
import org.visweep.report.summary.JobOrder;
import org.visweep.report.summary.Measure;
import org.visweep.report.summary.Summaries;
import org.visweep.report.summary.Traces;
import org.visweep.report.summary.Trend;
import org.visweep.report.summary.Tuning;
import org.visweep.report.summary.VaryingKeys;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.NaturalOrder;
import org.visweep.report.table.Numbers;

/** A value over two keys, in one plot for each combination of the other keys. */
final class HeatMapPanels implements Panels {
  private static final int MOST_PLACES = 60;

  private final Summaries summaries;
  private final VaryingKeys axes;
  private final JobOrder order;
  private final FigureSpec spec;
  private final List<ConfigurationSummary> selected;
  private final String value;
  private final Measure measure;
  private final boolean drawsStatus;

  HeatMapPanels(Summaries summaries, FigureSpec spec, List<ConfigurationSummary> selected) {
    this.summaries = summaries;
    this.axes = summaries.axes();
    this.order = summaries.order();
    this.spec = spec;
    this.selected = selected;
    this.value = summaries.study().value(spec);
    measure = Measure.named(value, summaries.study());
    drawsStatus = summaries.study().drawsStatus(spec);
  }

  @Override
  public List<List<ConfigurationSummary>> groups() {
    List<List<ConfigurationSummary>> groups = new ArrayList<>();
    for (List<ConfigurationSummary> method : methods()) {
      List<String> plane = plane(method);
      if (plane.size() == 2) {
        List<ConfigurationSummary> having =
            method.stream().filter(c -> !c.keys(plane).contains("")).toList();
        List<String> others = axes.varying(having, plane);
        groups.addAll(ConfigurationSummary.groups(having, c -> c.keys(others)));
      }
    }
    // A grid of two parameters that are varied together is only a diagonal.
    groups.removeIf(group -> plane(group).size() < 2);
    return groups;
  }

  private List<List<ConfigurationSummary>> methods() {
    return spec.x().isPresent()
        ? List.of(selected)
        : ConfigurationSummary.groups(selected, ConfigurationSummary::label);
  }

  /** The spec's two keys, or else the method's first two parameters that vary. */
  private List<String> plane(List<ConfigurationSummary> method) {
    if (spec.x().isPresent() && spec.y().isPresent()) {
      return List.of(spec.x().get(), spec.y().get());
    }
    return axes.varying(method, List.of()).stream().filter(axes::ofMethod).limit(2).toList();
  }

  @Override
  public Supplier<Figure> plan(List<ConfigurationSummary> group, Traces traces) {
    return () -> figure(group);
  }

  private Figure figure(List<ConfigurationSummary> group) {
    List<String> plane = plane(group);
    List<String> xs = places(group, plane.get(0));
    List<String> ys = places(group, plane.get(1));
    List<HeatGrid.Cell> cells = new ArrayList<>();
    List<List<String>> numbers = new ArrayList<>();
    numbers.add(
        List.of(plane.get(0), plane.get(1), value, "converged", "runs", "in_theory", "trend"));
    for (ConfigurationSummary configuration : group) {
      int x = xs.indexOf(configuration.key(plane.get(0)));
      int y = ys.indexOf(configuration.key(plane.get(1)));
      if (x >= 0 && y >= 0) {
        Run middle = configuration.middleRun();
        cells.add(cell(configuration, middle.trend(), plane, x, y));
        numbers.add(
            List.of(
                xs.get(x),
                ys.get(y),
                drawsStatus ? middle.status().toString() : Numbers.exact(median(configuration)),
                Integer.toString(configuration.successes()),
                Integer.toString(configuration.runs().size()),
                Objects.toString(configuration.inTheory(), ""),
                middle.trend().toString()));
      }
    }
    List<String> keys =
        new ArrayList<>(axes.telling(selected, axes.varying(selected, plane)).apply(group.get(0)));
    if (spec.title().isEmpty() && !keys.contains("label") && !plane.contains("label")) {
      keys.add("label");
    }
    HeatGrid grid = new HeatGrid(cells, measure);
    Plot plot =
        new Plot(
            Panels.title(spec, group.get(0), keys),
            axis(plane.get(0), xs),
            axis(plane.get(1), ys),
            grid.series(DisplayNames.typeset(value)),
            grid.labels());
    String caption =
        "%s of %s; (k/n) where only k of n runs succeeded.%s%s%s"
            .formatted(
                drawsStatus ? "The middle outcome" : "Median " + value,
                Numbers.counted(group.get(0).runs().size(), "seed"),
                Caveats.oneSample(axes, group, Tuning.none(group)),
                summaries.ambiguity(value) + Caveats.value(summaries.study(), value, group),
                cells.size() < group.size()
                    ? " At most " + MOST_PLACES + " values of each key are drawn."
                    : "");
    return new Figure(plot, caption, numbers);
  }

  private double median(ConfigurationSummary configuration) {
    return drawsStatus ? Double.NaN : configuration.costs(value).sample().median();
  }

  private HeatGrid.Cell cell(
      ConfigurationSummary configuration, Trend middle, List<String> plane, int x, int y) {
    double median = median(configuration);
    Trend trend = shownTrend(middle, median);
    String text = Double.isFinite(median) ? measure.text(median, 3) : String.valueOf(trend);
    String count = configuration.tally();
    boolean covered = configuration.inTheory() != null && configuration.inTheory();
    String hint =
        configuration.describe(plane, DisplayNames::typeset)
            + ": "
            + text
            + (trend != null && Double.isFinite(median) ? ", " + trend : "")
            + count;
    return new HeatGrid.Cell(x, y, median, trend, covered, text + "\n" + count.strip(), hint);
  }

  /**
   * The {@code trend}, if it is to colour the cell. A run at a limit keeps its best residual, which
   * would hide that it cycles or grows. Runs of a fixed length are not slow, as none has to
   * converge.
   */
  private @Nullable Trend shownTrend(Trend trend, double median) {
    if (!Double.isFinite(median)) {
      return trend == Trend.CONVERGED && !drawsStatus ? Trend.FAILED : trend;
    }
    boolean isAccuracy = measure.lessIsBetter() && !measure.isWork();
    boolean hasGoal = !summaries.study().fixedLength();
    boolean isShown =
        switch (trend) {
          case CONVERGED -> false;
          case SLOW, FAILED -> measure.isRate() && hasGoal;
          case CYCLING -> measure.isRate() || (isAccuracy && hasGoal);
          case DIVERGING -> measure.isRate() || isAccuracy;
        };
    return isShown ? trend : null;
  }

  private List<String> places(List<ConfigurationSummary> group, String key) {
    List<String> places = group.stream().map(c -> c.key(key)).distinct().toList();
    return Downsampling.evenly(order.sorted(places, List.of(key), List::of), MOST_PLACES);
  }

  /** Long numbers, such as those of {@code logspace}, are rounded. */
  private static PlotAxis axis(String key, List<String> places) {
    List<String> names =
        places.stream()
            .map(DisplayNames::typeset)
            .map(
                name ->
                    name.length() > 7 && NaturalOrder.number(name).isPresent()
                        ? Numbers.rounded(Double.parseDouble(name), 3)
                        : name)
            .toList();
    return PlotAxis.categories(DisplayNames.typeset(DisplayNames.heading(key)), names);
  }
}
