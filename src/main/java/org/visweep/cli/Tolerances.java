package org.visweep.cli;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.map;
import static org.apache.spark.sql.functions.map_concat;
import static org.apache.spark.sql.functions.when;

import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.visweep.formula.Constants;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.Yaml;
import org.visweep.job.grid.Ranges;
import org.visweep.results.ResultsFolder;
import org.visweep.solver.Stop;

/**
 * The tolerances of a folder's job. They appear in the runs' settings only if there are several.
 *
 * @param key what the settings call them
 * @param values as the job writes them; none if the folder cannot tell
 */
record Tolerances(String key, List<Node> values) {
  static Tolerances of(ResultsFolder folder) throws IOException {
    try {
      Node.Mapping stop = Yaml.readStored(folder.job()).mapping("a job").section("stop");
      Node written =
          stop.find("tolerance").orElse(new Node.Scalar("" + Stop.DEFAULT_TOLERANCE, stop.place()));
      boolean isTaken = folder.notes().keys().contains("stop.tolerance");
      return new Tolerances(isTaken ? "stop.tolerance" : "tolerance", Ranges.values(written));
    } catch (InputException lostItsJob) {
      return new Tolerances("", List.of());
    }
  }

  /**
   * This folder's {@code runs}, with their single tolerance added to the settings if the {@code
   * other} folder has it there.
   */
  Dataset<Row> alignedWith(Tolerances other, Dataset<Row> runs) {
    if (values.size() != 1 || other.values.size() < 2) {
      return runs;
    }
    Node own = values.get(0);
    Node spelled =
        other.values.stream().filter(value -> number(value) == number(own)).findFirst().orElse(own);
    Column settings = col("settings");
    Column added = map_concat(settings, map(lit(other.key), lit(spelled.written())));
    return runs.withColumn(
        "settings", when(settings.getItem(other.key).isNull(), added).otherwise(settings));
  }

  private static double number(Node value) {
    return Constants.number(Formula.parse(value.scalar("a number")));
  }
}
