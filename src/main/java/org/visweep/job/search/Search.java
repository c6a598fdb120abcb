package org.visweep.job.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.visweep.job.CaseNames;
import org.visweep.job.grid.RunIds;
import org.visweep.job.grid.SearchSection;

/**
 * The state of the search for one method's settings on one problem. In each round, new trials from
 * the {@link TrialSampler} join those that are still in the {@link Race}. It holds no reference to
 * the job, so it can be sent to another process between rounds.
 */
public final class Search implements Serializable {
  private static final long serialVersionUID = 1;

  /** New trials in a round. Fewer would learn sooner, and more would keep a larger cluster busy. */
  private static final int HEAT = 4;

  private final int index;
  private final int mostTrials;
  private final int seeds;
  private final int tag;
  private final TrialSampler proposals;
  private final List<Trial> trials = new ArrayList<>();
  private final Race race;
  private boolean isExhausted;
  private boolean isOver;

  Search(int index, TrialFilter filter) {
    SearchSpec spec = filter.spec();
    this.index = index;
    mostTrials = spec.job().search().trials();
    seeds = spec.job().search().tuningSeeds().size();
    tag = RunIds.tag(spec.contextOfTrials());
    proposals = new TrialSampler(spec.ranges().size());
    List<String> first =
        filter.admits(List.of()) ? List.of() : proposals.spread(filter).orElseThrow();
    race = new Race(seeds, add(spec, first));
  }

  /** Its place among the searches of the job. */
  int index() {
    return index;
  }

  /** The {@linkplain RunIds#tag tag} of its trials' configurations. */
  public int tag() {
    return tag;
  }

  /** Whether it has found that it needs no further round. */
  public boolean isOver() {
    return isOver;
  }

  /** What must be solved and recorded before it can go on; nothing once it is over. */
  List<TrialRuns> next(TrialFilter filter) {
    // The first trial runs alone, so that only one can be long.
    if (race.leader().caps().length == 0) {
      return List.of(assign(race.leader(), uncapped(seeds)));
    }
    race.judge();
    for (int k = 0; k < HEAT && trialsLeft() > 0; k++) {
      Optional<List<String>> numbers = proposals.next(trials, filter);
      isExhausted = numbers.isEmpty();
      numbers.ifPresent(found -> race.enter(add(filter.spec(), found)));
    }
    isOver = race.running().isEmpty();
    return race.running().stream().map(trial -> assign(trial, race.stage(trial))).toList();
  }

  private Trial add(SearchSpec spec, List<String> numbers) {
    Trial trial = new Trial(spec, trials.size() + 1, numbers);
    trials.add(trial);
    return trial;
  }

  private TrialRuns assign(Trial trial, double[] caps) {
    TrialRuns trialRuns =
        new TrialRuns(index, trial.number, trial.numbers, trial.caps().length, caps);
    trial.extend(caps);
    return trialRuns;
  }

  private static double[] uncapped(int runs) {
    double[] caps = new double[runs];
    Arrays.fill(caps, Double.POSITIVE_INFINITY);
    return caps;
  }

  /** Records the {@code score} of the run at this position in {@code trialRuns}. */
  void record(SearchSpec spec, TrialRuns trialRuns, int place, Score score) {
    trials.get(trialRuns.trial() - 1).record(spec, trialRuns.earlier() + place, score);
  }

  /** How many trials are yet to be proposed. */
  int trialsLeft() {
    return isExhausted ? 0 : mostTrials - trials.size();
  }

  /** All that it has had solved. */
  List<TrialRuns> history() {
    return trials.stream()
        .map(trial -> new TrialRuns(index, trial.number, trial.numbers, 0, trial.caps()))
        .toList();
  }

  /** The leader on the seeds that no trial has seen. */
  TrialRuns winner(SearchSection section) {
    double[] caps = uncapped(section.reportingSeeds().size());
    return new TrialRuns(index, TrialRuns.WINNER, race.leader().numbers, 0, caps);
  }

  SearchOutcome outcome(TrialFilter filter, CaseNames names) {
    SearchSpec spec = filter.spec();
    return new OutcomeWriter(spec, names.of(spec.owner()), filter::admits)
        .describe(trials, race.leader());
  }
}
