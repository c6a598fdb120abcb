package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.visweep.job.output.Cost;
import org.visweep.job.output.FigureSpec;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.statistics.Profile;
import org.visweep.report.summary.Caveats;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.Summaries;
import org.visweep.report.summary.Traces;
import org.visweep.report.summary.Tuning;
import org.visweep.report.summary.VaryingKeys;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.Numbers;

/**
 * Performance profiles, in which an instance is a problem with a seed, in one plot for each
 * tolerance.
 */
record ProfilePanels(Summaries summaries, FigureSpec spec, List<ConfigurationSummary> selected)
    implements Panels {
  private static final int MOST_STEPS = 300;

  @Override
  public List<List<ConfigurationSummary>> groups() {
    return ConfigurationSummary.groups(selected, c -> c.keys(summaries.axes().toleranceKeys(c)));
  }

  @Override
  public Supplier<Figure> plan(List<ConfigurationSummary> group, Traces traces) {
    return () -> figure(group);
  }

  private Figure figure(List<ConfigurationSummary> group) {
    Cost cost = summaries.study().cost(spec.value().flatMap(Cost::inColumn));
    VaryingKeys axes = summaries.axes();
    List<String> all = axes.varying(group, axes.problemKeys(group, List.of()));
    boolean best =
        spec.best()
            || ConfigurationSummary.groups(group, c -> c.keys(all)).size() > Legend.MOST_CURVES;
    Tuning tuning = best ? Tuning.of(group, List.of(), cost) : Tuning.none(group);
    List<String> keys = best ? List.of("label") : all;
    List<List<ConfigurationSummary>> solvers =
        ConfigurationSummary.groups(tuning.chosen(), c -> c.keys(keys));
    double[][] costs = costs(group, solvers, cost, tuning.reporting());
    List<Profile> profiles = Profile.of(costs);
    double end =
        1.15
            * Math.max(
                2,
                profiles.stream().flatMapToDouble(p -> Arrays.stream(p.steps())).max().orElse(1));
    List<ConfigurationSummary> drawn =
        solvers.stream().limit(Legend.MOST_CURVES).map(s -> s.get(0)).toList();
    Legend legend = new Legend(summaries, group, drawn, keys);
    List<List<String>> numbers = new ArrayList<>(List.of(List.of("curve", "factor", "share")));
    for (int i = 0; i < drawn.size(); i++) {
      Profile profile = profiles.get(i);
      DoubleStream factors =
          DoubleStream.concat(DoubleStream.of(1, end), Arrays.stream(profile.steps()));
      List<Point> points = new ArrayList<>();
      for (double factor :
          Downsampling.evenly(factors.distinct().sorted().boxed().toList(), MOST_STEPS)) {
        double share = profile.share(factor);
        String hint =
            Numbers.count(100 * share) + "% within a factor of " + Numbers.rounded(factor, 3);
        points.add(new Point(factor, share, hint));
        numbers.add(List.of(legend.name(i), Numbers.exact(factor), Numbers.exact(share)));
      }
      boolean outside = solvers.get(i).stream().anyMatch(ConfigurationSummary::outsideTheory);
      legend.add(i, Plot.Look.STEPS, points, List.of(), "", outside);
    }
    String oneSample = Caveats.oneSample(axes, group, tuning);
    String caption =
        "%s, each a problem with a seed. The best is that of all the job's methods. A failed or missing run is never within any factor. %s%s%s%s%s%s"
            .formatted(
                Numbers.counted(costs[0].length, "instance"),
                tuning.note(cost),
                oneSample,
                oneSample.isEmpty() ? "" : " Each seed still counts, so that problems weigh alike.",
                Caveats.value(summaries.study(), cost.column(), group),
                legend.note(),
                Legend.leftOut(solvers.size()));
    return new Figure(plot(title(group), cost, end, legend), caption, numbers, legend);
  }

  private String title(List<ConfigurationSummary> group) {
    String title =
        spec.title().isEmpty() ? "Performance profile" : RichText.withoutCommands(spec.title());
    ConfigurationSummary any = group.get(0);
    return group.size() == selected.size()
        ? title
        : title + ": " + any.describe(summaries.axes().toleranceKeys(any), DisplayNames::typeset);
  }

  private Plot plot(String heading, Cost cost, double end, Legend legend) {
    String title = cost + " as a multiple of the best, τ";
    DoubleStream factors = DoubleStream.of(1, end);
    DoubleStream shares =
        DoubleStream.concat(
            DoubleStream.of(0, 1),
            legend.series().stream().flatMap(line -> line.points().stream()).mapToDouble(Point::y));
    return new Plot(
        heading,
        PlotAxis.of(title, spec.scales().isLogX(end >= 4), factors),
        PlotAxis.of("share of instances solved within τ", spec.scales().isLogY(false), shares),
        legend.series().stream().map(line -> ScaledPlot.placeable(line, spec.scales())).toList(),
        List.of());
  }

  private double[][] costs(
      List<ConfigurationSummary> group,
      List<List<ConfigurationSummary>> solvers,
      Cost cost,
      List<Long> seeds) {
    List<Map<String, String>> problems =
        group.stream().map(ConfigurationSummary::problem).distinct().toList();
    double[][] costs = new double[solvers.size()][problems.size() * seeds.size()];
    for (int s = 0; s < costs.length; s++) {
      Map<Map<String, String>, ConfigurationSummary> byProblem =
          solvers.get(s).stream()
              .collect(Collectors.toMap(ConfigurationSummary::problem, c -> c, (a, b) -> a));
      Arrays.setAll(
          costs[s],
          i -> {
            ConfigurationSummary configuration = byProblem.get(problems.get(i / seeds.size()));
            return configuration == null
                ? Double.POSITIVE_INFINITY
                : configuration.costs(cost.column()).at(seeds.get(i % seeds.size()));
          });
    }
    return costs;
  }
}
