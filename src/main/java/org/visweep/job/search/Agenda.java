package org.visweep.job.search;

import java.io.Serializable;
import java.util.List;
import org.visweep.job.Job;
import org.visweep.job.RunList;

/** Which runs of a job are meant. With the job, it gives the same list in every process. */
public final class Agenda implements Serializable {
  /** The runs that no search decides. */
  public static final Agenda GRID = new Agenda(true, List.of());

  private static final long serialVersionUID = 1;

  private final boolean hasGrid;
  private final List<Attempt> attempts;

  Agenda(boolean hasGrid, List<Attempt> attempts) {
    this.hasGrid = hasGrid;
    this.attempts = List.copyOf(attempts);
  }

  /** Its runs: first those of the grid, then the trials, then the winners'. */
  public RunList in(Job job) {
    return hasGrid && attempts.isEmpty()
        ? job
        : new AttemptRuns(job, Subject.all(job), hasGrid, attempts);
  }
}
