package org.visweep.report;

import static org.apache.spark.sql.functions.array_join;
import static org.apache.spark.sql.functions.array_sort;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.map_entries;
import static org.apache.spark.sql.functions.row_number;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.transform;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.functions.xxhash64;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.Window;
import org.visweep.report.summary.StatusColumns;
import org.visweep.report.summary.Study;
import org.visweep.report.table.DisplayNames;
import org.visweep.report.table.Numbers;
import org.visweep.solver.Status;

/** What changed between two sets of runs, matched by problem, method, settings and seed. */
public final class Comparison {
  private static final int MOST_LISTED = 20;
  private static final List<String> OUTCOME =
      List.of("status", "iterations", "evaluations", "epochs", "projections", "residual");
  private static final List<String> MATCH =
      List.of("problem", "method", "settings", "seed", "twin");

  private enum Kind {
    REGRESSED,
    CHANGED,
    ADDED,
    REMOVED,
    UNCHANGED
  }

  private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
  private final Map<Kind, List<String>> listed = new EnumMap<>(Kind.class);

  private Comparison() {}

  /**
   * Compares two {@code runs} tables. A run regresses if it no longer converges, if it now breaks
   * down, or if it converges with more than {@code 1 + threshold} times its old epochs.
   */
  public static Comparison of(Dataset<Row> oldRuns, Dataset<Row> newRuns, double threshold) {
    Dataset<Row> pairs =
        side(oldRuns, "old")
            .join(side(newRuns, "new"), MATCH.toArray(String[]::new), "full_outer")
            .withColumn("kind", kind(threshold))
            .persist();
    try {
      Comparison comparison = new Comparison();
      for (Row row : pairs.groupBy("kind").count().collectAsList()) {
        comparison.counts.put(Kind.valueOf(row.getString(0)), row.getLong(1));
      }
      if (comparison.counts.keySet().stream().anyMatch(kind -> kind != Kind.UNCHANGED)) {
        firstOfEachKind(pairs).forEach(comparison::list);
      }
      return comparison;
    } finally {
      pairs.unpersist();
    }
  }

  /** Spark applies the limit on the rank to each partition before it shuffles. */
  private static List<Row> firstOfEachKind(Dataset<Row> pairs) {
    Column[] order = MATCH.stream().map(name -> col(name)).toArray(Column[]::new);
    return pairs
        .where(col("kind").notEqual(Kind.UNCHANGED.name()))
        .withColumn("rank", row_number().over(Window.partitionBy("kind").orderBy(order)))
        .where(col("rank").leq(MOST_LISTED))
        .collectAsList()
        .stream()
        .sorted(Comparator.comparing(row -> row.<Integer>getAs("rank")))
        .toList();
  }

  /** Whether any run regressed. */
  public boolean hasRegression() {
    return count(Kind.REGRESSED) > 0;
  }

  /** The count of each kind of change, and the first runs of each. */
  public String text() {
    List<String> totals = new ArrayList<>();
    StringBuilder details = new StringBuilder();
    for (Kind kind : Kind.values()) {
      String name = kind.name().toLowerCase(Locale.ROOT);
      totals.add(String.format(Locale.ROOT, "%,d %s", count(kind), name));
      List<String> lines = listed.getOrDefault(kind, List.of());
      if (!lines.isEmpty()) {
        details.append('\n').append(name).append(":\n");
        lines.forEach(line -> details.append("  ").append(line).append('\n'));
        long more = count(kind) - lines.size();
        details.append(more > 0 ? "  and " + Numbers.counted(more, "more run") + "\n" : "");
      }
    }
    return "Runs: " + String.join(", ", totals) + ".\n" + details;
  }

  private long count(Kind kind) {
    return counts.getOrDefault(kind, 0L);
  }

