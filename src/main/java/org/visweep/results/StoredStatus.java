package org.visweep.results;

import java.util.List;
import java.util.stream.Stream;
import org.visweep.solver.Status;

/** The column {@code status}, which holds a {@link Status} as text. */
public final class StoredStatus {
  private static final List<String> TEXTS =
      Stream.of(Status.values()).map(Status::toString).toList();
  private static final List<Status> STATUSES = List.of(Status.values());

  private StoredStatus() {}

  /** The text that is stored for a {@code status}, as one string for all rows. */
  @SuppressWarnings("EnumOrdinal") // The list is made from the enum.
  static String of(Status status) {
    return TEXTS.get(status.ordinal());
  }

  /** The status that is stored as {@code text}. */
  public static Status parse(String text) {
    return STATUSES.get(TEXTS.indexOf(text));
  }
}
