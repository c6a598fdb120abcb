package org.visweep.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.visweep.job.Job;
import org.visweep.job.RunList;
import org.visweep.job.RunSpec;
import org.visweep.linalg.Lazy;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.spec.ProblemSpec;
import org.visweep.solver.Recording;
import org.visweep.solver.RunFailures;
import org.visweep.solver.SampleTiming;
import org.visweep.solver.Stop;

/**
 * Times each configuration on its first seed once the sweep is over, with nothing running beside
 * it, so that the report can give times that favour no method.
 */
final class TimingPass {
  /** The most configurations of a job whose tables or figures have times. */
  private static final int MOST_ASKED = 2000;

  // The limits for a job that names no tables. Each method on each problem needs a JIT warm-up.
  private static final int MOST_UNASKED = 200;
  private static final int MOST_UNASKED_WARM_UPS = 30;

  /**
   * The limit on the instances' size, summed over the configurations. Timing this much takes about
   * a second.
   */
  private static final double MOST_UNASKED_BYTES = 2e9;

  private record Rates(Map<String, Double> byConfiguration) implements Serializable {}

  /** The runs with these {@code numbers}, which are of one instance and one tolerance. */
  private record Sample(List<Integer> numbers) implements Tasks.Work<Rates> {
    @Override
    public Rates doAt(SweepContext context) {
      List<RunSpec> timed = new ArrayList<>();
      List<MethodOnInstance> methods = new ArrayList<>();
      RunSpec any = context.runs().run(numbers.get(0));
      Supplier<SeededInstance> instance =
          Lazy.of(() -> context.job().draw(any.problem(), any.seed()));
      for (int number : numbers) {
        RunSpec run = context.runs().run(number);
        try {
          methods.add(run.on(instance.get()));
          timed.add(run);
        } catch (RuntimeException storedAsError) {
          RunFailures.stopIfInterrupted();
        }
      }
      double[] seconds = SampleTiming.of(methods, any.stop(), any.problem().bytes());
      Map<String, Double> rates = new HashMap<>();
      for (int i = 0; i < seconds.length; i++) {
        if (!Double.isNaN(seconds[i])) {
          rates.put(timed.get(i).configId(), seconds[i]);
        }
      }
      return new Rates(rates);
    }
  }

  private final Job job;
  private final RunList runs;
  private final Tasks tasks;

  TimingPass(Job job, RunList runs, Tasks tasks) {
    this.job = job;
    this.runs = runs;
    this.tasks = tasks;
  }

  /**
   * The seconds of a unit of work, by configuration; or nothing if it {@code mustStop}. The {@code
   * stored} ones stay if they cover the job. Otherwise all are measured again, on one machine.
   */
  Optional<Map<String, Double>> run(Map<String, Double> stored, BooleanSupplier mustStop)
      throws IOException {
    Map<String, RunSpec> firsts = isWanted() ? firstRuns() : Map.of();
    if (stored.keySet().containsAll(firsts.keySet())) {
      return Optional.of(firsts.isEmpty() ? Map.of() : stored);
    }
    Map<Map.Entry<ProblemSpec, Stop>, List<Integer>> byCase = new LinkedHashMap<>();
    for (RunSpec run : firsts.values()) {
      byCase
          .computeIfAbsent(Map.entry(run.problem(), run.stop()), unused -> new ArrayList<>())
          .add(run.number());
    }
    Map<String, Double> rates = new TreeMap<>();
    for (List<Integer> numbers : byCase.values()) {
      if (mustStop.getAsBoolean()) {
        return Optional.empty();
      }
      rates.putAll(tasks.run(List.of(new Sample(numbers)), Rates.class).get(0).byConfiguration());
    }
    return Optional.of(rates);
  }

  private boolean isWanted() {
    // A run on a searched problem has an instance that only its own search knows.
    if (job.protocol().recording().timing() == Recording.Timing.SOLO
        || job.problems().stream().anyMatch(ProblemSpec::isSearched)) {
      return false;
    }
    long configurations = job.cases().stream().mapToLong(one -> one.entrants().size()).sum();
    if (job.showsTime()) {
      return configurations <= MOST_ASKED;
    }
    return job.tables().isEmpty()
        && configurations <= MOST_UNASKED
        && job.cases().stream()
                .mapToDouble(one -> (double) one.problem().bytes() * one.entrants().size())
                .sum()
            <= MOST_UNASKED_BYTES
        && job.cases().stream().mapToInt(one -> one.representatives().size()).sum()
            <= MOST_UNASKED_WARM_UPS;
  }

  /** The first run of each configuration, apart from the trials of searches. */
  private Map<String, RunSpec> firstRuns() {
    Map<String, RunSpec> firsts = new LinkedHashMap<>();
    // Beside a search's winner, the others are shown on its seeds.
    long seed = (job.searches() > 0 ? job.search().reportingSeeds() : job.seeds()).get(0);
    runs.onSeed(seed).forEachOrdered(run -> firsts.put(run.configId(), run));
    return firsts;
  }
}