  /**
   * Runs that match in everything, as from two files that define methods of one name, are paired in
   * the order of their labels.
   */
  private static Dataset<Row> side(Dataset<Row> runs, String name) {
    Column settings =
        array_join(
            array_sort(
                transform(
                    map_entries(col("settings")),
                    entry -> concat(entry.getField("key"), lit("="), entry.getField("value")))),
            ", ");
    Column twin =
        row_number()
            .over(
                Window.partitionBy("problem", "method", "settings", "seed")
                    .orderBy("problem_label", "label", "run_id"));
    List<Column> fields = new ArrayList<>(OUTCOME.stream().map(field -> col(field)).toList());
    fields.addAll(List.of(xxhash64(col("x")).as("x"), col("x").isNotNull().as("has_x")));
    Column outcome = struct(fields.toArray(Column[]::new));
    return Study.withoutTrials(runs)
        .withColumn("settings", settings)
        .withColumn(name, outcome)
        .withColumn("twin", twin)
        .select(name, MATCH.toArray(String[]::new));
  }

  private static Column kind(double threshold) {
    Column before = col("old.status");
    Column after = col("new.status");
    Column dearer = col("new.epochs").gt(col("old.epochs").multiply(1 + threshold));
    Column converged = StatusColumns.isAmong(after, Set.of(Status.CONVERGED));
    Column brokeOff =
        StatusColumns.isAmong(after, Set.of(Status.DIVERGED, Status.SEARCH_FAILED, Status.ERROR));
    Column regressed =
        StatusColumns.isAmong(before, Set.of(Status.CONVERGED))
            .and(converged.equalTo(false).or(dearer))
            // Under the stop rule none, reaching a limit is the normal end of a run.
            .or(
                StatusColumns.isAmong(before, Set.of(Status.MAX_ITERATIONS, Status.MAX_EVALUATIONS))
                    .and(brokeOff));
    Column same = col("old.has_x").and(col("new.has_x")).equalTo(false).or(same("x"));
    for (String field : OUTCOME) {
      same = same.and(same(field));
    }
    return when(col("old").isNull(), Kind.ADDED.name())
        .when(col("new").isNull(), Kind.REMOVED.name())
        .when(regressed, Kind.REGRESSED.name())
        .when(same, Kind.UNCHANGED.name())
        .otherwise(Kind.CHANGED.name());
  }

  private static Column same(String field) {
    return col("old." + field).eqNullSafe(col("new." + field));
  }

  private void list(Row pair) {
    Row before = pair.getAs("old");
    Row after = pair.getAs("new");
    String settings = DisplayNames.shortened(pair.getAs("settings"), 200);
    String run =
        "%s on %s, seed %s%s"
            .formatted(
                pair.getAs("method"),
                pair.getAs("problem"),
                pair.getAs("seed"),
                settings.isEmpty() ? "" : " (" + settings + ")");
    String what =
        before == null || after == null
            ? Objects.requireNonNullElse(before, after).getAs("status")
            : changes(before, after);
    listed
        .computeIfAbsent(Kind.valueOf(pair.getAs("kind")), none -> new ArrayList<>())
        .add(DisplayNames.oneLine(run + ": " + what));
  }

  private static boolean hasOtherWork(Row run) {
    return run.<Double>getAs("epochs") > run.<Long>getAs("evaluations");
  }

  private static String changes(Row before, Row after) {
    List<String> changes = new ArrayList<>();
    for (String field : OUTCOME) {
      String from = Objects.toString(before.getAs(field));
      String to = Objects.toString(after.getAs(field));
      // The residual changes whenever the counts do, so it is listed only if nothing else changed.
      boolean isImplied =
          field.equals("residual")
              ? !changes.isEmpty()
              : field.equals("epochs") && !hasOtherWork(before) && !hasOtherWork(after);
      if (!from.equals(to) && !isImplied) {
        changes.add(field + " " + from + " -> " + to);
      }
    }
    return changes.isEmpty() ? "x differs" : String.join(", ", changes);
  }
}
