package org.visweep.input;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;

/** What the texts of one job share while they are read. */
public final class ReadingContext implements Serializable {
  private static final long serialVersionUID = 1;

  private final Warnings warnings = new Warnings();
  private final GreekNames names = new GreekNames();
  private final Map<Misreading, String> misreadings = new EnumMap<>(Misreading.class);

  /** What the job is allowed to say but may not mean. */
  public Warnings warnings() {
    return warnings;
  }

  /** The job's names that have Greek letters. */
  public GreekNames names() {
    return names;
  }

  /** How older releases misread the job, each with the first place at which they did. */
  public synchronized Map<Misreading, String> misreadings() {
    return new EnumMap<>(misreadings);
  }

  synchronized void add(Misreading misreading, Place place) {
    misreadings.computeIfAbsent(misreading, unused -> place.toString());
  }
}
