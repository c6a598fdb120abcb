package org.visweep.job.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.visweep.input.InputException;
import org.visweep.job.CaseNames;
import org.visweep.job.Job;
import org.visweep.job.RunList;
import org.visweep.job.grid.ConfiguredMethod;
import org.visweep.linalg.Lazy;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.spec.ProblemSpec;

/**
 * Searches of a job, which go forward side by side, a round at a time. The rounds of each depend
 * only on the job and its own scores, so they are the same whoever solves them, and however often.
 */
public final class Searches {
  private final Job job;
  private final List<Subject> subjects;
  private final SortedMap<Integer, Search> searches = new TreeMap<>();
  private final Map<Integer, Admission> admissions = new HashMap<>();
  private final Map<ProblemSpec, Supplier<List<SeededInstance>>> instances = new HashMap<>();

  /** The runs that the searches need next. Each must be recorded before the next round. */
  public final class Round {
    private final List<Attempt> attempts;
    private final AttemptRuns runs;

    private Round(List<Attempt> attempts) {
      this.attempts = attempts;
      runs = new AttemptRuns(job, subjects, false, attempts);
    }

    public Agenda agenda() {
      return new Agenda(false, attempts);
    }

    public RunList runs() {
      return runs;
    }

    /** Takes the score of the run with this {@code number}, in any order. */
    public void record(int number, Score score) {
      Attempt attempt = runs.attempt(number);
      Objects.requireNonNull(searches.get(attempt.search()))
          .record(subjects.get(attempt.search()), attempt, runs.index(number), score);
    }
  }

  /** All searches of a {@code job}, before their first round. */
  public Searches(Job job) {
    this(job, List.of());
    for (int index = 0; index < subjects.size(); index++) {
      put(new Search(index, admission(index)));
    }
  }

  /** {@code some} searches of a {@code job}, from where they stand. */
  public Searches(Job job, List<Search> some) {
    this.job = job;
    subjects = Subject.all(job);
    some.forEach(this::put);
  }

  /** Takes in a {@code search} that has gone on elsewhere, in place of its earlier state. */
  public void put(Search search) {
    searches.put(search.index(), search);
  }

  /** Those that are not over. */
  public List<Search> unfinished() {
    return searches.values().stream().filter(search -> !search.isOver()).toList();
  }

  private Admission admission(int index) {
    return admissions.computeIfAbsent(index, unused -> admission(subjects.get(index)));
  }

  private Admission admission(Subject subject) {
    return new Admission(
        subject,
        instances.computeIfAbsent(
            subject.owner().problem(), problem -> Lazy.softly(() -> Admission.draw(job, problem))));
  }

  /** Refuses a {@code job} in which the ranges of a search hold nothing that may be tried. */
  public static void requireTrials(Job job) {
    Searches none = new Searches(job, List.of());
    for (Subject subject : none.subjects) {
      Admission admission = none.admission(subject);
      if (new Proposals(subject.ranges().size()).spread(admission).isEmpty()) {
        throw nothingToTry(subject, admission);
      }
    }
  }

  private static InputException nothingToTry(Subject subject, Admission admission) {
    ConfiguredMethod middle = subject.ranged();
    String cause =
        admission
            .objection(middle)
            .map(
                condition ->
                    "is within its theory on '%s'. In the middle of the ranges, %s. Move the ranges, or write 'search: {theory: any}'"
                        .formatted(subject.owner().problem().label(), condition))
            .orElse("passes both 'where' and its theory; loosen 'where', or move the ranges");
    return middle
        .template()
        .entry()
        .error(
            "none of %d settings from the ranges of %s %s"
                .formatted(Proposals.MOST_CANDIDATES, middle.label(), cause));
  }

  /** The next round, unless all searches are over. */
  public Optional<Round> next() {
    List<Attempt> attempts = new ArrayList<>();
    for (Search search : unfinished()) {
      attempts.addAll(search.next(admission(search.index())));
      if (search.isOver()) {
        admissions.remove(search.index());
      }
    }
    return attempts.isEmpty() ? Optional.empty() : Optional.of(new Round(attempts));
  }

  /** The most trials of all searches together. */
  public int trials() {
    return searches.size() * job.search().trials();
  }

  /** How many of those are yet to be proposed. */
  public int trialsLeft() {
    return searches.values().stream().mapToInt(Search::trialsLeft).sum();
  }

  /** Once they are over, the runs that are left: the job's grid, and the winners'. */
  public Agenda rest() {
    return new Agenda(true, gather(search -> List.of(search.winner(job.search()))));
  }

  /** The same with all trials. */
  public Agenda whole() {
    List<Attempt> attempts = gather(Search::history);
    attempts.addAll(gather(search -> List.of(search.winner(job.search()))));
    return new Agenda(true, attempts);
  }

  /** How each has ended. */
  public List<SearchOutcome> outcomes() {
    CaseNames names = new CaseNames(job.cases());
    return searches.values().stream()
        .map(search -> search.outcome(admission(search.index()), names))
        .toList();
  }

  private List<Attempt> gather(Function<Search, List<Attempt>> part) {
    List<Attempt> attempts = new ArrayList<>();
    searches.values().forEach(search -> attempts.addAll(part.apply(search)));
    return attempts;
  }
}
