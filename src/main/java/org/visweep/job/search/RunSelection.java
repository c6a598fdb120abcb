package org.visweep.job.search;

import java.io.Serializable;
import java.util.List;
import org.visweep.job.Job;
import org.visweep.job.RunList;

/** Selects some runs of a job. Together with the job, it gives the same list in every process. */
public final class RunSelection implements Serializable {
  /** The runs that no search decides. */
  public static final RunSelection GRID = new RunSelection(true, List.of());

  private static final long serialVersionUID = 1;

  private final boolean hasGrid;
  private final List<TrialRuns> allTrialRuns;

  RunSelection(boolean hasGrid, List<TrialRuns> allTrialRuns) {
    this.hasGrid = hasGrid;
    this.allTrialRuns = List.copyOf(allTrialRuns);
  }

  /** Its runs: first those of the grid, then the trials, then the winners'. */
  public RunList in(Job job) {
    return hasGrid && allTrialRuns.isEmpty()
        ? job
        : new TrialRunList(job, SearchSpec.all(job), hasGrid, allTrialRuns);
  }
}
