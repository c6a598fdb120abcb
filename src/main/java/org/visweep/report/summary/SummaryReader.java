package org.visweep.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.spark.sql.Row;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.Source;
import org.visweep.input.yaml.Yaml;
import org.visweep.job.output.Cost;
import org.visweep.job.search.SearchOutcome;
import org.visweep.linalg.Lazy;
import org.visweep.report.statistics.Costs;
import org.visweep.report.statistics.Interval;
import org.visweep.report.statistics.Sample;
import org.visweep.report.summary.ConfigurationSummary.Run;
import org.visweep.report.summary.ConfigurationSummary.Summary;
import org.visweep.results.format.StoredStatus;
import org.visweep.solver.Status;

/** Turns the rows of {@link Summaries} into configurations that share their equal parts. */
final class SummaryReader {
  static final List<String> NAMES = List.of("problem", "problem_label", "method", "label");

  /** Keys that a setting must not replace. */
  private static final Set<String> TAKEN =
      Set.of("problem", "problem_label", "method", "label", "seed", "iteration", "config_id");

  // A run's seed, id, status and iterations come before its sampled values.
  private static final int FIRST_SAMPLED = 4;

  private final Study study;
  private final List<String> values;
  private final List<String> averaged;
  private final List<String> sampled;
  private final Set<String> parameters = new HashSet<>(Set.of("method", "label"));
  private final Set<String> metrics = new HashSet<>();
  private final Supplier<Set<String>> repeats;
  private final Map<String, SearchOutcome> searches = new HashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<Map<String, String>, Map<String, String>> problems = new HashMap<>();

  SummaryReader(Study study, List<String> values, List<String> averaged, List<String> sampled) {
    this.study = study;
    this.values = values;
    this.averaged = averaged;
    this.sampled = sampled;
    this.repeats = Lazy.of(() -> Repeats.among(study));
    study.searches().forEach(search -> searches.put(search.configId(), search));
    study.methodTexts().forEach((name, text) -> declared(name, text).forEach(this::addParameter));
  }

  /** Whether {@code key} belongs to a method, not to a problem. */
  boolean isParameter(String key) {
    return parameters.contains(key);
  }

  /** Whether a problem that has been read reports a figure of this {@code name}. */
  boolean isMetric(String name) {
    return metrics.contains(name);
  }

  private void addParameter(String name) {
    parameters.add(key(name));
  }

  static String key(String setting) {
    return TAKEN.contains(setting) ? "settings." + setting : setting;
  }

  ConfigurationSummary read(Row row, boolean bySeed) {
    List<Row> rows = new ArrayList<>(row.<Row>getList(row.fieldIndex("runs")));
    rows.sort(Comparator.comparingLong(run -> run.getLong(0)));
    List<Run> runs =
        rows.stream()
            .map(r -> new Run(r.getString(1), r.getLong(0), status(r), r.getLong(3)))
            .toList();
    int successes = (int) runs.stream().filter(study::succeeded).count();
    Map<String, String> keys = keys(row);
    Map<String, String> problem = new HashMap<>(keys);
    problem.keySet().removeIf(this::isParameter);
    if (bySeed) {
      keys.put("seed", shared(Long.toString(runs.get(0).seed())));
    }
    String id = row.getAs("config_id");
    boolean repeated = mayRepeat(rows) && repeats.get().contains(id);
    Map<String, Costs> samples = samples(rows, repeated);
    return new ConfigurationSummary(
        id,
        Map.copyOf(keys),
        problems.computeIfAbsent(problem, Map::copyOf),
        row.getAs("in_theory"),
        runs,
        successes,
        repeated,
        Objects.toString(row.getAs("message"), ""),
        searches.get(id),
        summaries(row, samples, 2 * successes > runs.size()),
        samples);
  }

  private static Status status(Row run) {
    return StoredStatus.parse(run.getString(2));
  }

