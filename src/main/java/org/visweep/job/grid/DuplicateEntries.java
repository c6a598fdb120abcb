package org.visweep.job.grid;

import org.visweep.input.Node;

/** The message for two entries that would give the same runs. */
final class DuplicateEntries {
  private DuplicateEntries() {}

  static String message(String label, Node entry, String otherLabel, Node other) {
    if (entry.place().equals(other.place())) {
      return "'" + label + "' gives the same run twice; remove the repeated value from its lists";
    }
    return "'%s' gives the same runs as '%s' at %s; remove one, or change a value"
        .formatted(label, otherLabel, other.place());
  }
}
