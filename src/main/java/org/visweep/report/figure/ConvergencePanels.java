package org.visweep.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.visweep.formula.Constants;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;
import org.visweep.job.output.Cost;
import org.visweep.job.output.FigureSpec;
import org.visweep.report.figure.Plot.Point;
import org.visweep.report.statistics.Interval;
import org.visweep.report.statistics.Sample;
import org.visweep.report.summary.Caveats;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.ConfigurationSummary.Run;
import org.visweep.report.summary.Quantity;
import org.visweep.report.summary.StatisticCells;
import org.visweep.report.summary.Study;
import org.visweep.report.summary.Summaries;
import org.visweep.report.summary.Traces;
import org.visweep.report.summary.Tuning;
import org.visweep.report.summary.VaryingKeys;
import org.visweep.report.table.Numbers;
import org.visweep.report.table.TableEntry;

/** The median over seeds of a traced quantity against a cost, in one plot for each problem. */
final class ConvergencePanels implements Panels {
  private static final int MOST_SEEDS = 51;

  private final Summaries summaries;
  private final FigureSpec spec;
  private final List<ConfigurationSummary> selected;
  private final List<String> problemKeys;
  private final Quantity asked;
  private final Quantity value;
  private final boolean isRanked;

  ConvergencePanels(Summaries summaries, FigureSpec spec, List<ConfigurationSummary> selected) {
    Study study = summaries.study();
    this.summaries = summaries;
    this.spec = spec;
    this.selected = selected;
    this.problemKeys = summaries.axes().problemKeys(selected, List.of());
    this.asked = Quantity.builtIn(spec.x().orElse(Cost.ITERATIONS.column()));
    Quantity usual =
        switch (study.rule()) {
          case METRIC -> Quantity.metric(study.stopRule());
          case DISTANCE -> Quantity.builtIn(Cost.DISTANCE.column());
          default -> Quantity.builtIn(Cost.RESIDUAL.column());
        };
    this.value = spec.y().map(name -> Quantity.named(name, study)).orElse(usual);
    this.isRanked = !value.isMetric() || value.name().equals(study.stopRule());
  }

  /** Problems share a plot only where there is one configuration on each. */
  @Override
  public List<List<ConfigurationSummary>> groups() {
    List<List<ConfigurationSummary>> problems =
        ConfigurationSummary.groups(selected, ConfigurationSummary::problem);
    return problems.size() == selected.size() ? List.of(selected) : problems;
  }

  @Override
  public Supplier<Figure> plan(List<ConfigurationSummary> group, Traces traces) {
    boolean best = spec.best() || group.size() > Legend.MOST_CURVES;
    Tuning tuning =
        best ? Tuning.of(group, List.of(), summaries.study().cost()) : Tuning.none(group);
    List<ConfigurationSummary> curves = tuning.chosen().stream().limit(Legend.MOST_CURVES).toList();
    if (curves.stream().anyMatch(curve -> number(curve).isEmpty())) {
      return () ->
          Figure.missing("The folder lacks the weight of the space's norm; 'run' stores it.");
    }
    for (ConfigurationSummary curve : curves) {
      costs().forEach(cost -> traces.want(cost, runs(curve, tuning)));
      traces.want(number(curve).orElseThrow(), runs(curve, tuning));
    }
    return () -> {
      List<Figure> views =
          costs().stream().map(cost -> figure(cost, group, tuning, curves, traces)).toList();
      Figure first = views.get(0);
      return new Figure(
          first.graphic(),
          first.caption(),
          first.numbers(),
          first.methods(),
          views.subList(1, views.size()));
    };
  }

  /** The cost that is asked for, and those to which a reader can switch. */
  private List<Quantity> costs() {
    Stream<Cost> usual =
        Stream.of(summaries.study().work(), Cost.ITERATIONS, Cost.PROJECTIONS, Cost.SECONDS)
            .filter(cost -> cost != Cost.SECONDS || summaries.study().times().exist());
    return Stream.concat(Stream.of(asked), usual.map(cost -> Quantity.builtIn(cost.column())))
        .distinct()
        .toList();
  }

  private Optional<Quantity> number(ConfigurationSummary curve) {
    return value.isNumber()
        ? Optional.of(value)
        : summaries.study().data().weight(curve).map(value::norm);
  }

