package org.visweep.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.visweep.job.FigureSpec;
import org.visweep.job.TableSpec;

/**
 * The results of a job, with all that its report says about them.
 *
 * @param methodTexts each method's YAML file, by the method's name
 * @param machine facts about the machine, in the order to show them
 * @param watched the names under the job's {@code watch}
 * @param tables empty for a table of the axes that vary
 * @param figures empty for the figures that suit those axes
 * @param order for some keys, their values in the job's order; others are sorted naturally
 */
public record Study(
    Dataset<Row> runs,
    Dataset<Row> traces,
    String name,
    String jobText,
    Map<String, String> methodTexts,
    Map<String, String> machine,
    String stopRule,
    Set<String> watched,
    List<TableSpec> tables,
    List<FigureSpec> figures,
    Map<String, List<String>> order) {

  /** Whether every run was meant to take the same number of iterations. */
  boolean fixedLength() {
    return stopRule.equals("none");
  }

  /** Whether a run can meet the stop rule far from a solution. */
  boolean stopsBlind() {
    return stopRule.equals("gap") || stopRule.equals("change");
  }

  /** What methods are ranked by, unless a table says otherwise. */
  String cost() {
    return fixedLength() ? "residual" : "evaluations";
  }

  /** The statuses that are no failure. */
  List<String> successes() {
    return fixedLength() ? List.of("converged", "max_iterations") : List.of("converged");
  }

  boolean succeeded(Configuration.Run run) {
    return successes().contains(run.status());
  }

  /** The values of {@code table}, with the true residual where the stop rule hides it. */
  List<String> values(TableSpec table) {
    List<String> usual =
        fixedLength()
            ? List.of("residual", "seconds")
            : List.of("iterations", "evaluations", "seconds");
    List<String> values = new ArrayList<>(table.values().isEmpty() ? usual : table.values());
    if (stopsBlind() && !values.contains("residual") && values.stream().anyMatch(Measure::isCost)) {
      values.add("residual");
    }
    return values;
  }
}
