package org.visweep.results;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.MessageType;
import org.visweep.job.RunSpec;
import org.visweep.job.search.Score;
import org.visweep.results.format.Schema;

/** Reads back how the runs of a search's trials ended. */
public final class StoredTrials {
  private static final MessageType COLUMNS =
      StoredRows.columns(
          "run_id settings in_theory status iterations evaluations projections residual distance"
              + " epochs");

  private StoredTrials() {}

  /** The scores of the trials in a {@code segment}, by their ids; none if it is damaged. */
  public static Map<String, Score> read(Store store, Segment segment) throws IOException {
    Map<String, Score> scores = new HashMap<>();
    if (SegmentContents.read(store, segment).damage().isEmpty()) {
      StoredRows.read(
          store,
          segment.file(Schema.RUNS),
          COLUMNS,
          row -> {
            if (StoredRows.settings(row).containsKey(RunSpec.TRIAL)) {
              scores.put(StoredRows.id(row), score(row));
            }
          });
    }
    return scores;
  }

  private static Score score(Group row) {
    return new Score(
        StoredRows.status(row),
        has(row, "in_theory") && !row.getBoolean("in_theory", 0),
        row.getLong("iterations", 0),
        row.getLong("evaluations", 0),
        number(row, "epochs"),
        row.getLong("projections", 0),
        number(row, "residual"),
        number(row, "distance"));
  }

  private static double number(Group row, String column) {
    return has(row, column) ? row.getDouble(column, 0) : Double.NaN;
  }

  private static boolean has(Group row, String column) {
    return row.getFieldRepetitionCount(column) > 0;
  }
}
