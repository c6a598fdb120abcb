package org.visweep.report.summary;

import static org.apache.spark.sql.functions.col;

import java.util.function.Predicate;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.visweep.results.ReportNotes;

/** What the name {@code epochs} stands for in a study. */
public enum Epochs {
  /** The column, which equals {@code evaluations} in every run. */
  SAME_AS_EVALUATIONS,
  /** The column, which holds more than the evaluations in some run. */
  MORE_THAN_EVALUATIONS,
  /** A parameter, watch or metric of the job. It hides a column that would say nothing new. */
  JOBS_OWN;

  /** The meaning for {@code runs}. The {@code notes} spare most jobs the query. */
  public static Epochs of(Dataset<Row> runs, ReportNotes notes, Predicate<String> isOwnName) {
    if (notes.mayHaveOtherWork()
        && !runs.where(col("epochs").notEqual(col("evaluations"))).isEmpty()) {
      return MORE_THAN_EVALUATIONS;
    }
    return notes.keys().contains("epochs") || isOwnName.test("epochs")
        ? JOBS_OWN
        : SAME_AS_EVALUATIONS;
  }
}
