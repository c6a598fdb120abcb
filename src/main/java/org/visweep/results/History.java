package org.visweep.results;

import static org.apache.spark.sql.functions.lit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The tables of several folders as one. A run's id repeats in each, so {@link #SWEEP} is added. */
public record History(List<ResultsFolder> folders) {
  /** The column with the name of a row's folder, or with its whole path if names repeat. */
  public static final String SWEEP = "sweep";

  /** The runs of all folders. */
  public Dataset<Row> runs(SparkSession spark) throws IOException {
    return table(spark, Schema.RUNS);
  }

  /** The traces of all folders. */
  public Dataset<Row> traces(SparkSession spark) throws IOException {
    return table(spark, Schema.TRACES);
  }

  private Dataset<Row> table(SparkSession spark, Schema table) throws IOException {
    boolean namesDiffer =
        folders.stream().map(folder -> folder.store().name()).distinct().count() == folders.size();
    List<Dataset<Row>> parts = new ArrayList<>();
    for (ResultsFolder folder : folders) {
      String name = namesDiffer ? folder.store().name() : folder.store().toString();
      parts.add(folder.table(spark, table).withColumn(SWEEP, lit(name)));
    }
    return union(parts);
  }

  /** By halves, because Spark analyses all that it has at each step. */
  private static Dataset<Row> union(List<Dataset<Row>> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : union(parts.subList(0, half)).union(union(parts.subList(half, parts.size())));
  }
}
