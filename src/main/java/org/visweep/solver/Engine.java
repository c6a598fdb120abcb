package org.visweep.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.emit.Layout;
import org.visweep.formula.pass.ClosedForms;
import org.visweep.linalg.Lanes;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.Operator;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.spec.ProblemSpec;

/**
 * Solves runs on one thread. Small runs of one method are interleaved in a {@link BatchLoop} where
 * that is faster. Other runs get a loop each, and share their matrix products if they are on the
 * same large operator.
 */
public final class Engine {
  /** Beyond this many runs, a larger batch is no faster for each run. */
  public static final int MAX_LANES = Lanes.MOST;

  /** The memory that waiting runs may hold in total. */
  private static final long WAITING_BYTES = 256L << 20;

  /** About how many vectors a method holds, with their images under F. */
  private static final int VECTORS_A_RUN = 24;

  /**
   * A batch is finished once this many later runs have overtaken it, because their output may be
   * waiting for it.
   */
  private static final int MOST_OVERTAKING = 4096;

  /** Interleaved batches are kept for the next round of a search, up to about this many. */
  private static final int MOST_SERIES = 64;

  /** When runs are interleaved. No choice changes a bit. */
  public enum Interleave {
    WHERE_FASTER,
    WHERE_POSSIBLE,
    NEVER
  }

  /** What runs must have in common to be interleaved. */
  private record Kind(
      ProblemSpec problem, String shape, RunProgram.Key program, double maxSeconds) {}

  /** The runs of one kind. */
  private static final class Series {
    final LayoutChoice choice;
    @Nullable BatchLoop batch;
    @Nullable SeededInstance instance;
    long lastFed;

    Series(LayoutChoice choice) {
      this.choice = choice;
    }

    boolean isBusy() {
      return batch != null && !batch.isEmpty();
    }

    void drain() {
      while (batch != null && !batch.isEmpty()) {
        batch.advance();
      }
    }
  }

  /** A run, and the series that it went to. */
  private record Placed(MethodOnInstance method, Stop stop, Kind kind, Series series) {
    @SuppressWarnings("ReferenceEquality") // Comparing their contents is what takes the time.
    boolean isLike(PendingRun run) {
      return run.stop() == stop
          && run.method().seeded() == method.seeded()
          && run.method().checked() == method.checked();
    }
  }

  private final Recording recording;
  private final int maxLanes;
  private final Interleave interleave;
  private final Map<Kind, Series> series = new LinkedHashMap<>();
  private final WaitingRuns waiting = new WaitingRuns();

  /** The instance of the last run, unless its operator has thrown since. */
  private @Nullable PreparedInstance current;

  /** The operator for which the runs wait. */
  private @Nullable Operator awaited;

  private @Nullable Placed previous;
  private long submitted;
  private long interleaved;

  /** An engine whose batches have at most {@code maxLanes} runs. */
  public Engine(Recording recording, int maxLanes, Interleave interleave) {
    boolean isSolo = recording.timing() == Recording.Timing.SOLO;
    this.recording = recording;
    this.maxLanes = isSolo ? 1 : Math.min(maxLanes, MAX_LANES);
    this.interleave = isSolo ? Interleave.NEVER : interleave;
  }

  /** The outcome of one run by itself. */
  public static Outcome solve(MethodOnInstance method, Stop stop, Recording recording) {
    List<Outcome> outcomes = new ArrayList<>();
    new Engine(recording, 1, Interleave.NEVER)
        .submitSingle(new PendingRun(method, stop, outcomes::add));
    return outcomes.get(0);
  }

  /** What it keeps of a run. */
  public Recording recording() {
    return recording;
  }

  /** Roughly the memory of one run's vectors. */
  public static long vectorBytes(int dim) {
    return (long) VECTORS_A_RUN * Double.BYTES * dim;
  }

  /**
   * Starts a run, and returns once there is a free lane for another. Outcomes may arrive in any
   * order.
   */
  public void submit(PendingRun run, SimilarRuns similar) {
    PreparedInstance instance = prepare(run);
    if (instance == null) {
      return;
    }
    Series own = seriesOf(run, instance, similar);
    own.lastFed = ++submitted;
    if (own.batch == null) {
      own.batch = open(run, instance, own.choice.nextWidth(run));
    }
    if (own.batch == null) {
      submitSingle(run.observedBy(outcome -> own.choice.finished(outcome.iterations())));
    } else {
      submitInterleaved(run, instance, own, own.batch);
    }
    if (submitted % MOST_OVERTAKING == 0) {
      series.values().stream()
          .filter(one -> submitted - one.lastFed > MOST_OVERTAKING)
          .forEach(Series::drain);
      waiting.drain();
    }
  }

