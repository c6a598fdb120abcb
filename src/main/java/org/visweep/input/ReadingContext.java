package org.visweep.input;

import java.io.Serializable;

/** What the texts of one job share while they are read. */
public final class ReadingContext implements Serializable {
  private static final long serialVersionUID = 1;

  private final Warnings warnings = new Warnings();
  private final GreekNames names = new GreekNames();

  /** What the job is allowed to say but may not mean. */
  public Warnings warnings() {
    return warnings;
  }

  /** The job's names that have Greek letters. */
  public GreekNames names() {
    return names;
  }
}
