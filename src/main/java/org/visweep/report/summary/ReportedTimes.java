package org.visweep.report.summary;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.map;

import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.visweep.job.output.Cost;

/**
 * The times that a report shows. Those that runs took side by side favour some methods, so it never
 * shows these: a run's time is its work at the rate that was measured for its configuration.
 *
 * @param isSolo whether each run was timed alone, so that its stored time can be shown
 * @param rates the seconds of an iteration, an epoch or a projection, by configuration
 */
public record ReportedTimes(boolean isSolo, Map<String, Double> rates) {

  private static final String SECONDS = Cost.SECONDS.column();

  /** Whether there are any. */
  public boolean exist() {
    return isSolo || !rates.isEmpty();
  }

  /** The {@code runs} with these times, or with none. */
  public Dataset<Row> ofRuns(Dataset<Row> runs) {
    return isSolo ? runs : runs.withColumn(SECONDS, rate().multiply(units("iterations")));
  }

  /** The same for the {@code traces} of those {@code runs}. */
  Dataset<Row> ofTraces(Dataset<Row> traces, Dataset<Row> runs) {
    if (isSolo || rates.isEmpty()) {
      return isSolo ? traces : traces.withColumn(SECONDS, rate());
    }
    return traces
        .join(runs.select(col("run_id"), rate().as("rate")), "run_id")
        .withColumn(SECONDS, col("rate").multiply(units("iteration")));
  }

  private static Column units(String iterations) {
    return col(iterations).plus(col("epochs")).plus(col("projections"));
  }

  private Column rate() {
    if (rates.isEmpty()) {
      return lit(null).cast("double");
    }
    Column[] entries =
        rates.entrySet().stream()
            .flatMap(rate -> Stream.of(lit(rate.getKey()), lit(rate.getValue())))
            .toArray(Column[]::new);
    return map(entries).apply(col("config_id"));
  }

  /** A sentence, after a space, on how they came about. */
  public String note() {
    if (isSolo) {
      return "";
    }
    return exist()
        ? " A time is the run's work at the speed of its configuration, measured alone after a"
            + " warm-up."
        : " There are no times: 'run' measures them if the job's tables or figures have seconds,"
            + " for up to 2,000 configurations, or under 'timing: solo'.";
  }
}
