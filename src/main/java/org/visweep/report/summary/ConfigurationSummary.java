package org.visweep.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.visweep.job.search.SearchOutcome;
import org.visweep.report.statistics.Costs;
import org.visweep.report.statistics.Interval;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.TableEntry;
import org.visweep.solver.Status;

/**
 * One method with its settings on one problem, summed up over seeds.
 *
 * @param keys every setting, and the labels, names and dimension
 * @param problem those of the keys that describe the problem
 * @param runs in the order of their seeds
 * @param repeated whether it has several seeds, and all gave the same run
 * @param message one of its failed runs' messages, after that run's status and a colon
 * @param search the one that it has won, if any; it then has runs on the reporting seeds alone
 * @param summaries by value; one that the problem does not have is absent
 */
public record ConfigurationSummary(
    String id,
    Map<String, String> keys,
    Map<String, String> problem,
    @Nullable Boolean inTheory,
    List<Run> runs,
    int successes,
    boolean repeated,
    String message,
    @Nullable SearchOutcome search,
    Map<String, Summary> summaries,
    Map<String, Costs> samples) {

  public record Run(String id, long seed, Status status, Trend trend, long iterations) {
    /** Whether what the run reached counts for nothing. */
    public boolean brokeDown() {
      return status.isBreakdown();
    }
  }

  /** The mean is NaN unless a table asks for it. */
  public record Summary(double median, Interval quartiles, double mean, double max) {}

  /** The groups of {@code configurations} that agree in {@code by}, in their order. */
  public static <K> List<List<ConfigurationSummary>> groups(
      List<ConfigurationSummary> configurations, Function<ConfigurationSummary, K> by) {
    return List.copyOf(
        configurations.stream()
            .collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** Empty if the configuration has no such key. */
  public String key(String name) {
    return name.equals("config_id") ? id : Objects.requireNonNullElse(keys.get(name), "");
  }

  public List<String> keys(List<String> names) {
    List<String> values = new ArrayList<>(names.size());
    names.forEach(name -> values.add(key(name)));
    return values;
  }

  public String label() {
    return key("label");
  }

  /** Such as {@code seg, gamma = 1}, for the keys {@code names}; {@code spell} prints formulas. */
  public String describe(List<String> names, UnaryOperator<String> spell) {
    return names.stream()
        .filter(name -> !key(name).isEmpty())
        .map(
            name ->
                DisplayNames.isName(name)
                    ? key(name)
                    : spell.apply(name) + " = " + spell.apply(key(name)))
        .collect(Collectors.joining(", "));
  }

  /** The parameters whose values a search has found. */
  public List<String> searched() {
    return search == null
        ? List.of()
        : search.settings().keySet().stream().map(SummaryReader::key).toList();
  }

  /** The run with the median trend; of two in the middle, the worse. */
  public Run middleRun() {
    return runs.stream().sorted(Comparator.comparing(Run::trend)).toList().get(runs.size() / 2);
  }

  public boolean outsideTheory() {
    return inTheory != null && !inTheory;
  }

  /** Such as {@code " (3/5)"} where only three of five runs succeeded; empty where all did. */
  public String tally() {
    return TableEntry.tally(successes, runs.size());
  }

  public Optional<Summary> summary(String value) {
    return Optional.ofNullable(summaries.get(value));
  }

  public Costs costs(String value) {
    return Objects.requireNonNull(samples.get(value), value);
  }
}
