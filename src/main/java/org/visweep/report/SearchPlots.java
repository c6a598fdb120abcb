package org.visweep.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.visweep.formula.SearchRange;
import org.visweep.job.output.Cost;
import org.visweep.job.output.FigureStyle;
import org.visweep.job.output.Selection;
import org.visweep.job.search.SearchOutcome;
import org.visweep.job.search.SearchOutcome.Tried;
import org.visweep.report.figure.Figure;
import org.visweep.report.figure.Palette;
import org.visweep.report.figure.Plot;
import org.visweep.report.figure.Plot.Look;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.figure.Plot.Series;
import org.visweep.report.figure.PlotAxis;
import org.visweep.report.figure.ReportFigure;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.Summaries;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.Numbers;

/** The cost of a search's trials against the number in one of its ranges. */
record SearchPlots(SearchOutcome search, int index) {
  private static final int MOST_WITH_FILES = 12;
  private static final int MOST_PLOTS = 400;

  /** The plot ends at this multiple of the best trial's cost. */
  private static final double HEADROOM = 10;

  /**
   * One for each range of each search. Their names are not {@code taken}, and the first get files.
   */
  static List<ReportFigure> of(Summaries summaries, List<String> taken) {
    Set<String> names = new HashSet<>();
    taken.forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
    List<ReportFigure> placedFigures = new ArrayList<>();
    for (ConfigurationSummary winner : summaries.select(Selection.ALL)) {
      SearchOutcome search = winner.search();
      if (search == null || search.trials().stream().allMatch(one -> one.numbers().isEmpty())) {
        continue;
      }
      for (int i = 0; i < search.ranges().size() && placedFigures.size() < MOST_PLOTS; i++) {
        placedFigures.add(
            new ReportFigure(
                freeName(names),
                "Trials",
                summaries.problemName(winner),
                search.configId(),
                new SearchPlots(search, i).figure(),
                FigureStyle.FREE,
                placedFigures.size() < MOST_WITH_FILES));
      }
    }
    return placedFigures;
  }

  private static String freeName(Set<String> taken) {
    String name = "search";
    for (int number = 2; !taken.add(name); number++) {
      name = "search-" + number;
    }
    return name;
  }

  private SearchRange range() {
    return search.ranges().get(index);
  }

  /** The parameter's whole formula, and which of its ranges is meant if it has several. */
  private String axisTitle() {
    String parameter = range().parameter();
    String formula =
        parameter + " = " + search.formulas().getOrDefault(parameter, range().toString());
    long ranges = search.ranges().stream().filter(one -> one.parameter().equals(parameter)).count();
    return ranges == 1 ? formula : range() + " in " + formula;
  }

  private Figure figure() {
    double[] finite =
        search.trials().stream().mapToDouble(Tried::cost).filter(Double::isFinite).toArray();
    double least = DoubleStream.of(finite).min().orElse(1);
    boolean isWork = Cost.inColumn(search.cost()).filter(Cost::isWork).isPresent();
    Tried first = search.trials().get(0);
    double defaults = first.numbers().isEmpty() && !first.isOut() ? first.cost() : Double.NaN;
    double top =
        isWork && least > 0
            ? Math.max(HEADROOM * least, Double.isFinite(defaults) ? defaults : 0)
            : Double.MAX_VALUE;
    double ceiling = Math.min(top, DoubleStream.of(finite).max().orElse(1));
    PlotAxis costs = PlotAxis.of(search.cost(), least > 0, DoubleStream.of(least, ceiling));
    Tried winner = search.trials().get(search.winner() - 1);
    List<Series> series = new ArrayList<>();
    if (Double.isFinite(defaults)) {
      List<Point> ends =
          List.of(new Point(range().low(), defaults, ""), new Point(range().high(), defaults, ""));
      series.add(new Series("the defaults", "", Look.GUIDE, Palette.GUIDE, 1, ends));
    }
    List<Point> dropped = points(one -> one.isOut() && one.cost() <= ceiling, ceiling);
    List<Point> beyond = points(one -> one.cost() > ceiling, ceiling);
    List<Point> finished = points(one -> !one.isOut() && one.cost() <= ceiling, ceiling);
    series.add(new Series("dropped", "", Look.DOTS, Palette.BACKDROP, 0, dropped));
    series.add(new Series("far worse, or failed", "", Look.DOTS, Palette.GUIDE, 2, beyond));
    series.add(new Series("ran on all seeds", "", Look.DOTS, Palette.line(0), 0, finished));
    series.add(
        new Series(
            "the winner", "", Look.MARKED, Palette.line(1), 3, points(winner::equals, ceiling)));
    series.removeIf(one -> one.points().isEmpty());
    PlotAxis numbers =
        PlotAxis.of(
            DisplayNames.typeset(axisTitle()),
            range().logarithmic(),
            DoubleStream.of(range().low(), range().high()));
    String caption =
        "Geometric mean of %s. A trial that was dropped stands at a guess of its cost."
            .formatted(Numbers.counted(search.seeds(), "tuning seed"));
    return new Figure(
        new Plot(search.subject(), numbers, costs, series, List.of()), caption, rows());
  }

  private List<Point> points(Predicate<Tried> isWanted, double ceiling) {
    return search.trials().stream()
        .filter(one -> !one.numbers().isEmpty() && isWanted.test(one))
        .map(one -> new Point(one.numbers().get(index), Math.min(one.cost(), ceiling), ""))
        .toList();
  }

  private List<List<String>> rows() {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("trial", range().parameter(), search.cost(), "dropped")));
    IntStream.range(0, search.trials().size())
        .forEach(
            k -> {
              Tried one = search.trials().get(k);
              String number =
                  one.numbers().isEmpty() ? "" : Numbers.exact(one.numbers().get(index));
              rows.add(List.of("" + (k + 1), number, Numbers.exact(one.cost()), "" + one.isOut()));
            });
    return rows;
  }
}
