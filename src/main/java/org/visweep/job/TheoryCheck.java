package org.visweep.job;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.visweep.formula.runtime.FormulaFault;
import org.visweep.input.InputException;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.spec.ProblemSpec;

/**
 * Which runs of a job lie outside their method's theory. A condition may need an instance's {@code
 * L}, so only as many seeds are examined as can be built in a moment.
 */
public final class TheoryCheck {
  private static final long BYTES_TO_BUILD = 100_000_000;
  private static final long LARGEST_INSTANCE = 500_000_000;
  private static final int MOST_RUNS = 100_000;
  private static final int MOST_INSTANCES = 2000;
  private static final int MOST_FINDINGS = 200;

  private final Job job;
  private final List<String> axes;
  private final Map<String, List<String>> findings = new LinkedHashMap<>();
  private int examined;
  private int outside;
  private int undecided;
  private boolean hasMore;

  private TheoryCheck(Job job) {
    this.job = job;
    this.axes =
        new JobOutline(job).axes().stream().filter(key -> !key.equals(job.toleranceKey())).toList();
  }

  /** Examines {@code job}. */
  public static TheoryCheck of(Job job) {
    TheoryCheck check = new TheoryCheck(job);
    if (job.size() == 0) {
      return check;
    }
    int seeds = job.seeds().size();
    long bytes = job.cases().stream().mapToLong(MemoryEstimate::bytes).sum();
    long affordable =
        Math.min(
            BYTES_TO_BUILD / bytes,
            Math.min(MOST_RUNS / (job.size() / seeds), MOST_INSTANCES / job.cases().size()));
    int first = 0;
    for (Job.Case one : job.cases()) {
      int count = one.configurations().size();
      for (int seed = 0; count > 0 && seed < Math.min(seeds, Math.max(1, affordable)); seed++) {
        check.examine(one, first + seed * count, count);
      }
      first += seeds * count;
    }
    return check;
  }

  private void examine(Job.Case one, int first, int count) {
    ProblemSpec problem = one.problem();
    if (MemoryEstimate.bytes(one)
        > Math.min(LARGEST_INSTANCE, Runtime.getRuntime().maxMemory() / 2)) {
      return;
    }
    SeededInstance seeded = job.drawChecked(problem, job.run(first).seed());
    for (int number = first; number < first + count; number++) {
      RunSpec run = job.run(number);
      try {
        examine(run, run.on(seeded));
      } catch (FormulaFault fault) {
        throw fault.asInputError();
      } catch (ArithmeticException | InputException e) {
        throw run.configuration()
            .template()
            .entry()
            .error(e.getMessage() + " (seed " + run.seed() + ")");
      }
    }
  }

  private void examine(RunSpec run, MethodOnInstance method) {
    long last = run.stop().horizon();
    Optional<Boolean> inTheory = method.inTheory(last);
    examined++;
    if (inTheory.isEmpty()) {
      undecided++;
    } else if (!inTheory.get()) {
      outside++;
      String name = name(run);
      if (findings.size() < MOST_FINDINGS) {
        findings.computeIfAbsent(
            name,
            unused ->
                method.brokenConditions(last).stream()
                    .map(broken -> name + ", seed " + run.seed() + ": " + broken)
                    .toList());
      }
      hasMore |= !findings.containsKey(name);
    }
  }

  private String name(RunSpec run) {
    RunLabels labels = run.labels();
    String settings =
        axes.stream()
            .filter(labels.settings()::containsKey)
            .map(key -> ", " + key + " " + labels.settings().get(key))
            .collect(Collectors.joining());
    return labels.label() + " on " + labels.problemLabel() + settings;
  }

  /** How many runs were examined. */
  public int examined() {
    return examined;
  }

  /** How many of them break a condition. */
  public int outside() {
    return outside;
  }

  /** For how many of them it cannot be told. */
  public int undecided() {
    return undecided;
  }

  /**
   * For each configuration, the conditions that it breaks at the first seed where it breaks any.
   */
  public List<String> findings() {
    List<String> lines = new ArrayList<>();
    findings.values().forEach(lines::addAll);
    if (hasMore) {
      lines.add("and more configurations than these " + MOST_FINDINGS);
    }
    return lines;
  }
}
