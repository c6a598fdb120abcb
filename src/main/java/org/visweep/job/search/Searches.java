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
  private final List<SearchSpec> specs;
  private final SortedMap<Integer, Search> searches = new TreeMap<>();
  private final Map<Integer, TrialFilter> filters = new HashMap<>();
  private final Map<ProblemSpec, Supplier<List<SeededInstance>>> instances = new HashMap<>();

  /** The runs that the searches need next. Each must be recorded before the next round. */
  public final class Round {
    private final List<TrialRuns> allTrialRuns;
    private final TrialRunList runs;

    private Round(List<TrialRuns> allTrialRuns) {
      this.allTrialRuns = allTrialRuns;
      runs = new TrialRunList(job, specs, false, allTrialRuns);
    }

    public RunSelection selection() {
      return new RunSelection(false, allTrialRuns);
    }

    public RunList runs() {
      return runs;
    }

    /** Takes the score of the run with this {@code number}, in any order. */
    public void record(int number, Score score) {
      TrialRuns trialRuns = runs.trialRuns(number);
      Objects.requireNonNull(searches.get(trialRuns.search()))
          .record(specs.get(trialRuns.search()), trialRuns, runs.index(number), score);
    }
  }

  /** All searches of a {@code job}, before their first round. */
  public Searches(Job job) {
    this(job, List.of());
    for (int index = 0; index < specs.size(); index++) {
      put(new Search(index, filter(index)));
    }
  }

  /** {@code some} searches of a {@code job}, from where they stand. */
  public Searches(Job job, List<Search> some) {
    this.job = job;
    specs = SearchSpec.all(job);
    some.forEach(this::put);
  }

  /** Takes in a {@code search} that has gone on elsewhere, instead of its earlier state. */
  public void put(Search search) {
    searches.put(search.index(), search);
  }

  /** Those that are not over. */
  public List<Search> unfinished() {
    return searches.values().stream().filter(search -> !search.isOver()).toList();
  }

  private TrialFilter filter(int index) {
    return filters.computeIfAbsent(index, unused -> filter(specs.get(index)));
  }

  private TrialFilter filter(SearchSpec spec) {
    return new TrialFilter(
        spec,
        instances.computeIfAbsent(
            spec.owner().problem(), problem -> Lazy.softly(() -> TrialFilter.draw(job, problem))));
  }

  /** Refuses a {@code job} in which the ranges of a search hold nothing that may be tried. */
  public static void requireTrials(Job job) {
    Searches none = new Searches(job, List.of());
    for (SearchSpec spec : none.specs) {
      TrialFilter filter = none.filter(spec);
      if (new TrialSampler(spec.ranges().size()).spread(filter).isEmpty()) {
        throw nothingToTry(spec, filter);
      }
    }
  }

  private static InputException nothingToTry(SearchSpec spec, TrialFilter filter) {
    ConfiguredMethod middle = spec.ranged();
    String cause =
        filter
            .objection(middle)
            .map(
                condition ->
                    "is within its theory on '%s'. In the middle of the ranges, %s. Move the ranges, or write 'search: {theory: any}'"
                        .formatted(spec.owner().problem().label(), condition))
            .orElse("passes both 'where' and its theory; loosen 'where', or move the ranges");
    return middle
        .template()
        .entry()
        .error(
            "none of %d settings from the ranges of %s %s"
                .formatted(TrialSampler.MOST_CANDIDATES, middle.label(), cause));
  }

  /** The next round, unless all searches are over. */
  public Optional<Round> next() {
    List<TrialRuns> allTrialRuns = new ArrayList<>();
    for (Search search : unfinished()) {
      allTrialRuns.addAll(search.next(filter(search.index())));
      if (search.isOver()) {
        filters.remove(search.index());
      }
    }
    return allTrialRuns.isEmpty() ? Optional.empty() : Optional.of(new Round(allTrialRuns));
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
  public RunSelection rest() {
    return new RunSelection(true, gather(search -> List.of(search.winner(job.search()))));
  }

  /** The same with all trials. */
  public RunSelection whole() {
    List<TrialRuns> allTrialRuns = gather(Search::history);
    allTrialRuns.addAll(gather(search -> List.of(search.winner(job.search()))));
    return new RunSelection(true, allTrialRuns);
  }

  /** How each has ended. */
  public List<SearchOutcome> outcomes() {
    CaseNames names = new CaseNames(job.cases());
    return searches.values().stream()
        .map(search -> search.outcome(filter(search.index()), names))
        .toList();
  }

  private List<TrialRuns> gather(Function<Search, List<TrialRuns>> part) {
    List<TrialRuns> allTrialRuns = new ArrayList<>();
    searches.values().forEach(search -> allTrialRuns.addAll(part.apply(search)));
    return allTrialRuns;
  }
}
