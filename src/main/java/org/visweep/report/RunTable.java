package org.visweep.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.visweep.job.output.Cost;
import org.visweep.job.output.TableSpec;
import org.visweep.job.output.TableSpec.Statistic;
import org.visweep.report.statistics.Interval;
import org.visweep.report.statistics.Sample;
import org.visweep.report.statistics.SignTest;
import org.visweep.report.summary.Caveats;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.ConfigurationSummary.Summary;
import org.visweep.report.summary.GridEdges;
import org.visweep.report.summary.JobOrder;
import org.visweep.report.summary.Measure;
import org.visweep.report.summary.Ranking;
import org.visweep.report.summary.StatisticCells;
import org.visweep.report.summary.Study;
import org.visweep.report.summary.Summaries;
import org.visweep.report.summary.Tuning;
import org.visweep.report.summary.VaryingKeys;
import org.visweep.report.table.Numbers;
import org.visweep.report.table.Table;
import org.visweep.report.table.TableCell;
import org.visweep.report.table.TableEntry;
import org.visweep.solver.Status;

/** A table of how runs ended, in which a cell holds one configuration over its seeds. */
final class RunTable {
  private static final List<String> ENDS = List.of("low", "high");

  private final Summaries summaries;
  private final Study study;
  private final VaryingKeys axes;
  private final JobOrder order;
  private final TableSpec spec;
  private final Cost cost;
  private final List<String> values;
  private final List<String> given;
  private final Tuning tuning;
  private final List<ConfigurationSummary> shown;
  private final boolean namesChoice;
  private final List<String> edges;
  private final Function<ConfigurationSummary, List<String>> tunedKeys;

  RunTable(Summaries summaries, TableSpec spec, List<ConfigurationSummary> selected) {
    this.summaries = summaries;
    this.study = summaries.study();
    this.axes = summaries.axes();
    this.order = summaries.order();
    this.spec = spec;
    this.cost = study.cost(spec.cost());
    this.values = study.values(spec);
    this.given = Stream.concat(spec.rows().stream(), spec.columns().stream()).toList();
    this.tuning = spec.best() ? Tuning.of(selected, given, cost) : Tuning.none(selected);
    this.shown =
        tuning.choosing() == 0 || spec.has("seed")
            ? tuning.chosen()
            : summaries.restrict(tuning.chosen(), tuning.reporting());
    this.namesChoice = spec.best() && tuning.tuned();
    this.tunedKeys = namesChoice ? axes.tuned(selected, given) : any -> List.of();
    this.edges = namesChoice ? GridEdges.warnings(axes, selected, given, tuning) : List.of();
  }

  Table table() {
    List<String> rowKeys = new ArrayList<>(spec.rows());
    rowKeys.addAll(axes.varying(shown, given));
    if (given.isEmpty() && rowKeys.isEmpty()) {
      rowKeys.add("label");
    }
    List<Pivot.Item> items = new ArrayList<>();
    List<Ranking> rankings = new ArrayList<>();
    for (List<ConfigurationSummary> rivals :
        ConfigurationSummary.groups(shown, c -> List.of(c.problem(), c.key("seed")))) {
      List<Double> least = values.stream().map(value -> least(rivals, value)).toList();
      Map<String, TableCell> ratios = new HashMap<>();
      if (spec.best()) {
        Ranking ranking = Ranking.of(rivals, tuning, cost);
        ranking.places().forEach(p -> ratios.put(p.configuration().id(), ranking.ratioCell(p)));
        rankings.add(ranking);
      }
      rivals.forEach(c -> items.add(new Pivot.Item(c::key, entry(c, least, ratios))));
    }
    return new Pivot(order, spec, rowKeys, items).table(columns(), notes(rankings));
  }

  private List<Table.Value> columns() {
    List<String> bounds =
        switch (spec.spread()) {
          case NONE -> List.of();
          case QUARTILES -> List.of("q1", "q3");
          case INTERVAL -> ENDS;
          case SD -> List.of("sd");
        };
    List<Table.Value> columns = new ArrayList<>();
    values.forEach(value -> columns.add(new Table.Value(value, bounds)));
    if (spec.best()) {
      columns.add(new Table.Value("ratio", ENDS));
    }
    if (namesChoice) {
      columns.add(Table.CHOSEN);
    }
    return columns;
  }

