package org.visweep.solver;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.visweep.formula.emit.Layout;
import org.visweep.formula.pass.ClosedForms;
import org.visweep.linalg.Lanes;
import org.visweep.linalg.VectorModule;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.ProblemGenerator;

/**
 * Decides whether to interleave the runs of one method on one problem, and how many at a time. JIT
 * warm-up of vectorised code takes some tenths of a second, so runs stay single until the expected
 * saving is larger than that.
 */
final class LayoutChoice {
  /** From here on the products take nearly all the time, and single runs share those as well. */
  private static final int DIM_LIMIT = 256;

  // Larger instances would evict each other from the cache. If the projection is not vectorised,
  // interleaving gains less, so the limit is lower.
  private static final long MIXED_BYTES = ProblemGenerator.denseBytes(64, 64);
  private static final long MIXED_BYTES_ON_OTHER_SETS = ProblemGenerator.denseBytes(36, 36);

  // Lanes empty as the runs on an instance end, and a large one needs enough to keep them filled.
  private static final int FEWEST_RUNS = 4;
  private static final int FEWEST_ON_ONE_INSTANCE = 24;

  private static final long MOST_BYTES_A_LANE = 256 << 10;
  private static final long MOST_TRACE_BYTES = 128 << 20;

  /** The largest dimension times lanes at which a method's vectors still fit in the cache. */
  private static final int BLOCK_ENTRIES = 640;

  private static final double COMPILING_NANOS = 0.4e9;

  /** The assumed length of a run with a stop rule, until one has ended. */
  private static final long LIKELY_ITERATIONS = 200;

  /**
   * For each method, the time that interleaving has saved in this process, or is expected to save.
   */
  private static final Map<String, Double> SAVINGS = new ConcurrentHashMap<>();

  private final Recording recording;
  private final int maxLanes;
  private final boolean isForced;
  private final String name;
  private final double nanosSaved;
  private final double firstGuess;
  private final boolean mixesSeeds;
  private boolean mayPay;
  private long runsLeft;
  private long runsDone;
  private double iterationsDone;

  LayoutChoice(
      PendingRun sample,
      SimilarRuns similar,
      ClosedForms forms,
      Recording recording,
      int maxLanes,
      Engine.Interleave use) {
    MethodOnInstance method = sample.method();
    int dim = method.seeded().space().dim();
    Stop stop = sample.stop();
    this.recording = recording;
    this.maxLanes = maxLanes;
    isForced = use == Engine.Interleave.WHERE_POSSIBLE;
    name = method.checked().definition().name();
    nanosSaved = 100 + 6.0 * dim;
    firstGuess =
        Math.min(
            stop.horizon(), stop.rule() == Stop.Rule.NONE ? Long.MAX_VALUE : LIKELY_ITERATIONS);
    runsLeft = (long) similar.perSeed() * similar.seeds();
    mixesSeeds =
        similar.problem().bytes()
            <= (forms.set().isPresent() ? MIXED_BYTES : MIXED_BYTES_ON_OTHER_SETS);
    boolean hasCompany =
        mixesSeeds ? runsLeft >= FEWEST_RUNS : similar.perSeed() >= FEWEST_ON_ONE_INSTANCE;
    boolean isFaster = hasCompany && dim < DIM_LIMIT && maxLanes >= FEWEST_RUNS;
    // Beside a call of Python the rest takes no time, and one that hangs would hold up all lanes.
    mayPay =
        !similar.problem().isInPython()
            && (isForced || (use == Engine.Interleave.WHERE_FASTER && isFaster));
  }

  /** Whether runs on different instances should be side by side. */
  boolean mixesSeeds() {
    return mixesSeeds;
  }

  /**
   * How many lanes the runs from the {@code next} on should have, or 0 if that should be single.
   */
  int nextWidth(PendingRun next) {
    double iterations = runsDone == 0 ? firstGuess : iterationsDone / runsDone;
    double promised = runsLeft-- * iterations * nanosSaved;
    if (!mayPay || (!isForced && SAVINGS.getOrDefault(name, 0.0) + promised < COMPILING_NANOS)) {
      return 0;
    }
    int width = !isPossible(next.method()) ? 0 : isForced ? maxLanes : capacity(next);
    mayPay = width > 0;
    SAVINGS.merge(name, mayPay ? promised : 0, Double::sum);
    return width;
  }

  /** Noise belongs to each copy of a vector, and a method in Java would gain nothing. */
  private static boolean isPossible(MethodOnInstance method) {
    return method.checked().hasFormulas() && !method.seeded().hasNoise() && VectorModule.isUsable();
  }

  /** How many lanes fit in the cache and in memory, or 0 if that is too few to be worth it. */
  private int capacity(PendingRun sample) {
    MethodOnInstance method = sample.method();
    int dim = method.seeded().space().dim();
    if (method.checked().bytes() + method.seeded().runBytes() > MOST_BYTES_A_LANE
        || !Layout.isSmall(method.checked().procedure())) {
      return 0;
    }
    // The trials of a search come in rounds of a few dozen, so a wide batch would be half empty at
    // the end of each.
    int bundles = sample.stop().cap() != null ? 1 : Math.max(2, BLOCK_ENTRIES / dim / Lanes.BUNDLE);
    long traced =
        MOST_TRACE_BYTES / Math.max(1, recording.traceBytes(sample.stop().horizon(), dim));
    int capacity = (int) Math.min(Math.min(bundles * Lanes.BUNDLE, maxLanes), traced);
    return capacity >= FEWEST_RUNS ? capacity : 0;
  }

  /** Learns from a single run. */
  void finished(long iterations) {
    runsDone++;
    iterationsDone += iterations;
    if (mayPay) {
      SAVINGS.merge(name, iterations * nanosSaved, Double::sum);
    }
  }
}
