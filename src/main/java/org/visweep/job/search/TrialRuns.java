package org.visweep.job.search;

import java.io.Serializable;
import java.util.List;
import org.visweep.job.grid.SearchSection;

/**
 * The runs of one setting of a search on some seeds, in a form that can travel to executors.
 *
 * @param search the place of the search among the job's {@link SearchSpec}s
 * @param trial from 1, or {@link #WINNER}
 * @param numbers one for each range; none for the method's defaults
 * @param earlier how many runs the trial has had before these
 * @param caps for each run, the cost at which it is cut short, which may be infinite
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TrialRuns(int search, int trial, List<String> numbers, int earlier, double[] caps)
    implements Serializable {
  /** The trial of the runs on the reporting seeds. */
  static final int WINNER = 0;

  /** The seed of its run with this {@code index}. */
  long seed(int index, SearchSection section) {
    List<Long> seeds = trial == WINNER ? section.reportingSeeds() : section.tuningSeeds();
    return seeds.get(Trial.seedIndex(trial, earlier + index, seeds.size()));
  }
}
