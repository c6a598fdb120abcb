package org.visweep.report.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.visweep.job.output.FigureSpec;
import org.visweep.report.figure.Plot.Look;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.figure.Plot.Series;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.ConfigurationSummary.Run;
import org.visweep.report.summary.Quantity;
import org.visweep.report.summary.Summaries;
import org.visweep.report.summary.Traces;
import org.visweep.report.table.Numbers;

/** The paths of two entries of the iterate, in one plot for each problem. */
record TrajectoryPanels(Summaries summaries, FigureSpec spec, List<ConfigurationSummary> selected)
    implements Panels {
  private static final double GROWTH = 100;

  @Override
  public List<List<ConfigurationSummary>> groups() {
    return ConfigurationSummary.groups(selected, ConfigurationSummary::problem);
  }

  @Override
  public Supplier<Figure> plan(List<ConfigurationSummary> group, Traces traces) {
    ShownRuns shown = new ShownRuns(summaries, spec, selected, group);
    traces.want(entry(0), shown.runs());
    traces.want(entry(1), shown.runs());
    return () -> figure(shown, traces);
  }

  private Quantity entry(int axis) {
    return Quantity.iterateFrom(spec.view().entries().get(axis));
  }

  private String name(int axis) {
    return "x[" + spec.view().entries().get(axis) + "]";
  }

  private Figure figure(ShownRuns shown, Traces traces) {
    List<Run> runs = shown.runs();
    List<List<String>> numbers =
        new ArrayList<>(List.of(List.of("curve", "iteration", name(0), name(1))));
    List<List<Point>> paths = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      SortedMap<Long, Point> path = path(runs.get(i), traces);
      String curve = shown.legend().name(i);
      path.forEach(
          (n, point) ->
              numbers.add(
                  List.of(
                      curve, n.toString(), Numbers.exact(point.x()), Numbers.exact(point.y()))));
      paths.add(List.copyOf(path.values()));
    }
    Optional<Point> start = paths.stream().flatMap(List::stream).findFirst();
    if (start.isEmpty()) {
      return Figure.missing(entry(0).advice());
    }
    PlaneWindow window =
        PlaneWindow.around(
            paths,
            i -> runs.get(i).brokeDown() || speedsUp(paths.get(i)),
            name(0),
            name(1),
            spec.scales());
    for (int i = 0; i < paths.size(); i++) {
      shown.add(i, Look.PATH, window.clip(paths.get(i)));
    }
    List<Series> series = new ArrayList<>();
    Optional<Series> arrows = arrows(window, runs.get(0), traces);
    arrows.ifPresent(series::add);
    series.addAll(shown.legend().series());
    series.add(new Series("start", "", Look.DOTS, Color.BLACK, 0, List.of(start.get())));
    boolean skips =
        IntStream.range(0, runs.size())
            .anyMatch(i -> paths.get(i).size() < runs.get(i).iterations());
    String caption =
        shown.caption()
            + (arrows.isPresent()
                ? " Arrows point along F, and grow with the root of its norm."
                : "")
            + (skips
                ? " The lines skip some iterations; with 'trace: all', none of the first 1,000."
                : "")
            + ScaledPlot.note(series, spec.scales());
    List<Series> placed =
        series.stream().map(line -> ScaledPlot.placeable(line, spec.scales())).toList();
    return new Figure(
        new Plot(shown.title(), window.x(), window.y(), placed, List.of()),
        caption,
        numbers,
        shown.legend());
  }

  private SortedMap<Long, Point> path(Run run, Traces traces) {
    Map<Long, List<Double>> heights = traces.of(run, entry(1));
    SortedMap<Long, Point> path = new TreeMap<>();
    traces
        .of(run, entry(0))
        .forEach(
            (n, across) -> {
              List<Double> up = heights.getOrDefault(n, List.of());
              if (!across.isEmpty()
                  && !up.isEmpty()
                  && Double.isFinite(across.get(0) + up.get(0))) {
                path.put(n, new Point(across.get(0), up.get(0), "iteration " + n));
              }
            });
    return path;
  }

  /** Whether its last step is far longer than its first, as when it spirals out. */
  private static boolean speedsUp(List<Point> path) {
    int last = path.size() - 1;
    return last > 1
        && PlaneWindow.distance(path.get(last - 1), path.get(last))
            > GROWTH * PlaneWindow.firstStep(path);
  }

  /** The field, if the plane is the whole space and its axes are linear. */
  private Optional<Series> arrows(PlaneWindow window, Run run, Traces traces) {
    int first = spec.view().entries().indexOf(1);
    boolean isWholeSpace =
        first >= 0 && traces.of(run, entry(first)).values().stream().anyMatch(x -> x.size() == 2);
    if (!isWholeSpace || window.x().logarithmic() || window.y().logarithmic()) {
      return Optional.empty();
    }
    FieldArrows arrows = new FieldArrows(window, first == 1);
    return summaries
        .study()
        .data()
        .field(run, arrows.points())
        .map(arrows::series)
        .filter(series -> !series.points().isEmpty());
  }
}
