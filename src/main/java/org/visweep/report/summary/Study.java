package org.visweep.report.summary;

import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.visweep.column.RunColumn;
import org.visweep.job.RunSpec;
import org.visweep.job.claims.ClaimFinding;
import org.visweep.job.output.Cost;
import org.visweep.job.output.FigureSpec;
import org.visweep.job.output.TableSpec;
import org.visweep.job.search.SearchOutcome;
import org.visweep.solver.Status;
import org.visweep.solver.Stop;

/**
 * The results of a job, with all that its report says about them.
 *
 * @param methodTexts each method's YAML file, by the method's name
 * @param ownMethods the names of those that are not built in
 * @param machine facts about the machine, in the order to show them
 * @param stopRule as the job writes it: a built-in rule, or a metric's name
 * @param tolerance the key and the value of one that is no axis, and so no stored setting
 * @param limits the job's keys under {@code stop}, as written
 * @param watched the names under the job's {@code watch}
 * @param isOwnName whether the job has a setting, a watch or a metric of some name
 * @param tables empty for a table of the axes that vary
 * @param figures empty for the figures that suit those axes
 * @param order for some keys, their values in the job's order; others are sorted naturally
 * @param searchCost what the job's searches minimise, if it has any
 * @param searches how those have ended; their trials are not among the {@code runs}
 * @param claims what the test of the job's problems has found
 */
public record Study(
    Dataset<Row> runs,
    Dataset<Row> traces,
    String name,
    String jobText,
    Map<String, String> methodTexts,
    List<String> ownMethods,
    Map<String, String> machine,
    String stopRule,
    boolean isStopRelative,
    Map<String, String> tolerance,
    Map<String, String> limits,
    Set<String> watched,
    Predicate<String> isOwnName,
    List<TableSpec> tables,
    List<FigureSpec> figures,
    Map<String, List<String>> order,
    Epochs epochs,
    ReportedTimes times,
    FigureData data,
    Optional<Cost> searchCost,
    List<SearchOutcome> searches,
    List<ClaimFinding> claims) {

  /** The {@code runs} that are no trials of a search. */
  public static Dataset<Row> withoutTrials(Dataset<Row> runs) {
    return runs.where(col("settings").getItem(RunSpec.TRIAL).isNull());
  }

  /** The names of the metrics in some {@code runs}. */
  public static Set<String> metricNames(Dataset<Row> runs) {
    return Set.copyOf(
        runs.selectExpr("explode(map_keys(metrics))")
            .distinct()
            .as(Encoders.STRING())
            .collectAsList());
  }

  /** The traces, with the times that may be shown. */
  public Dataset<Row> timedTraces() {
    return times.ofTraces(traces, runs);
  }

  /** What kind of stop rule it has. */
  public Stop.Rule rule() {
    return Stop.Rule.named(stopRule);
  }

  /** Whether every run was meant to go on to a limit. */
  public boolean fixedLength() {
    return rule() == Stop.Rule.NONE;
  }

  /** Whether a run can meet the stop rule far from a solution. */
  public boolean stopsBlind() {
    return rule() == Stop.Rule.GAP || rule() == Stop.Rule.CHANGE;
  }

  /** What methods are ranked by, unless a table says otherwise. */
  public Cost cost() {
    return searchCost.filter(cost -> !hides(cost)).orElse(fixedLength() ? Cost.RESIDUAL : work());
  }

  /** The cost that a job {@code asks} for, by a name that nothing hides; or else the usual one. */
  public Cost cost(Optional<Cost> asks) {
    return asks.map(cost -> hides(cost) ? Cost.EVALUATIONS : cost).orElse(cost());
  }

  /** What counts all work. */
  public Cost work() {
    return epochs == Epochs.MORE_THAN_EVALUATIONS ? Cost.EPOCHS : Cost.EVALUATIONS;
  }

  /** Whether the job means something of its own by the name of {@code cost}. */
  boolean hides(Cost cost) {
    return cost == Cost.EPOCHS && epochs == Epochs.JOBS_OWN;
  }

  /** The value of finished runs that {@code figure} draws. */
  public String value(FigureSpec figure) {
    return figure.kind() == FigureSpec.Kind.PROFILE
        ? cost(figure.value().flatMap(Cost::inColumn)).column()
        : figure.runValue().orElse(cost().column());
  }

  /** Whether a {@code figure} is a heat map of how runs ended. */
  public boolean drawsStatus(FigureSpec figure) {
    return figure
        .value()
        .filter(RunColumn.STATUS.toString()::equals)
        .filter(isOwnName.negate())
        .isPresent();
  }

  /** Whether a {@code figure} names a number of finished runs. */
  public boolean drawsValue(FigureSpec figure) {
    return figure.runValue().isPresent() && !drawsStatus(figure);
  }

  /** The statuses that are no failure. */
  public Set<Status> successes() {
    return rule().successes();
  }

  /** The last iterates of those of {@code wanted} that have one, by their ids. */
  public Map<String, double[]> lastIterates(Collection<ConfigurationSummary.Run> wanted) {
    List<String> ids = wanted.stream().map(ConfigurationSummary.Run::id).toList();
    Map<String, double[]> iterates = new HashMap<>();
    runs.where(col("run_id").isInCollection(ids).and(col("x").isNotNull()))
        .select("run_id", "x")
        .collectAsList()
        .forEach(
            row ->
                iterates.put(
                    row.getString(0),
                    row.<Double>getList(1).stream().mapToDouble(Double::doubleValue).toArray()));
    return iterates;
  }

  public boolean succeeded(ConfigurationSummary.Run run) {
    return successes().contains(run.status());
  }

  /** The values of {@code table}, with the true residual where the stop rule hides it. */
  public List<String> values(TableSpec table) {
    List<Cost> usual =
        fixedLength()
            ? List.of(Cost.RESIDUAL, Cost.SECONDS)
            : List.of(Cost.ITERATIONS, work(), Cost.SECONDS);
    List<String> values =
        new ArrayList<>(
            table.values().isEmpty() ? usual.stream().map(Cost::column).toList() : table.values());
    if (table.values().isEmpty() && !times.exist()) {
      values.remove(Cost.SECONDS.column());
    }
    if (table.values().isEmpty() && !values.contains(cost().column())) {
      values.add(0, cost().column());
    }
    String residual = Cost.RESIDUAL.column();
    if (stopsBlind()
        && !values.contains(residual)
        && values.stream().anyMatch(value -> Measure.named(value, this).isWork())) {
      values.add(residual);
    }
    return values;
  }
}
