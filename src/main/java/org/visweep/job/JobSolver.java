package org.visweep.job;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.visweep.method.MethodOnInstance;
import org.visweep.solver.Engine;
import org.visweep.solver.Outcome;
import org.visweep.solver.PendingRun;
import org.visweep.solver.Recording;
import org.visweep.solver.SimilarRuns;

/** Solves runs of a job on one thread. A run that throws becomes a result like any other. */
public final class JobSolver {
  /**
   * The launcher sets this while it makes the class data archive, so that a tiny job also loads the
   * classes for interleaved runs.
   */
  private static final Engine.Interleave USE =
      Boolean.getBoolean("visweep.interleave.always")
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

  /** A solver whose batches have at most {@code lanes} runs. */
  public JobSolver(Job job, Recording recording, int lanes, Consumer<Result> receiver) {
    this(job, new Engine(recording, lanes, USE), receiver);
  }

  /** A batch on this {@code engine}. */
  public JobSolver(Job job, Engine engine, Consumer<Result> receiver) {
    this.job = job;
    this.current = new CurrentInstance(job);
    this.engine = engine;
    this.trials = new Engine(job.protocol().recording().ofTrial(), Engine.MAX_LANES, USE);
    this.receiver = receiver;
  }

  /** Starts {@code run}, and returns once there is a free lane for another. */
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
    SimilarRuns similar =
        run.isTrial()
            ? new SimilarRuns(run.problem(), 1, job.search().trials() * TRIAL_RUNS)
            : new SimilarRuns(
                run.problem(),
                run.owner().groups().get().sharing(method.checked()),
                job.seeds().size());
    (run.isTrial() ? trials : engine).submit(new PendingRun(method, run.stop(), ended), similar);
  }

  /** Runs of different cases never advance together. */
  @SuppressWarnings("ReferenceEquality") // A job has each case once.
  private void enter(Job.Case next) {
    if (next != on) {
      finish();
      on = next;
    }
  }

  /** Whether a batch is in progress, so that one more run would cost little. */
  public boolean hasWaitingRuns() {
    return engine.hasWaitingRuns() || trials.hasWaitingRuns();
  }

  /** Takes every run that has begun to its end. */
  public void finish() {
    trials.drain();
    engine.drain();
  }
}
