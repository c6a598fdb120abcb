package org.visweep.job.search;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.visweep.job.CaseNames;
import org.visweep.job.grid.SearchSection;
import org.visweep.job.id.RunIds;

/**
 * How the search for one method's settings on one problem stands. In each round, some new trials
 * from {@link Proposals} join those that are still in the {@link Race}. It holds nothing of the
 * job, so between two rounds it can travel to another process.
 */
public final class Search implements Serializable {
  private static final long serialVersionUID = 1;

  /** New trials in a round. Fewer would learn sooner, and more would keep a larger cluster busy. */
  private static final int HEAT = 4;

  private final int index;
  private final int mostTrials;
  private final int seeds;
  private final int tag;
  private final Proposals proposals;
  private final List<Trial> trials = new ArrayList<>();
  private final Race race;
  private boolean isExhausted;
  private boolean isOver;

  Search(int index, Admission admission) {
    Subject subject = admission.subject();
    this.index = index;
    mostTrials = subject.job().search().trials();
    seeds = subject.job().search().tuningSeeds().size();
    tag = RunIds.tag(subject.contextOfTrials());
    proposals = new Proposals(subject.ranges().size());
    List<String> first =
        admission.admits(List.of()) ? List.of() : proposals.spread(admission).orElseThrow();
    race = new Race(seeds, add(subject, first));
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
  List<Attempt> next(Admission admission) {
    // The first trial runs alone, so that only one can be long.
    if (race.leader().caps().length == 0) {
      return List.of(assign(race.leader(), uncapped(seeds)));
    }
    race.judge();
    for (int k = 0; k < HEAT && trialsLeft() > 0; k++) {
      Optional<List<String>> numbers = proposals.next(trials, admission);
      isExhausted = numbers.isEmpty();
      numbers.ifPresent(found -> race.enter(add(admission.subject(), found)));
    }
    isOver = race.running().isEmpty();
    return race.running().stream().map(trial -> assign(trial, race.stage(trial))).toList();
  }

  private Trial add(Subject subject, List<String> numbers) {
    Trial trial = new Trial(subject, trials.size() + 1, numbers);
    trials.add(trial);
    return trial;
  }

  private Attempt assign(Trial trial, double[] caps) {
    Attempt attempt = new Attempt(index, trial.number, trial.numbers, trial.caps().length, caps);
    trial.extend(caps);
    return attempt;
  }

  private static double[] uncapped(int runs) {
    double[] caps = new double[runs];
    Arrays.fill(caps, Double.POSITIVE_INFINITY);
    return caps;
  }

  /** Takes the {@code score} of the run that has this place in an {@code attempt}. */
  void record(Subject subject, Attempt attempt, int place, Score score) {
    trials.get(attempt.trial() - 1).record(subject, attempt.earlier() + place, score);
  }

  /** How many trials are yet to be proposed. */
  int trialsLeft() {
    return isExhausted ? 0 : mostTrials - trials.size();
  }

  /** All that it has had solved. */
  List<Attempt> history() {
    return trials.stream()
        .map(trial -> new Attempt(index, trial.number, trial.numbers, 0, trial.caps()))
        .toList();
  }

  /** The leader on the seeds that no trial has seen. */
  Attempt winner(SearchSection section) {
    double[] caps = uncapped(section.reportingSeeds().size());
    return new Attempt(index, Attempt.WINNER, race.leader().numbers, 0, caps);
  }

  SearchOutcome outcome(Admission admission, CaseNames names) {
    Subject subject = admission.subject();
    return new OutcomeWriter(subject, names.of(subject.owner()), admission::admits)
        .describe(trials, race.leader());
  }
}
