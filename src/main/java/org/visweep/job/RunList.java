package org.visweep.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visweep.input.InputException;
import org.visweep.job.grid.Hash;

/** Runs with numbers from 0, under which those on one instance are neighbours. */
public interface RunList {
  /** How many there are. */
  int size();

  /** The run with a {@code number} below the size. */
  RunSpec run(int number);

  /** The number after the last run on the same instance as the run {@code number}. */
  int endOfInstance(int number);

  /** The run of a configuration on a {@code seed}, if the list has one. */
  Optional<RunSpec> lookUp(Hash configId, long seed);

  /** The runs on a {@code seed}, apart from those of trials. */
  Stream<RunSpec> onSeed(long seed);

  /** The runs whose ids start with {@code prefix}, as far as it takes to tell if there is one. */
  default List<RunSpec> matching(String prefix) {
    return IntStream.range(0, size())
        .mapToObj(this::run)
        .filter(run -> run.id().startsWith(prefix))
        .limit(2)
        .toList();
  }

  /** The one run whose id starts with {@code prefix}. */
  default RunSpec find(String prefix) {
    List<RunSpec> found = matching(prefix);
    if (found.size() != 1) {
      throw new InputException(
          "--run %s: %s; 'solve' prints the ids, and they change with the job and with --set"
              .formatted(
                  prefix,
                  found.isEmpty()
                      ? "the job has no such run"
                      : "several runs start so; give more of the id"));
    }
    return found.get(0);
  }
}
