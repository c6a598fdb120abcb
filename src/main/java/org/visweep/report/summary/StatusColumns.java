package org.visweep.report.summary;

import java.util.Set;
import org.apache.spark.sql.Column;
import org.visweep.solver.Status;

/** Statuses in queries, where they are text. */
public final class StatusColumns {
  private StatusColumns() {}

  /** Whether {@code column} holds one of the {@code statuses}. */
  public static Column isAmong(Column column, Set<Status> statuses) {
    return column.isInCollection(statuses.stream().map(Status::toString).sorted().toList());
  }
}
