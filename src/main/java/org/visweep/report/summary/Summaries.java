package org.visweep.report.summary;

import static org.apache.spark.sql.functions.aggregate;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.first;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.map_keys;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.percentile;
import static org.apache.spark.sql.functions.sort_array;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.try_divide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.visweep.job.output.Cost;
import org.visweep.job.output.FigureSpec;
import org.visweep.job.output.Selection;
import org.visweep.job.output.TableSpec;
import org.visweep.linalg.Lazy;
import org.visweep.report.table.Words;

/**
 * The one Spark query behind all tables and figures: it groups runs by configuration and takes
 * their statistics. Only a choice of seeds makes it run again.
 */
public final class Summaries {
  private static final int LONGEST_ID_LIST = 1000;

  /** Which runs to sum up; an empty list leaves none out. */
  private record Scope(List<Long> seeds, List<String> ids, boolean bySeed) {}

  private final Study study;
  private final List<String> values;
  private final List<String> averaged;
  private final List<String> sampled;
  private final LastValues last;
  private final SummaryReader reader;
  private final JobOrder order;
  private final VaryingKeys axes;
  private final Supplier<List<String>> problemNames =
      Lazy.of(() -> axes().problemNames(select(Selection.ALL)));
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
      if (table.spread() == TableSpec.Spread.INTERVAL) {
        sampled.addAll(study.values(table));
      }
    }
    List<String> drawn =
        figures.stream().filter(figure -> figure.runValue().isPresent()).map(study::value).toList();
    values.addAll(drawn);
    sampled.addAll(drawn);
    // Spark's statistics would rank every breakdown, so these come from the samples.
    List<String> unranked =
        values.stream().filter(name -> !Measure.named(name, study).isRanked()).toList();
    sampled.addAll(unranked);
    this.last = new LastValues(study, values);
    unranked.forEach(values::remove);
    unranked.forEach(averaged::remove);
    this.study = study;
    this.values = List.copyOf(values);
    this.averaged = List.copyOf(averaged);
    this.sampled = List.copyOf(sampled);
    this.reader = new SummaryReader(study, this.values, this.averaged, this.sampled);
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
    return Words.oneLine(configuration.describe(problemNames.get(), Words::greek));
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
          // A partition at a time, as Spark's rows are several times the size of ours.
          query(scope)
              .toLocalIterator()
              .forEachRemaining(row -> found.add(reader.read(row, scope.bySeed)));
          List<String> keys = new ArrayList<>(axes.varying(found, List.of()));
          keys.add("seed");
          return order.sorted(found, keys, configuration -> configuration.keys(keys));
        });
  }

  private Dataset<Row> query(Scope scope) {
    Dataset<Row> runs = last.addTo(study.runs());
    if (!scope.seeds.isEmpty()) {
      runs = runs.where(col("seed").isInCollection(scope.seeds));
    }
    if (!scope.ids.isEmpty()) {
      runs = runs.where(col("config_id").isInCollection(scope.ids));
    }
    Column succeeded = StatusColumns.isAmong(col("status"), study.successes());
    List<Column> run =
        new ArrayList<>(List.of(col("seed"), col("run_id"), col("status"), col("iterations")));
    sampled.forEach(name -> run.add(Measure.named(name, study).column(succeeded, last)));
    List<Column> columns = new ArrayList<>();
    SummaryReader.NAMES.forEach(name -> columns.add(first(name).as(name)));
    columns.add(first("settings").as("settings"));
    columns.add(max(map_keys(col("params"))).as("parameters"));
    columns.add(max(map_keys(col("metrics"))).as("metrics"));
    columns.add(max("dim").as("dim"));
    columns.add(min("in_theory").as("in_theory"));

    columns.add(min(concat(col("status"), lit(": "), col("message"))).as("message"));
    Column shares = lit(new double[] {0.25, 0.5, 0.75});
    IntStream.range(0, values.size())
        .mapToObj(
            i ->
                percentile(Measure.named(values.get(i), study).column(succeeded, last), shares)
                    .as("q" + i))
        .forEach(columns::add);
    IntStream.range(0, averaged.size())
        .mapToObj(
            i -> mean(Measure.named(averaged.get(i), study).column(succeeded, last)).as("mean" + i))
        .forEach(columns::add);
    return (scope.bySeed ? runs.groupBy("config_id", "seed") : runs.groupBy("config_id"))
        .agg(
            collect_list(struct(run.toArray(Column[]::new))).as("runs"),
            columns.toArray(Column[]::new));
  }

  /** Summed in sorted order, so that the last digit does not depend on the partitions. */
  private static Column mean(Column value) {
    Column sum = aggregate(sort_array(collect_list(value)), lit(0.0), Column::plus);
    return try_divide(sum, count(value));
  }
}