  /** A first look, which spares most jobs the query of {@link Repeats}. */
  private boolean mayRepeat(List<Row> runs) {
    int residual = FIRST_SAMPLED + sampled.indexOf(Cost.RESIDUAL.column());
    return runs.size() > 1
        && runs.stream()
            .filter(run -> status(run) != Repeats.CLOCKED)
            .map(run -> List.of(run.getLong(3), run.getDouble(residual)))
            .distinct()
            .skip(1)
            .findAny()
            .isEmpty();
  }

  private static List<String> names(Row row, String column) {
    int index = row.fieldIndex(column);
    return row.isNullAt(index) ? List.of() : row.getList(index);
  }

  private Map<String, String> keys(Row row) {
    names(row, "parameters").forEach(this::addParameter);
    metrics.addAll(names(row, "metrics"));
    Map<String, String> keys = new HashMap<>();
    keys.put("dim", shared(Objects.toString(row.getAs("dim"), "")));
    row.<String, String>getJavaMap(row.fieldIndex("settings"))
        .forEach((name, value) -> keys.put(shared(key(name)), shared(value)));
    NAMES.forEach(name -> keys.put(name, shared(row.getAs(name))));
    return keys;
  }

  private Map<String, Summary> summaries(
      Row row, Map<String, Costs> samples, boolean mostSucceeded) {
    Map<String, Summary> summaries = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      int column = row.fieldIndex("q" + i);
      List<Double> quartiles = row.isNullAt(column) ? List.of() : row.getList(column);
      // Without a known solution, say, the only distances are those of runs that broke down.
      boolean lacking =
          quartiles.isEmpty()
              || (mostSucceeded
                  && quartiles.get(0) == Double.POSITIVE_INFINITY
                  && !values.get(i).equals(Cost.RESIDUAL.column()));
      if (!lacking) {
        int mean = averaged.indexOf(values.get(i));
        summaries.put(
            values.get(i),
            new Summary(
                quartiles.get(1),
                new Interval(quartiles.get(0), quartiles.get(2)),
                mean < 0 ? Double.NaN : row.<Double>getAs("mean" + mean)));
      }
    }
    samples.forEach(
        (name, costs) -> {
          // As above: where a problem lacks the metric, only its breakdowns are in the sample.
          boolean lacking = costs.size() == costs.leftOut() && (mostSucceeded || costs.size() == 0);
          if (!Measure.named(name, study).isRanked() && !lacking) {
            Sample sample = costs.sample();
            summaries.put(name, new Summary(sample.median(), sample.quartiles(), sample.mean()));
          }
        });
    return Map.copyOf(summaries);
  }

  /** A run that lacks a value, such as a distance, is left out, as it is of the summaries. */
  private Map<String, Costs> samples(List<Row> runs, boolean repeated) {
    long[] allSeeds = seeds(runs);
    Map<String, Costs> samples = new HashMap<>();
    for (String name : sampled) {
      int field = FIRST_SAMPLED + sampled.indexOf(name);
      List<Row> having = runs.stream().filter(run -> !run.isNullAt(field)).toList();
      long[] seeds = having.size() == runs.size() ? allSeeds : seeds(having);
      double[] costs = having.stream().mapToDouble(run -> run.getDouble(field)).toArray();
      Costs all = Costs.of(seeds, costs, repeated);
      samples.put(name, Measure.named(name, study).isRanked() ? all : all.unranked());
    }
    return Map.copyOf(samples);
  }

  private static long[] seeds(List<Row> runs) {
    return runs.stream().mapToLong(run -> run.getLong(0)).toArray();
  }

  private String shared(String text) {
    return texts.computeIfAbsent(text, same -> same);
  }

  /** The parameters in a method's file; the runs name only those that are numbers. */
  private static Set<String> declared(String method, String text) {
    try {
      return Yaml.readStored(new Source(method, text)) instanceof Node.Mapping file
              && file.find("params").orElse(null) instanceof Node.Mapping params
          ? params.entries().keySet()
          : Set.of();
    } catch (InputException notYaml) {
      // A plug-in is described in prose.
      return Set.of();
    }
  }
}
