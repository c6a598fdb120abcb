package org.visweep.report.summary;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.floor;
import static org.apache.spark.sql.functions.log;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.when;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.visweep.report.summary.ConfigurationSummary.Run;

/**
 * The traces of a few runs. Callers first register what they need, and one query then reads it all.
 */
public final class Traces {
  private static final int EVERY_ITERATION_UP_TO = 1000;
  private static final double SPACING = 1.02;
  private static final int MOST_ROWS = 300_000;

  private final Map<Quantity, Set<Run>> wanted = new LinkedHashMap<>();
  private final Map<String, NavigableMap<Long, Row>> rows = new HashMap<>();

  public void want(Quantity quantity, Collection<Run> runs) {
    wanted.computeIfAbsent(quantity, none -> new LinkedHashSet<>()).addAll(runs);
  }

  /** Reads only the points that a drawing can resolve: late in a long run, iterations 2% apart. */
  public void readThinned(Dataset<Row> traces) {
    Column iteration = col("iteration");
    Column late = floor(log(SPACING, iteration.divide(EVERY_ITERATION_UP_TO)));
    Column slot =
        when(iteration.leq(EVERY_ITERATION_UP_TO), iteration)
            .otherwise(late.plus(EVERY_ITERATION_UP_TO + 1));
    if (!wanted.isEmpty()) {
      Dataset<Row> points = points(traces, slot);
      if (runs().stream().mapToLong(Run::iterations).sum() > MOST_ROWS) {
        points = points.groupBy("run_id", "slot").agg(max("point"));
      }
      points.collectAsList().forEach(this::keep);
    }
  }

  /** Reads {@code iterations}, or all if there are none; false if that is too much to hold. */
  public boolean readExactly(Dataset<Row> traces, List<Long> iterations) {
    Column iteration = col("iteration");
    Dataset<Row> kept =
        iterations.isEmpty() ? traces : traces.where(iteration.isInCollection(iterations));
    List<Row> found = points(kept, iteration).takeAsList(MOST_ROWS + 1);
    found.forEach(this::keep);
    return found.size() <= MOST_ROWS;
  }

  /** The values of {@code quantity} by iteration, where it was recorded. */
  public NavigableMap<Long, List<Double>> of(Run run, Quantity quantity) {
    int field = 1 + List.copyOf(wanted.keySet()).indexOf(quantity);
    NavigableMap<Long, List<Double>> values = new TreeMap<>();
    for (Row point : rows.getOrDefault(run.id(), new TreeMap<>()).values()) {
      if (!point.isNullAt(field)) {
        values.put(
            point.getLong(0),
            point.get(field) instanceof Double number ? List.of(number) : point.getList(field));
      }
    }
    return values;
  }

  private Set<Run> runs() {
    return wanted.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
  }

  private Dataset<Row> points(Dataset<Row> traces, Column slot) {
    List<Column> fields = new ArrayList<>(List.of(col("iteration").cast("long")));
    wanted.forEach(
        (quantity, runs) ->
            fields.add(
                quantity.isNumber() ? quantity.column() : when(among(runs), quantity.column())));
    return traces
        .where(among(runs()))
        .select(
            col("run_id"),
            slot.cast("long").as("slot"),
            struct(fields.toArray(Column[]::new)).as("point"));
  }

  private static Column among(Set<Run> runs) {
    return col("run_id").isInCollection(runs.stream().map(Run::id).toList());
  }

  private void keep(Row row) {
    rows.computeIfAbsent(row.getString(0), none -> new TreeMap<>())
        .merge(row.getLong(1), row.getStruct(2), (a, b) -> a.getLong(0) > b.getLong(0) ? a : b);
  }
}
