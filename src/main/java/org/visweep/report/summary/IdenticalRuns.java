package org.visweep.report.summary;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.functions.xxhash64;

import java.util.Arrays;
import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.visweep.solver.Status;

/**
 * Finds the configurations whose seeds all gave the same run, because nothing random was drawn. It
 * compares the stored bits, so it works for plug-ins too, and needs only the two tables.
 */
final class IdenticalRuns {
  /** The status of a run whose end depends on the clock, and so says nothing about its seed. */
  static final Status CLOCKED = Status.TIMEOUT;

  private IdenticalRuns() {}

  /**
   * The ids of the configurations whose runs all have the same start and the same end, apart from
   * times. The start matters because random starts can reach the same exact solution in the same
   * number of steps.
   */
  static Set<String> among(Study study) {
    Dataset<Row> starts =
        study
            .traces()
            .where(col("iteration").equalTo(0))
            .select(col("run_id"), hash("residual distance x").as("start"));
    Column end =
        when(
            col("status").notEqual(CLOCKED.toString()),
            hash("status iterations evaluations projections residual distance x"));
    return Set.copyOf(
        study
            .runs()
            .select(col("run_id"), col("config_id"), end.as("end"))
            .join(starts, "run_id", "left")
            .groupBy("config_id")
            .agg(constant("start").and(constant("end")).as("same"))
            .where(col("same"))
            .select("config_id")
            .as(Encoders.STRING())
            .collectAsList());
  }

  private static Column hash(String columns) {
    return xxhash64(
        Arrays.stream(columns.split(" ", -1)).map(name -> col(name)).toArray(Column[]::new));
  }

  private static Column constant(String column) {
    return min(column).eqNullSafe(max(column));
  }
}
