package org.visweep.solver.lanes;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.visweep.formula.lanes.LaneProcedure;
import org.visweep.formula.lanes.SetForm;
import org.visweep.linalg.VectorModule;
import org.visweep.linalg.lanes.Lanes;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.ProblemGenerator;
import org.visweep.solver.Recording;
import org.visweep.solver.Stop;

/**
 * Whether lanes pay for the runs of one method on one problem, and how many. Compiling for them
 * takes some tenths of a second, so runs go to the scalar back end until they promise to save more.
 */
final class LaneChoice {
  /** From here on the products take nearly all the time, and the engine shares those as well. */
  private static final int DIM_LIMIT = 256;

  // Larger instances would push each other out of the cache. Where lanes are projected one by one,
  // less is gained that could make up for that.
  private static final long MIXED_BYTES = ProblemGenerator.denseBytes(64, 64);
  private static final long MIXED_BYTES_ON_OTHER_SETS = ProblemGenerator.denseBytes(36, 36);

  // Lanes empty as the runs on an instance end, and a large one needs enough to keep them filled.
  private static final int FEWEST_RUNS = 4;
  private static final int FEWEST_ON_ONE_INSTANCE = 24;

  private static final long MOST_BYTES_A_LANE = 256 << 10;
  private static final long MOST_TRACE_BYTES = 128 << 20;

  /** The entries of one vector in all lanes, at which a method's vectors still fit the cache. */
  private static final int BLOCK_ENTRIES = 640;

  private static final double COMPILING_NANOS = 0.4e9;

  /** What a run with a stop rule is taken to need, until one has ended. */
  private static final long LIKELY_ITERATIONS = 200;

  /** What lanes have saved each method in this process, or would have, or are about to. */
  private static final Map<String, Double> SAVINGS = new ConcurrentHashMap<>();

  private final String name;
  private final double nanosSaved;
  private final double firstGuess;
  private final int width;
  private final boolean mixesSeeds;
  private long runsLeft;
  private long runsDone;
  private double iterationsDone;

  LaneChoice(Submission sample, Peers peers, Recording recording, int maxLanes) {
    MethodOnInstance method = sample.method();
    int dim = method.seeded().space().dim();
    Stop stop = sample.stop();
    name = method.checked().definition().name();
    nanosSaved = 100 + 6.0 * dim;
    firstGuess =
        Math.min(
            stop.horizon(), stop.rule() == Stop.Rule.NONE ? Long.MAX_VALUE : LIKELY_ITERATIONS);
    runsLeft = (long) peers.perSeed() * peers.seeds();
    boolean isInlined = SetForm.of(method.seeded().instance().set()) != SetForm.OTHER;
    mixesSeeds = peers.instanceBytes() <= (isInlined ? MIXED_BYTES : MIXED_BYTES_ON_OTHER_SETS);
    boolean hasCompany =
        mixesSeeds ? runsLeft >= FEWEST_RUNS : peers.perSeed() >= FEWEST_ON_ONE_INSTANCE;
    boolean pays =
        hasCompany && dim < DIM_LIMIT && isPossible(method, recording) && VectorModule.isUsable();
    int room = pays ? Math.min(room(sample, recording), maxLanes) : 0;
    width = room >= FEWEST_RUNS ? room : 0;
  }

  /** How many lanes the cache and the memory have room for. */
  private static int room(Submission sample, Recording recording) {
    MethodOnInstance method = sample.method();
    int dim = method.seeded().space().dim();
    if (method.checked().bytes() + method.seeded().runBytes() > MOST_BYTES_A_LANE
        || !LaneProcedure.isSmall(method.checked().procedure().orElseThrow())) {
      return 0;
    }
    long cached = Math.max(2, BLOCK_ENTRIES / dim / Lanes.BUNDLE) * (long) Lanes.BUNDLE;
    long traced =
        MOST_TRACE_BYTES / Math.max(1, recording.traceBytes(sample.stop().horizon(), dim));
    return (int) Math.min(cached, traced);
  }

  /** Whether lanes can give such a run its bits. Noise would belong to each copy of a vector. */
  static boolean isPossible(MethodOnInstance method, Recording recording) {
    return method.checked().procedure().isPresent()
        && !method.seeded().hasNoise()
        && recording.timing() == Recording.Timing.SHARED;
  }

  /** Whether runs on different instances should be side by side. */
  boolean mixesSeeds() {
    return mixesSeeds;
  }

  /** How many lanes the runs from the next on should have, or 0 if that one should have none. */
  int next() {
    if (width == 0) {
      return 0;
    }
    double iterations = runsDone == 0 ? firstGuess : iterationsDone / runsDone;
    double promised = runsLeft-- * iterations * nanosSaved;
    if (SAVINGS.getOrDefault(name, 0.0) + promised < COMPILING_NANOS) {
      return 0;
    }
    SAVINGS.merge(name, promised, Double::sum);
    return width;
  }

  /** Learns from a run that had no lane. */
  void finished(long iterations) {
    runsDone++;
    iterationsDone += iterations;
    if (width > 0) {
      SAVINGS.merge(name, iterations * nanosSaved, Double::sum);
    }
  }
}
