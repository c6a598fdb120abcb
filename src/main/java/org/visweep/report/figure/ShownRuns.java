package org.visweep.report.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.visweep.job.output.FigureSpec;
import org.visweep.report.figure.Plot.Look;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.summary.Caveats;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.ConfigurationSummary.Run;
import org.visweep.report.summary.Summaries;
import org.visweep.report.summary.Tuning;

/** What a plot of iterates shows on one problem: one run of each configuration, all of one seed. */
final class ShownRuns {
  private final Summaries summaries;
  private final Tuning tuning;
  private final List<ConfigurationSummary> configurations;
  private final Legend legend;
  private final String title;
  private final long seed;

  /** For the {@code group} of one problem among the {@code selected}. */
  ShownRuns(
      Summaries summaries,
      FigureSpec spec,
      List<ConfigurationSummary> selected,
      List<ConfigurationSummary> group) {
    this.summaries = summaries;
    boolean best = spec.best() || group.size() > Legend.MOST_CURVES;
    tuning = best ? Tuning.of(group, List.of(), summaries.study().cost()) : Tuning.none(group);
    // The winner of a search has run on the reporting seeds alone.
    boolean hasWinner = group.stream().anyMatch(c -> c.search() != null);
    seed =
        hasWinner
            ? tuning.reporting().get(0)
            : tuning.chosen().stream().mapToLong(c -> c.runs().get(0).seed()).min().orElseThrow();
    configurations =
        tuning.chosen().stream().filter(c -> run(c).isPresent()).limit(Legend.MOST_CURVES).toList();
    legend =
        new Legend(summaries, group, configurations, summaries.axes().varying(group, List.of()));
    title = Panels.title(spec, group.get(0), summaries.axes().problemKeys(selected, List.of()));
  }

  List<Run> runs() {
    return configurations.stream().map(configuration -> run(configuration).orElseThrow()).toList();
  }

  private Optional<Run> run(ConfigurationSummary configuration) {
    return configuration.runs().stream().filter(run -> run.seed() == seed).findFirst();
  }

  /** The last iterate of each run that did not break down, by the run's index. */
  SortedMap<Integer, double[]> lastIterates() {
    List<Run> runs = runs();
    Map<String, double[]> byId = summaries.study().lastIterates(runs);
    SortedMap<Integer, double[]> iterates = new TreeMap<>();
    for (int i = 0; i < runs.size(); i++) {
      double[] x = byId.get(runs.get(i).id());
      if (x != null && !runs.get(i).brokeDown()) {
        iterates.put(i, x);
      }
    }
    return iterates;
  }

  String title() {
    return title;
  }

  Legend legend() {
    return legend;
  }

  /** The name of run {@code index} for a reader. */
  String name(int index) {
    return legend.shownName(index, "", configurations.get(index).outsideTheory());
  }

  /** Adds the curve of run {@code index} to the legend. */
  void add(int index, Look look, List<Point> points) {
    legend.add(index, look, points, List.of(), "", configurations.get(index).outsideTheory());
  }

  /** Which runs these are, and which of them failed. */
  String caption() {
    return "The runs of seed "
        + seed
        + "."
        + (tuning.tuned() ? " Each method is tuned for " + summaries.study().cost() + "." : "")
        + configurations.stream()
            .map(c -> Caveats.failure(summaries.study(), c, run(c).orElseThrow()))
            .distinct()
            .collect(Collectors.joining())
        + legend.note()
        + Legend.leftOut(tuning.chosen().size());
  }

  /** Why there is nothing to draw, where {@link #lastIterates} has none. */
  Figure withoutIterates() {
    return Figure.missing("No run has a last iterate to draw. " + caption());
  }

  /** Why a figure that names the datum {@code name} cannot be drawn from the folder alone. */
  static Figure withoutDatum(String name) {
    return Figure.missing("The folder lacks the datum " + name + "; 'run' stores it.");
  }
}
