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
import org.visweep.job.id.Hash;
import org.visweep.linalg.Lazy;

/** The runs of some attempts, by problem and seed, after those of the job's grid if it is meant. */
final class AttemptRuns implements RunList {
  /**
   * A run, by the place of its attempt in the list, its own there, and that of its case in the job.
   */
  private record Entry(boolean isWinner, int owner, long seed, int attempt, int index)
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
          : Integer.compare(attempt, other.attempt);
    }
  }

  private final Job job;
  private final int gridSize;
  private final List<Attempt> attempts;
  private final List<Subject> subjects;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Supplier<ConfiguredMethod>> configurations = new ArrayList<>();
  private final Supplier<Map<Hash, Integer>> attemptsById = Lazy.of(this::indexAttempts);

  /** The {@code subjects} are all those of the {@code job}. */
  AttemptRuns(Job job, List<Subject> subjects, boolean hasGrid, List<Attempt> attempts) {
    this.job = job;
    this.attempts = attempts;
    this.subjects = subjects;
    gridSize = hasGrid ? job.size() : 0;
    for (int i = 0; i < attempts.size(); i++) {
      Attempt attempt = attempts.get(i);
      configurations.add(Lazy.softly(() -> subject(attempt).with(attempt.numbers())));
      for (int index = 0; index < attempt.caps().length; index++) {
        entries.add(entry(i, attempt.seed(index, job.search()), index));
      }
    }
    Collections.sort(entries);
  }

  private Subject subject(Attempt attempt) {
    return subjects.get(attempt.search());
  }

  private Entry entry(int place, long seed, int index) {
    Attempt attempt = attempts.get(place);
    return new Entry(
        attempt.trial() == Attempt.WINNER, subject(attempt).caseIndex(), seed, place, index);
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
    Attempt attempt = attempts.get(entry.attempt());
    Subject subject = subject(attempt);
    return new RunSpec(
        number,
        subject.owner(),
        configurations.get(entry.attempt()).get(),
        entry.seed(),
        subject.role(attempt.trial(), attempt.caps()[entry.index()]));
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
    Integer attempt = attemptsById.get().get(configId);
    if (attempt == null) {
      return gridSize == 0 ? Optional.empty() : job.lookUp(configId, seed);
    }
    int found = Collections.binarySearch(entries, entry(attempt, seed, 0));
    return found < 0 ? Optional.empty() : Optional.of(run(gridSize + found));
  }

  private Map<Hash, Integer> indexAttempts() {
    Map<Hash, Integer> byId = new HashMap<>();
    for (int attempt = 0; attempt < attempts.size(); attempt++) {
      byId.put(run(0, entry(attempt, 0, 0)).configHash(), attempt);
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

  /** The attempt to which a run that is not of the grid belongs. */
  Attempt attempt(int number) {
    return attempts.get(entries.get(number - gridSize).attempt());
  }

  /** The place of such a run among those of its attempt. */
  int index(int number) {
    return entries.get(number - gridSize).index();
  }
}