  private Series seriesOf(PendingRun run, PreparedInstance instance, SimilarRuns similar) {
    // A kind takes microseconds to look up, and is mostly that of the run before.
    if (previous != null && previous.isLike(run)) {
      return previous.series();
    }
    RunProgram.Key key = key(run, instance, Layout.INTERLEAVED);
    Kind kind =
        new Kind(similar.problem(), run.method().checked().shape(), key, run.stop().maxSeconds());
    Series own = previous != null && previous.kind().equals(kind) ? previous.series() : null;
    if (own == null) {
      if (series.size() > MOST_SERIES && !hasWaitingRuns()) {
        series.clear();
      }
      own =
          series.computeIfAbsent(
              kind,
              unused ->
                  new Series(
                      new LayoutChoice(
                          run, similar, instance.forms(), recording, maxLanes, interleave)));
    }
    previous = new Placed(run.method(), run.stop(), kind, own);
    return own;
  }

  /**
   * The run's instance; or null if it cannot be prepared, in which case the run has received the
   * error.
   */
  private @Nullable PreparedInstance prepare(PendingRun run) {
    SeededInstance seeded = run.method().seeded();
    PreparedInstance last = current;
    try {
      if (last == null || !last.seeded().equals(seeded)) {
        Operator operator = seeded.instance().operator();
        boolean isSame = last != null && last.seeded().instance().operator() == operator;
        current =
            PreparedInstance.of(
                seeded, last != null && isSame ? last.operator() : operator.forThread());
      }
      return current;
    } catch (RuntimeException | Error e) {
      run.receiver().accept(Outcome.of(e));
      return null;
    }
  }

  private RunProgram.Key key(PendingRun run, PreparedInstance instance, Layout layout) {
    ClosedForms forms =
        layout == Layout.SINGLE ? instance.forms().forSingleRun() : instance.forms();
    return new RunProgram.Key(
        IterationMonitor.Form.of(instance.seeded(), run.stop(), recording), forms, layout);
  }

  private @Nullable BatchLoop open(PendingRun run, PreparedInstance instance, int width) {
    if (width == 0) {
      return null;
    }
    LaneOperators operators =
        LaneOperators.like(instance.operator(), instance.seeded().space().dim(), width);
    return BatchLoop.interleaved(
        RunProgram.of(run.method().checked(), key(run, instance, Layout.INTERLEAVED)),
        recording,
        run.stop().maxSeconds(),
        new BatchLoop.Interleaving(width, operators, this::solveAgain));
  }

  private void submitInterleaved(
      PendingRun run, PreparedInstance instance, Series own, BatchLoop batch) {
    if (!own.choice.mixesSeeds() && !instance.seeded().equals(own.instance)) {
      own.drain();
    }
    own.instance = instance.seeded();
    while (batch.isFull()) {
      batch.advance();
    }
    interleaved++;
    try {
      batch.add(run, instance);
    } catch (RuntimeException | Error fault) {
      solveAgain(run);
    }
  }

  private void solveAgain(PendingRun run) {
    interleaved--;
    current = null;
    submitSingle(run);
  }

  private void submitSingle(PendingRun run) {
    PreparedInstance instance = prepare(run);
    if (instance == null) {
      return;
    }
    if (instance.operator() != awaited) {
      waiting.drain();
      awaited = instance.operator();
    }
    PendingRun delivered =
        new PendingRun(run.method(), run.stop(), outcome -> deliver(outcome, run, instance));
    int capacity;
    BatchLoop batch;
    try {
      capacity = capacity(run, instance);
      RunProgram program = RunProgram.of(run.method().checked(), key(run, instance, Layout.SINGLE));
      batch = BatchLoop.single(program, recording, run.stop().maxSeconds(), capacity > 1);
      batch.add(delivered, instance);
    } catch (RuntimeException | Error e) {
      delivered.receiver().accept(Outcome.of(e));
      return;
    }
    if (!batch.advance()) {
      waiting.add(batch, instance.operator(), run.stop().maxSeconds(), capacity);
    }
  }

  /** How many such runs should wait for each other. */
  private int capacity(PendingRun run, PreparedInstance instance) {
    MethodOnInstance method = run.method();
    if (maxLanes == 1
        || !(instance.operator().gainsFromBlocks() || method.checked().gainsFromBlocks())) {
      return 1;
    }
    int dim = method.seeded().space().dim();
    long bytes =
        vectorBytes(dim)
            + recording.traceBytes(run.stop().horizon(), dim)
            + method.checked().bytes()
            + method.seeded().runBytes();
    return (int) Math.max(1, Math.min(maxLanes, WAITING_BYTES / bytes));
  }

  private void deliver(Outcome outcome, PendingRun run, PreparedInstance instance) {
    // An operator that has thrown may have left its scratch space in any state.
    if (outcome.status() == Status.ERROR || outcome.status() == Status.TIMEOUT) {
      current = null;
    }
    boolean isSolo = recording.timing() == Recording.Timing.SOLO;
    run.receiver().accept(isSolo ? SoloTiming.of(run.method(), instance, outcome) : outcome);
  }

  /** How many runs have been interleaved, and not solved again alone. */
  long interleavedRuns() {
    return interleaved;
  }

  /** Whether a batch is in progress, so that one more run would cost little. */
  public boolean hasWaitingRuns() {
    return !waiting.isEmpty() || series.values().stream().anyMatch(Series::isBusy);
  }

  /** Takes every run that has begun to its end. */
  public void drain() {
    series.values().forEach(Series::drain);
    waiting.drain();
  }
}
