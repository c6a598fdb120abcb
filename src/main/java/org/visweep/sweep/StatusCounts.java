package org.visweep.sweep;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.visweep.solver.Status;

/** Runs, counted by how they ended. */
final class StatusCounts implements Serializable {
  private static final long serialVersionUID = 1;

  private final EnumMap<Status, Integer> counts = new EnumMap<>(Status.class);

  void add(Status status) {
    counts.merge(status, 1, Integer::sum);
  }

  void add(StatusCounts other) {
    other.counts.forEach((status, count) -> counts.merge(status, count, Integer::sum));
  }

  int total() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  Map<String, Integer> byName() {
    Map<String, Integer> named = new LinkedHashMap<>();
    counts.forEach((status, count) -> named.put(status.toString(), count));
    return named;
  }
}
