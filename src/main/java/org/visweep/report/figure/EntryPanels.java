package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.visweep.job.output.FigureSpec;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.figure.Plot.Series;
import org.visweep.report.summary.Caveats;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.ConfigurationSummary.Run;
import org.visweep.report.summary.Quantity;
import org.visweep.report.summary.Study;
import org.visweep.report.summary.Summaries;
import org.visweep.report.summary.Traces;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.Numbers;

/** The entries of a traced vector against the iteration, in one plot for each configuration. */
final class EntryPanels implements Panels {
  private final Study study;
  private final FigureSpec spec;
  private final List<ConfigurationSummary> selected;
  private final List<String> keys;
  private final Quantity vector;

  EntryPanels(Summaries summaries, FigureSpec spec, List<ConfigurationSummary> selected) {
    this.study = summaries.study();
    this.spec = spec;
    this.selected = selected;
    this.keys = new ArrayList<>(summaries.axes().varying(selected, List.of()));
    if (spec.title().isEmpty() && !keys.contains("label")) {
      keys.add("label");
    }
    this.vector = spec.y().map(name -> Quantity.named(name, study)).orElse(Quantity.builtIn("x"));
  }

  @Override
  public List<List<ConfigurationSummary>> groups() {
    return selected.stream().map(List::of).toList();
  }

  @Override
  public Supplier<Figure> plan(List<ConfigurationSummary> group, Traces traces) {
    Run run = group.get(0).runs().get(0);
    traces.want(vector, List.of(run));
    return () -> figure(group.get(0), traces.of(run, vector));
  }

  private Figure figure(ConfigurationSummary configuration, Map<Long, List<Double>> trace) {
    int length = trace.values().stream().mapToInt(List::size).min().orElse(0);
    List<List<String>> numbers =
        new ArrayList<>(List.of(List.of("entry", "iteration", vector.name())));
    List<Series> series = new ArrayList<>();
    String symbol = DisplayNames.typeset(vector.name());
    for (int i = 0; i < Math.min(length, Quantity.MOST_ENTRIES); i++) {
      List<Point> points = new ArrayList<>();
      for (Map.Entry<Long, List<Double>> row : trace.entrySet()) {
        long n = row.getKey();
        double value = row.getValue().get(i);
        points.add(new Point(n, value, Numbers.rounded(value, 4) + " at " + n));
        numbers.add(List.of(Integer.toString(i + 1), Long.toString(n), Numbers.exact(value)));
      }
      String name = length == 1 ? symbol : symbol + "[" + (i + 1) + "]";
      series.add(new Series(name, "", Plot.Look.LINE, Palette.line(i), i, points));
    }
    Plot plot =
        ScaledPlot.of(
            Panels.title(spec, configuration, keys),
            "iterations",
            length == 1 ? symbol : "entries of " + symbol,
            series,
            spec.scales());
    String caption =
        "The run of seed "
            + configuration.runs().get(0).seed()
            + (length > Quantity.MOST_ENTRIES
                ? ", in its first " + Quantity.MOST_ENTRIES + " entries."
                : ".")
            + ScaledPlot.note(series, spec.scales())
            + Caveats.failure(study, configuration, configuration.runs().get(0))
            + (configuration.outsideTheory()
                ? " Its settings are outside the method's theory."
                : "");
    return new Figure(plot, length == 0 ? vector.advice() : caption, numbers);
  }
}
