package org.visweep.job;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.visweep.method.MethodOnInstance;
import org.visweep.solver.Engine;
import org.visweep.solver.Outcome;
import org.visweep.solver.Peers;
import org.visweep.solver.Recording;
import org.visweep.solver.Submission;

/** Solves runs of a job on one thread. A run that throws becomes a result like any other. */
public final class Batch {
  /** The launcher's rehearsal sets this, so that a tiny job loads the classes of the lanes too. */
  private static final Engine.Interleave USE =
      Boolean.getBoolean("visweep.lanes.always")
          ? Engine.Interleave.WHERE_POSSIBLE
          : Engine.Interleave.WHERE_FASTER;

  /** About how many runs a trial has. */
  private static final int TRIAL_RUNS = 8;

  private final Job job;
  private final Engine engine;

  /** Trials keep no trace. */
  private final Engine trials;

  private final Consumer<Result> receiver;
  private final CurrentInstance current;
  private Job.@Nullable Case on;

  /** A batch that takes at most {@code lanes} runs forward together. */
  public Batch(Job job, Recording recording, int lanes, Consumer<Result> receiver) {
    this(job, new Engine(recording, lanes, USE), receiver);
  }

  /** A batch on this {@code engine}. */
  public Batch(Job job, Engine engine, Consumer<Result> receiver) {
    this.job = job;
    this.current = new CurrentInstance(job);
    this.engine = engine;
    this.trials = new Engine(job.protocol().recording().ofTrial(), Engine.MAX_LANES, USE);
    this.receiver = receiver;
  }

  /** Begins {@code run}, and returns once another could begin. */
  public void submit(RunSpec run) {
    enter(run.owner());
    MethodOnInstance method;
    Optional<Boolean> inTheory;
    try {
      method = run.on(current.of(run));
      inTheory = method.inTheory(run.stop().horizon());
    } catch (RuntimeException | Error e) {
      receiver.accept(new Result(run, Map.of(), Optional.empty(), Outcome.of(e)));
      return;
    }
    Consumer<Outcome> ended =
        outcome -> receiver.accept(new Result(run, method.numbers(), inTheory, outcome));
    Peers peers =
        run.isTrial()
            ? new Peers(run.problem(), 1, job.search().trials() * TRIAL_RUNS)
            : new Peers(
                run.problem(),
                run.owner().census().get().sharing(method.checked()),
                job.seeds().size());
    (run.isTrial() ? trials : engine).submit(new Submission(method, run.stop(), ended), peers);
  }

  /** Runs of different cases never advance together. */
  @SuppressWarnings("ReferenceEquality") // A job has each case once.
  private void enter(Job.Case next) {
    if (next != on) {
      finish();
      on = next;
    }
  }

  /** Whether runs are advancing together, so that one more would cost little. */
  public boolean hasWaitingRuns() {
    return engine.hasWaitingRuns() || trials.hasWaitingRuns();
  }

  /** Takes every run that has begun to its end. */
  public void finish() {
    trials.drain();
    engine.drain();
  }
}
