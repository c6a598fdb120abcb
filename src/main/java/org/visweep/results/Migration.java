package org.visweep.results;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.parquet.example.data.Group;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * All that is known of older formats. Readers get their files in today's form, and only a sweep
 * writes that form back.
 *
 * <p>Format 1 lacks {@code epochs} in both tables, {@code metrics} in the traces, and some notes.
 * Formats 1 and 2 lack {@code rate}, which stays null in their rows.
 */
final class Migration {
  /** The format that is written. */
  static final int FORMAT = 3;

  private Migration() {}

  /** Whether the file of this {@code row} lacks a column of today's format. */
  static boolean isNeeded(ColumnCursor row) {
    return !row.has("rate");
  }

  /** Completes a {@code row}. Format 1 counted no work but evaluations. */
  static Group of(Group row) {
    return row.getFieldRepetitionCount("epochs") == 0
        ? row.append("epochs", (double) row.getLong("evaluations", 0))
        : row;
  }

  /** The same for a {@code table} that has been read with today's columns. */
  static Dataset<Row> of(Dataset<Row> table) {
    return table.withColumn("epochs", coalesce(col("epochs"), col("evaluations").cast("double")));
  }

  /** Completes the {@code notes} of a report. */
  static ObjectNode ofNotes(ObjectNode notes) {
    notes.putIfAbsent("tolerance", notes.objectNode());
    notes.putIfAbsent("search_cost", notes.textNode(""));
    notes.putIfAbsent("own_methods", notes.arrayNode());
    notes.putIfAbsent("claims", notes.arrayNode());
    // Neither format says whether epochs and evaluations can differ, so the runs must be asked.
    notes.putIfAbsent("may_have_other_work", notes.booleanNode(true));
    return notes;
  }
}
