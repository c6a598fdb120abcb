package org.visweep.job.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visweep.job.Job;
import org.visweep.job.RunList;
import org.visweep.job.RunSpec;
import org.visweep.job.grid.ConfiguredMethod;
import org.visweep.job.grid.Hash;
import org.visweep.linalg.Lazy;

/**
 * The runs of some {@link TrialRuns}, ordered by problem and seed. If the job's grid is selected
 * too, its runs come first.
 */
final class TrialRunList implements RunList {
  /**
   * A run, given by the index of its {@link TrialRuns}, its index within those, and the index of
   * its case in the job.
   */
  private record Entry(boolean isWinner, int owner, long seed, int trialRuns, int index)
      implements Comparable<Entry> {
    boolean sharesInstance(Entry other) {
      return owner == other.owner && seed == other.seed;
    }

    @Override
    public int compareTo(Entry other) {
      if (isWinner != other.isWinner) {
        return isWinner ? 1 : -1;
      }
      if (owner != other.owner) {
        return Integer.compare(owner, other.owner);
      }
      return seed != other.seed
          ? Long.compare(seed, other.seed)
          : Integer.compare(trialRuns, other.trialRuns);
    }
  }

  private final Job job;
  private final int gridSize;
  private final List<TrialRuns> allTrialRuns;
  private final List<SearchSpec> specs;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Supplier<ConfiguredMethod>> configurations = new ArrayList<>();
  private final Supplier<Map<Hash, Integer>> trialRunsById = Lazy.of(this::indexTrialRuns);

  /** The {@code specs} are all those of the {@code job}. */
  TrialRunList(Job job, List<SearchSpec> specs, boolean hasGrid, List<TrialRuns> allTrialRuns) {
    this.job = job;
    this.allTrialRuns = allTrialRuns;
    this.specs = specs;
    gridSize = hasGrid ? job.size() : 0;
    for (int i = 0; i < allTrialRuns.size(); i++) {
      TrialRuns trialRuns = allTrialRuns.get(i);
      configurations.add(Lazy.softly(() -> spec(trialRuns).with(trialRuns.numbers())));
      for (int index = 0; index < trialRuns.caps().length; index++) {
        entries.add(entry(i, trialRuns.seed(index, job.search()), index));
      }
    }
    Collections.sort(entries);
  }

  private SearchSpec spec(TrialRuns trialRuns) {
    return specs.get(trialRuns.search());
  }

  private Entry entry(int place, long seed, int index) {
    TrialRuns trialRuns = allTrialRuns.get(place);
    return new Entry(
        trialRuns.trial() == TrialRuns.WINNER, spec(trialRuns).caseIndex(), seed, place, index);
  }

  @Override
  public int size() {
    return gridSize + entries.size();
  }

  @Override
  public RunSpec run(int number) {
    return number < gridSize ? job.run(number) : run(number, entries.get(number - gridSize));
  }

  private RunSpec run(int number, Entry entry) {
    TrialRuns trialRuns = allTrialRuns.get(entry.trialRuns());
    SearchSpec spec = spec(trialRuns);
    return new RunSpec(
        number,
        spec.owner(),
        configurations.get(entry.trialRuns()).get(),
        entry.seed(),
        spec.role(trialRuns.trial(), trialRuns.caps()[entry.index()]));
  }

  @Override
  public int endOfInstance(int number) {
    if (number < gridSize) {
      return job.endOfInstance(number);
    }
    int end = number - gridSize;
    Entry entry = entries.get(end);
    while (end < entries.size() && entries.get(end).sharesInstance(entry)) {
      end++;
    }
    return gridSize + end;
  }

  @Override
  public Optional<RunSpec> lookUp(Hash configId, long seed) {
    Integer trialRuns = trialRunsById.get().get(configId);
    if (trialRuns == null) {
      return gridSize == 0 ? Optional.empty() : job.lookUp(configId, seed);
    }
    int found = Collections.binarySearch(entries, entry(trialRuns, seed, 0));
    return found < 0 ? Optional.empty() : Optional.of(run(gridSize + found));
  }

  private Map<Hash, Integer> indexTrialRuns() {
    Map<Hash, Integer> byId = new HashMap<>();
    for (int trialRuns = 0; trialRuns < allTrialRuns.size(); trialRuns++) {
      byId.put(run(0, entry(trialRuns, 0, 0)).configHash(), trialRuns);
    }
    return byId;
  }

  @Override
  public Stream<RunSpec> onSeed(long seed) {
    return Stream.concat(
        gridSize == 0 ? Stream.empty() : job.onSeed(seed),
        IntStream.range(0, entries.size())
            .filter(i -> entries.get(i).isWinner() && entries.get(i).seed() == seed)
            .mapToObj(i -> run(gridSize + i)));
  }

  /** The {@link TrialRuns} to which a run outside the grid belongs. */
  TrialRuns trialRuns(int number) {
    return allTrialRuns.get(entries.get(number - gridSize).trialRuns());
  }

  /** The index of such a run within its {@link TrialRuns}. */
  int index(int number) {
    return entries.get(number - gridSize).index();
  }
}
