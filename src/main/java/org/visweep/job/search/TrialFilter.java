package org.visweep.job.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.visweep.input.InputException;
import org.visweep.job.Job;
import org.visweep.job.grid.ConfiguredMethod;
import org.visweep.job.grid.SearchSection;
import org.visweep.job.grid.SearchSpace;
import org.visweep.method.CheckedMethod;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.spec.ProblemSpec;

/**
 * Which settings may be tried: those that pass {@code where} and, unless the job waives it, break
 * no condition of theory on the tuning seeds. A condition may need an instance's {@code L}, so of
 * large instances only the first are built; a trial that breaks one on another seed cannot win.
 */
final class TrialFilter {
  private static final long BYTES_TO_BUILD = 50_000_000;
  private static final int MOST_INSTANCES = 32;

  private static final int MOST_REMEMBERED = 10_000;

  private final SearchSpec spec;
  private final Predicate<ConfiguredMethod> where;
  private final Supplier<List<SeededInstance>> instances;

  /** Proposals crowd around the best trial, so the same numbers come up again and again. */
  private final Map<List<String>, Boolean> verdicts = new HashMap<>();

  /** The filter for a {@code spec}, on the {@code instances} that {@link #draw} gives. */
  TrialFilter(SearchSpec spec, Supplier<List<SeededInstance>> instances) {
    this.spec = spec;
    this.instances = instances;
    where = spec.ranged().template().where(spec.owner().problem());
  }

  /** The instances on which the settings for a {@code problem} of a {@code job} are tested. */
  static List<SeededInstance> draw(Job job, ProblemSpec problem) {
    long affordable = Math.min(MOST_INSTANCES, BYTES_TO_BUILD / Math.max(1, problem.bytes()));
    return job.search().tuningSeeds().stream()
        .limit(Math.max(1, affordable))
        .map(seed -> job.drawChecked(problem, seed))
        .toList();
  }

  SearchSpec spec() {
    return spec;
  }

  SearchSpace space() {
    return spec.space();
  }

  /** Whether these {@code numbers} may be tried. An empty list stands for the defaults. */
  boolean admits(List<String> numbers) {
    if (verdicts.size() > MOST_REMEMBERED) {
      verdicts.clear();
    }
    return verdicts.computeIfAbsent(numbers, this::test);
  }

  private boolean test(List<String> numbers) {
    try {
      ConfiguredMethod configuration = spec.with(numbers);
      return (!numbers.isEmpty() || knowsConstants(configuration))
          && where.test(configuration)
          && outsideTheory(configuration).isEmpty();
    } catch (InputException | ArithmeticException unfit) {
      return false;
    }
  }

  /** A default such as {@code 0.9 / L} has no value if the problem has no L. */
  private boolean knowsConstants(ConfiguredMethod configuration) {
    return configuration.on(spec.owner().problem()).needs().keySet().stream()
        .allMatch(constant -> instances.get().get(0).knows(constant));
  }

  /** A condition of theory that keeps the {@code configuration} out, with its numbers. */
  Optional<String> objection(ConfiguredMethod configuration) {
    return outsideTheory(configuration)
        .flatMap(method -> method.brokenConditions(horizon()).stream().findFirst());
  }

  /** The {@code configuration} on the first instance where it breaks a condition that counts. */
  private Optional<MethodOnInstance> outsideTheory(ConfiguredMethod configuration) {
    if (spec.job().search().theory() == SearchSection.Theory.ANY
        || configuration.definition().theory().isEmpty()) {
      return Optional.empty();
    }
    CheckedMethod checked = configuration.on(spec.owner().problem());
    for (SeededInstance seeded : instances.get()) {
      MethodOnInstance method = checked.on(seeded, configuration.inputs());
      if (!method.inTheory(horizon()).orElse(true)) {
        return Optional.of(method);
      }
    }
    return Optional.empty();
  }

  private long horizon() {
    return spec.owner().stop().horizon();
  }
}
