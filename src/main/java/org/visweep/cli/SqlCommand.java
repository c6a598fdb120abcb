package org.visweep.cli;

import com.beust.jcommander.Parameter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.report.QueryOutput;
import org.visweep.results.History;
import org.visweep.results.ResultsFolder;
import org.visweep.results.Store;
import org.visweep.sweep.Cluster;

/** {@code sql}: a query over the stored runs of one folder or of several. */
public final class SqlCommand extends Command {
  @Parameter(
      names = "--format",
      description = "table|csv|json: csv has a header row; json is one object a line")
  private String format = "table";

  @Override
  public Manual manual() {
    return new Manual(
        "DIR... QUERY",
        "run Spark SQL over the views runs and traces; a DIR may be a pattern",
        "visweep sql results/quickstart \"SELECT status, count(*) FROM runs GROUP BY status\"");
  }

  @Override
  public int run(Console console) throws IOException {
    QueryOutput.Format chosen =
        Node.Scalar.of("--format", format).choice("format", QueryOutput.Format.class);
    Cluster cluster = new Cluster(null, List.of());
    List<String> locations = operands().subList(0, operands().size() - 1);
    String query = operands().get(locations.size());
    History history = new History(open(locations, cluster, console));
    boolean isOneByName = locations.size() == 1 && !cluster.store(locations.get(0)).isPattern();
    SparkSession spark = cluster.start();
    try {
      Dataset<Row> rows =
          isOneByName ? askOne(history, query, spark) : askAll(history, query, spark);
      if (history.folders().size() > 1 && joinsAcrossSweeps(rows)) {
        console.tell(
            "warning: a run has the same id in every folder, so this join pairs rows of different"
                + " sweeps; if that is not meant, write USING (sweep, run_id)");
      }
      QueryOutput.print(rows, chosen, console.out());
    } catch (Exception e) {
      if (isMistakeInQuery(e)) {
        // What follows the first line is the plan, or the query again.
        String line = String.valueOf(e.getMessage()).strip().lines().findFirst().orElse("");
        throw new InputException("sql: " + line.replaceFirst(";$", ""));
      }
      throw e;
    }
    return DONE;
  }

  /** The folders that are named or matched, each once. */
  private static List<ResultsFolder> open(List<String> locations, Cluster cluster, Console console)
      throws IOException {
    Map<String, Store> stores = new LinkedHashMap<>();
    for (String location : locations) {
      ResultsFolder.matching(cluster.store(location))
          .forEach(store -> stores.put(store.toString(), store));
    }
    List<ResultsFolder> folders = new ArrayList<>();
    for (Store store : stores.values()) {
      folders.add(FolderCommand.open(store, console));
    }
    return folders;
  }

  /** {@code SELECT *} gives the stored columns alone, unless the query needs {@code sweep}. */
  private static Dataset<Row> askOne(History history, String query, SparkSession spark)
      throws IOException {
    ResultsFolder folder = history.folders().get(0);
    try {
      return ask(folder.runs(spark), folder.traces(spark), query, spark);
    } catch (Exception e) {
      if (e instanceof AnalysisException) {
        return askAll(history, query, spark);
      }
      throw e;
    }
  }

  private static Dataset<Row> askAll(History history, String query, SparkSession spark)
      throws IOException {
    return ask(history.runs(spark), history.traces(spark), query, spark);
  }

  private static Dataset<Row> ask(
      Dataset<Row> runs, Dataset<Row> traces, String query, SparkSession spark) {
    // Spark can insert into a view of bare files, but not into a view of their columns.
    runs.select("*").createOrReplaceTempView("runs");
    traces.select("*").createOrReplaceTempView("traces");
    return spark.sql(query);
  }

  /** A join stands in Spark's plan as in {@code Join Inner, (run_id#0 = run_id#54)}. */
  private static boolean joinsAcrossSweeps(Dataset<Row> rows) {
    return rows.queryExecution()
        .analyzed()
        .toString()
        .lines()
        .anyMatch(line -> line.matches("\\W*Join .*\\brun_id#.*") && !line.contains("sweep#"));
  }

  /** The SQL states of wrong data, of features that Spark lacks, and of wrong syntax or names. */
  private static boolean isMistakeInQuery(Exception failure) {
    return failure instanceof AnalysisException
        || (failure instanceof SparkThrowable spark
            && Objects.requireNonNullElse(spark.getSqlState(), "").matches("(22|0A|42).*"));
  }
}
