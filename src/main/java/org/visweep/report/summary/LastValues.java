package org.visweep.report.summary;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max_by;
import static org.apache.spark.sql.functions.size;
import static org.apache.spark.sql.functions.when;

import java.util.Collection;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.visweep.column.TraceColumn;

/** The numbers that only the traces hold, as they stood when each run ended. */
final class LastValues {

  private final Study study;
  private final List<String> names;

  /** Serves those of {@code wanted} that are traced. */
  LastValues(Study study, Collection<String> wanted) {
    this.study = study;
    this.names = wanted.stream().filter(name -> covers(name, study)).distinct().toList();
  }

  static boolean covers(String name, Study study) {
    return TraceColumn.ONLY_TRACED.contains(name) || study.watched().contains(name);
  }

  /** The {@code runs} with what {@link #column} reads. A trace always holds the last iteration. */
  Dataset<Row> addTo(Dataset<Row> runs) {
    if (names.isEmpty()) {
      return runs;
    }
    Column values = array(names.stream().map(this::traced).toArray(Column[]::new));
    Dataset<Row> last =
        study.traces().groupBy("run_id").agg(max_by(values, col("iteration")).as("last_values"));
    return runs.join(last, "run_id", "left");
  }

  boolean has(String name) {
    return names.contains(name);
  }

  /** The last value of {@code name}; null if it has none, or is a vector. */
  Column column(String name) {
    return has(name) ? col("last_values").getItem(names.indexOf(name)) : lit(null).cast("double");
  }

  private Column traced(String name) {
    if (!study.watched().contains(name)) {
      return col(name);
    }
    Column vector = col("watch").getItem(name);
    return when(size(vector).equalTo(1), vector.getItem(0));
  }
}