  private static List<Run> runs(ConfigurationSummary curve, Tuning tuning) {
    return tuning.runs(curve).stream().limit(MOST_SEEDS).toList();
  }

  private Figure figure(
      Quantity cost,
      List<ConfigurationSummary> group,
      Tuning tuning,
      List<ConfigurationSummary> curves,
      Traces traces) {
    Study study = summaries.study();
    VaryingKeys axes = summaries.axes();
    Legend legend = new Legend(summaries, group, curves, axes.varying(group, List.of()));
    List<List<String>> numbers = new ArrayList<>();
    numbers.add(List.of("curve", cost.name(), value.name(), "q1", "q3"));
    List<Double> sound = new ArrayList<>();
    for (int i = 0; i < curves.size(); i++) {
      List<Run> shown = runs(curves.get(i), tuning);
      Quantity number = number(curves.get(i)).orElseThrow();
      List<RunCurve> runs =
          shown.stream()
              .map(
                  r -> RunCurve.of(traces.of(r, cost), traces.of(r, number), r, study.succeeded(r)))
              .toList();
      List<Point> points = new ArrayList<>();
      List<Interval> spreads = new ArrayList<>();
      for (double x : RunCurve.grid(runs, isRanked)) {
        Sample sample = RunCurve.sample(runs, x, isRanked);
        String hint = Numbers.rounded(sample.median(), 3) + " at " + cost.text(x, 3);
        points.add(new Point(x, sample.median(), hint));
        spreads.add(sample.quartiles());
        numbers.add(StatisticCells.row(legend.name(i), Numbers.exact(x), sample));
      }
      if (shown.stream().noneMatch(Run::brokeDown)) {
        spreads.forEach(spread -> sound.addAll(List.of(spread.low(), spread.high())));
      }
      String tally =
          TableEntry.tally(shown.stream().filter(study::succeeded).count(), shown.size());
      legend.add(i, Plot.Look.LINE, points, spreads, tally, curves.get(i).outsideTheory());
    }
    boolean oneProblem = axes.problemKeys(group, List.of()).isEmpty();
    String title =
        oneProblem
            ? Panels.title(spec, group.get(0), problemKeys)
            : RichText.withoutCommands(spec.title());
    ConvergencePlot frame = new ConvergencePlot(cost, value, spec.scales(), tolerance(group));
    Plot plot = frame.of(title, legend.series(), sound);
    String caption = plot.isEmpty() ? value.advice() : caption(cost, tuning) + legend.note();
    return new Figure(plot, caption, numbers, legend);
  }

  /**
   * The level at which the runs of a {@code group} stop, if the figure draws what their rule tests.
   */
  private OptionalDouble tolerance(List<ConfigurationSummary> group) {
    Study study = summaries.study();
    List<String> written =
        group.stream()
            .flatMap(c -> c.keys(summaries.axes().toleranceKeys(c)).stream())
            .distinct()
            .toList();
    boolean isTested =
        !study.isStopRelative()
            && value.name().equals(study.stopRule())
            && !study.watched().contains(value.name());
    return isTested && written.size() == 1
        ? OptionalDouble.of(
            Constants.number(Formula.parse(Node.Scalar.of("tolerance", written.get(0)))))
        : OptionalDouble.empty();
  }

  private String caption(Quantity cost, Tuning tuning) {
    int seeds = tuning.reporting().size();
    boolean leavesOut =
        !isRanked
            && tuning.chosen().stream()
                .flatMap(curve -> runs(curve, tuning).stream())
                .anyMatch(Run::brokeDown);
    String over =
        seeds > MOST_SEEDS
            ? "the first " + MOST_SEEDS + " of " + seeds + " seeds"
            : seeds + " seeds";
    return (seeds == 1 ? "One seed. " : "Median of " + over + ", up to their median cost. ")
        + tuning.note(summaries.study().cost())
        + Caveats.oneSample(summaries.axes(), tuning.chosen(), tuning)
        + (leavesOut ? Caveats.withoutBreakdowns(value.name()) : "")
        + Caveats.value(summaries.study(), cost.name(), List.of())
        + Legend.leftOut(tuning.chosen().size());
  }
}