  private TableEntry entry(
      ConfigurationSummary configuration, List<Double> least, Map<String, TableCell> ratios) {
    List<TableCell> cells = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      cells.add(cell(configuration, values.get(i), least.get(i)));
    }
    Optional.ofNullable(ratios.get(configuration.id())).ifPresent(cells::add);
    if (namesChoice) {
      List<String> keys = tunedKeys.apply(configuration);
      String settings = configuration.describe(keys, UnaryOperator.identity());
      cells.add(TableCell.of(settings, settings));
    }
    return new TableEntry(
        configuration.label(),
        summaries.problemName(configuration),
        cells,
        configuration.successes(),
        configuration.runs().size(),
        configuration.inTheory());
  }

  private TableCell cell(ConfigurationSummary configuration, String value, double least) {
    Optional<Summary> summary = configuration.summary(value);
    if (summary.isEmpty()) {
      return TableCell.EMPTY;
    }
    double center = center(summary.get());
    Measure measure = Measure.named(value, study);
    int digits = spec.digits().orElse(3);
    TableCell cell =
        switch (spec.spread()) {
          case NONE -> StatisticCells.of(measure, center, Optional.empty(), digits);
          case QUARTILES ->
              StatisticCells.of(measure, center, Optional.of(summary.get().quartiles()), digits);
          case INTERVAL ->
              StatisticCells.of(
                  measure, center, interval(configuration.costs(value).sample()), digits);
          case SD ->
              StatisticCells.withDeviation(
                  measure, center, configuration.costs(value).sample().standardDeviation(), digits);
        };
    return new TableCell(
        cell.text(), cell.fields(), score(configuration, value) <= least * resolution(value));
  }

  private double resolution(String value) {
    Cost column = Measure.named(value, study).cost();
    return column == null ? 1 : column.resolution();
  }

  private Optional<Interval> interval(Sample sample) {
    return spec.statistic() == Statistic.MEAN ? sample.meanInterval() : sample.medianInterval();
  }

  private double center(Summary summary) {
    return switch (spec.statistic()) {
      case MEDIAN -> summary.median();
      case MEAN -> summary.mean();
      case MAX -> summary.max();
    };
  }

  /**
   * The value that competes for the mark of the best. A configuration that mostly failed competes
   * only in the value that methods are ranked by, so that the mark goes to the leader.
   */
  private double score(ConfigurationSummary configuration, String value) {
    return value.equals(cost.column())
            || 2 * configuration.successes() > configuration.runs().size()
        ? configuration.summary(value).map(this::center).orElse(Double.POSITIVE_INFINITY)
        : Double.POSITIVE_INFINITY;
  }

  /** NaN where no cell deserves the mark, as when all are equal. */
  private double least(List<ConfigurationSummary> rivals, String value) {
    DoubleSummaryStatistics scores =
        rivals.stream().mapToDouble(rival -> score(rival, value)).summaryStatistics();
    return Measure.named(value, study).lessIsBetter()
            && scores.getMin() * resolution(value) < scores.getMax()
        ? scores.getMin()
        : Double.NaN;
  }

  private List<String> notes(List<Ranking> rankings) {
    List<String> notes = new ArrayList<>();
    if (!spec.has("seed")) {
      notes.add(statisticNote());
    }
    if (tuning.tuned()) {
      notes.add(tuning.note(cost));
      notes.addAll(edges);
    }
    if (spec.best()) {
      notes.add(Ranking.ratioNote(cost, rankings));
    }
    notes.add(Caveats.oneSample(axes, shown, tuning).strip());
    for (String value : values) {

      notes.add(summaries.ambiguity(value).strip());
      notes.add(Caveats.value(study, value, shown).strip());
      notes.add(valueNote(value));
    }
    notes.add(Caveats.namesakes(spec.names(), shown).strip());
    notes.removeIf(String::isEmpty);
    Caveats.unevenAccuracy(study, shown).ifPresent(notes::add);
    return notes;
  }

  private String valueNote(String value) {
    if (shown.stream().allMatch(configuration -> configuration.summary(value).isEmpty())) {
      return summaries.isLastValue(value)
          ? value
              + " has a last value only where the traces hold it as one number; for a vector, add"
              + " 'iteration' to the rows."
          : "";
    }
    Measure measure = Measure.named(value, study);
    Set<Status> successes = study.successes();
    return measure.lessIsBetter()
            && !measure.isWork()
            && shown.stream()
                .flatMap(configuration -> configuration.runs().stream())
                .anyMatch(run -> !successes.contains(run.status()) && !run.brokeDown())
        ? "A failed run counts with the " + value + " that it reached, unless it broke down."
        : "";
  }

  private String statisticNote() {
    int seeds = tuning.reporting().size();
    if (seeds == 1) {
      long seed = tuning.reporting().iterator().next();
      return seed == 1 ? "One seed." : "One seed, the seed " + seed + ".";
    }
    return switch (spec.statistic()) {
          case MEDIAN -> "Median of ";
          case MEAN -> "Mean of ";
          case MAX -> "The greatest of ";
        }
        + Numbers.counted(seeds, "seed")
        + switch (spec.spread()) {
          case NONE -> ".";
          case QUARTILES -> ", with quartiles.";
          case INTERVAL -> intervalNote(seeds);
          case SD -> ", with their standard deviation.";
        };
  }

  private String intervalNote(int seeds) {
    int fewest = SignTest.TWO_SIDED.fewestSeeds();
    if (shown.stream().allMatch(ConfigurationSummary::repeated)) {
      return ".";
    }
    if (seeds < fewest) {
      return "; a 95% interval takes " + fewest + ".";
    }
    return (spec.statistic() == Statistic.MEAN
            ? ", with an approximate 95% interval (Student's t)"
            : ", with the exact 95% interval of the sign test")
        + (shown.stream().anyMatch(ConfigurationSummary::repeated)
            ? " where the seeds' runs differ."
            : ".");
  }
}
