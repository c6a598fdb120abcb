package org.visweep.job.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.visweep.job.Job;
import org.visweep.job.RunSpec;
import org.visweep.job.grid.ConfiguredMethod;
import org.visweep.job.grid.SearchRange;
import org.visweep.job.grid.SearchSpace;
import org.visweep.job.output.Cost;
import org.visweep.solver.Cap;

/** What one search is about: a method with ranges in its formulas, on a problem. */
record Subject(Job job, Job.Case owner, ConfiguredMethod ranged) {
  /** Those of a {@code job}, in the order of its cases. */
  static List<Subject> all(Job job) {
    List<Subject> subjects = new ArrayList<>();
    for (Job.Case one : job.cases()) {
      one.searched().forEach(ranged -> subjects.add(new Subject(job, one, ranged)));
    }
    return subjects;
  }

  SearchSpace space() {
    return ranged.template().space();
  }

  List<SearchRange> ranges() {
    return space().ranges();
  }

  /** The method with these {@code numbers}, or with its defaults if there are none. */
  ConfiguredMethod with(List<String> numbers) {
    return numbers.isEmpty() ? ranged.withDefaults() : ranged.with(numbers);
  }

  /**
   * What sets the run of an {@code attempt} on a {@code seed} apart from others of the same
   * settings.
   */
  RunSpec.Role role(Attempt attempt, long seed) {
    Cost cost = job.searchCost();
    String search = " " + ranged.fingerprint();
    if (attempt.trial() == Attempt.WINNER) {
      return new RunSpec.Role(
          owner.protocolFingerprint() + search, Attempt.WINNER, Optional.empty());
    }
    String identity = job.protocol().ofTrials().fingerprint(owner.stop()) + search;
    double limit = Objects.requireNonNull(attempt.caps().get(seed));
    Optional<Cap> cap =
        cost.isCount() && Double.isFinite(limit)
            ? Optional.of(new Cap(Cap.Count.valueOf(cost.name()), limit))
            : Optional.empty();
    return new RunSpec.Role(identity + " " + attempt.trial(), attempt.trial(), cap);
  }
}
