package org.visweep.report.summary;

import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.visweep.column.RunColumn;
import org.visweep.job.output.Cost;
import org.visweep.job.output.FigureSpec;
import org.visweep.job.output.Selection;
import org.visweep.job.output.TableSpec;
import org.visweep.linalg.Lazy;
import org.visweep.report.table.DisplayNames;

/**
 * The one Spark query behind all tables and figures: it gathers the runs of each configuration, of
 * which the driver takes statistics. Only a choice of seeds makes it run again.
 */
public final class Summaries {
  private static final int LONGEST_ID_LIST = 1000;

  /** Which runs to sum up; an empty list leaves none out. */
  private record Scope(List<Long> seeds, List<String> ids, boolean bySeed) {}

  private final Study study;
  private final LastValues last;
  private final SummaryReader reader;
  private final JobOrder order;
  private final VaryingKeys axes;
  private final Supplier<List<String>> problemNames =
      Lazy.of(() -> axes().problemNames(select(Selection.ALL)));
  private final IdentityHashMap<Map<String, String>, String> namedProblems =
      new IdentityHashMap<>();
  private final Map<Scope, List<ConfigurationSummary>> known = new HashMap<>();

  /** Serves {@code tables} and {@code figures}, and any default table or figure. */
  public Summaries(Study study, List<TableSpec> tables, List<FigureSpec> figures) {
    String residual = Cost.RESIDUAL.column();
    Set<String> values =
        new LinkedHashSet<>(List.of(residual, study.cost().column(), study.work().column()));
    Set<String> averaged = new LinkedHashSet<>();
    Set<String> sampled = new LinkedHashSet<>(List.of(study.cost().column(), residual));
    if (tables.isEmpty()) {
      values.addAll(study.values(TableSpec.of("", List.of(), List.of(), false)));
    }
    for (TableSpec table : tables.stream().filter(table -> !table.traced()).toList()) {
      values.addAll(study.values(table));
      sampled.add(study.cost(table.cost()).column());
      if (table.statistic() == TableSpec.Statistic.MEAN) {
        averaged.addAll(study.values(table));
      }
      if (table.spread() == TableSpec.Spread.INTERVAL || table.spread() == TableSpec.Spread.SD) {
        sampled.addAll(study.values(table));
      }
    }
    List<String> drawn = figures.stream().filter(study::drawsValue).map(study::value).toList();
    values.addAll(drawn);
    sampled.addAll(drawn);
    // Spark's statistics cannot leave out failed runs, so these are computed from the samples.
    List<String> unranked =
        values.stream().filter(name -> !Measure.named(name, study).isRanked()).toList();
    sampled.addAll(unranked);
    this.last = new LastValues(study, values);
    unranked.forEach(values::remove);
    unranked.forEach(averaged::remove);
    this.study = study;
    this.reader = new SummaryReader(study, List.copyOf(values), averaged, List.copyOf(sampled));
    this.order = new JobOrder(study.order());
    this.axes = new VaryingKeys(order, reader::isParameter);
  }

  public Study study() {
    return study;
  }

  public JobOrder order() {
    return order;
  }

  public VaryingKeys axes() {
    return axes;
  }

  /** A sentence, after a space, if {@code value} could mean two things; else nothing. */
  public String ambiguity(String value) {

    if (value.equals(Measure.RATE) && study.isOwnName().test(value)) {
      return " Here rate is the job's own name; for the column, write "
          + RunColumn.RATE.qualified()
          + ".";
    }
    if (study.watched().contains(value) && !isLastValue(value)) {
      return " Here %s is not the watched formula of that name; rename that one to show it."
          .formatted(value);
    }
    return Measure.named(value, study).ambiguity(reader.isParameter(value), reader.isMetric(value));
  }

  /** Whether {@code value} is taken from the last row of each run's trace. */
  public boolean isLastValue(String value) {
    return LastValues.covers(value, study)
        && !Measure.named(value, study).lessIsBetter()
        && !reader.isParameter(value)
        && !reader.isMetric(value);
  }

  /** The methods' labels, in the job's order. */
  public List<String> labels() {
    Set<String> labels = new LinkedHashSet<>();
    known.values().forEach(all -> all.forEach(configuration -> labels.add(configuration.label())));
    return order.sorted(labels, List.of("label"), List::of);
  }

  /** The problem of a {@code configuration}, in words that tell it from the study's others. */
  public String problemName(ConfigurationSummary configuration) {
    return namedProblems.computeIfAbsent(
        configuration.problem(),
        unused ->
            DisplayNames.oneLine(
                configuration.describe(problemNames.get(), DisplayNames::typeset)));
  }

  /** The configurations that {@code only} keeps, in the job's order. */
  public List<ConfigurationSummary> select(Selection only) {
    return Selector.select(within(new Scope(only.numbers("seed"), List.of(), false)), only, axes);
  }

  /** As {@link #select}, with each run as a configuration of its own that has the key seed. */
  public List<ConfigurationSummary> selectRuns(Selection only) {
    return Selector.select(within(new Scope(only.numbers("seed"), List.of(), true)), only, axes);
  }

  /** Says that {@code only} keeps nothing, and which values it could have kept. */
  public String noMatch(Selection only) {
    List<ConfigurationSummary> all = select(Selection.ALL);
    if (all.isEmpty()) {
      return "There are no runs.";
    }
    StringBuilder text = new StringBuilder("No run matches 'only'.");
    for (String key : only.values().keySet()) {
      String values =
          all.stream()
              .map(configuration -> configuration.key(key))
              .filter(value -> !value.isEmpty())
              .distinct()
              .limit(12)
              .collect(Collectors.joining(", "));
      text.append(values.isEmpty() ? "" : " Values of " + key + " include " + values + ".");
    }
    return text.toString();
  }

  /** The {@code chosen} configurations over {@code seeds} alone. */
  public List<ConfigurationSummary> restrict(List<ConfigurationSummary> chosen, List<Long> seeds) {
    List<String> ids = chosen.stream().map(ConfigurationSummary::id).toList();
    Set<String> wanted = Set.copyOf(ids);
    return within(new Scope(seeds, ids.size() > LONGEST_ID_LIST ? List.of() : ids, false)).stream()
        .filter(configuration -> wanted.contains(configuration.id()))
        .toList();
  }

  private List<ConfigurationSummary> within(Scope scope) {
    return known.computeIfAbsent(
        scope,
        unknown -> {
          List<ConfigurationSummary> found = new ArrayList<>();
          // Each group is let go once it is read.
          for (Deque<RunGroup> groups = query(scope); !groups.isEmpty(); ) {
            found.add(reader.read(groups.remove(), scope.bySeed));
          }
          List<String> keys = new ArrayList<>(axes.varying(found, List.of()));
          keys.add("seed");
          return order.sorted(found, keys, configuration -> configuration.keys(keys));
        });
  }

  private Deque<RunGroup> query(Scope scope) {
    Dataset<Row> runs = last.addTo(study.runs());
    if (!scope.seeds.isEmpty()) {
      runs = runs.where(col("seed").isInCollection(scope.seeds));
    }
    if (!scope.ids.isEmpty()) {
      runs = runs.where(col("config_id").isInCollection(scope.ids));
    }
    Column succeeded = StatusColumns.isAmong(col("status"), study.successes());
    List<Column> columns =
        reader.columns().stream()
            .map(name -> Measure.named(name, study).column(succeeded, last, study.tolerance()))
            .toList();
    return RunGrouping.of(runs, columns, scope.bySeed, study.rule());
  }
}
