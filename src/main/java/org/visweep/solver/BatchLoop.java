package org.visweep.solver;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.emit.Machine;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.ProductRequest;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.Deadline;
import org.visweep.linalg.Lanes;

/**
 * The solver's loop. It iterates the runs in a {@link Machine}, and refills each lane whose run has
 * ended. Java code examines a run only when its program sets a flag, or its time is up.
 */
final class BatchLoop {
  private record ActiveRun(PendingRun submission, Run run, long firstTick, long firstNanos) {}

  private final RunProgram program;
  private final Machine machine;
  private final int duePlace;
  private final Recording recording;
  private final double maxSeconds;
  private final boolean waits;
  private final @Nullable Interleaving interleaving;
  private final @Nullable ActiveRun[] activeRuns;
  private final Stopwatch stopwatch = new Stopwatch();

  /** The oracle of the run that came last. */
  private @Nullable Oracle oracle;

  private long occupied;

  /** The lanes whose runs are yet to be set up. */
  private long fresh;

  /** The iterations that the machine has begun. */
  private long tick;

  private long lastAdded;
  private boolean isPaused;

  /**
   * What interleaved runs need.
   *
   * @param fallback solves a run again, alone and from its start, after it failed in the batch.
   *     Messages and last iterates thus always come from a single machine.
   */
  record Interleaving(int width, LaneOperators operators, Consumer<PendingRun> fallback) {}

  /** A loop for one run. If it {@code waits}, it pauses at {@code F} and at large products. */
  static BatchLoop single(
      RunProgram program, Recording recording, double maxSeconds, boolean waits) {
    return new BatchLoop(program, recording, maxSeconds, waits, null);
  }

  static BatchLoop interleaved(
      RunProgram program, Recording recording, double maxSeconds, Interleaving lanes) {
    return new BatchLoop(program, recording, maxSeconds, false, lanes);
  }

  private BatchLoop(
      RunProgram program,
      Recording recording,
      double maxSeconds,
      boolean waits,
      @Nullable Interleaving lanes) {
    this.program = program;
    this.recording = recording;
    this.maxSeconds = maxSeconds;
    this.waits = waits;
    interleaving = lanes;
    machine =
        lanes == null
            ? program.program().single(waits)
            : program.program().interleaved(lanes.width(), lanes.operators());
    duePlace = machine.place(program.monitor().isDue);
    activeRuns = new ActiveRun[lanes == null ? 1 : lanes.width()];
  }

  boolean isEmpty() {
    return occupied == 0;
  }

  boolean isFull() {
    return Long.bitCount(occupied) == activeRuns.length;
  }

  /** Gives a run a free lane. If this throws, the lane stays free. */
  void add(PendingRun submission, PreparedInstance instance) {
    int lane = Lanes.first(~occupied);
    try {
      // Finding the start and the units of an instance evaluates F.
      Deadline.set(System.nanoTime(), maxSeconds + Stopwatch.GRACE_SECONDS);
      if (interleaving != null) {
        interleaving.operators().load(lane, instance.operator());
      }
      oracle = new Oracle(instance.access(), waits, machine.counts(lane));
      instance.load(submission.method(), oracle, program.program(), machine, lane);
      Run run =
          new Run(
              submission,
              recording,
              instance,
              program,
              new Lane(machine, lane, program.places(), instance.seeded().scaling()),
              oracle);
      lastAdded = stopwatch.nanos();
      activeRuns[lane] = new ActiveRun(submission, run, tick, lastAdded);
      occupied |= 1L << lane;
      fresh |= 1L << lane;
    } finally {
      machine.release(~occupied);
      Deadline.clear();
    }
  }

  /**
   * Iterates until a lane becomes free, and returns true; or until the run waits for {@link
   * #awaited} or a {@link #request}, and returns false. Runs start only at even ticks, so that all
   * take the same branch of an {@code if odd(n)}.
   */
  boolean advance() {
    long before = occupied;
    limitTime(stopwatch.start());
    try {
      while (occupied != 0 && (occupied == before || tick % 2 != 0)) {
        if (!step()) {
          stopwatch.read(1);
          return false;
        }
      }
      tick += tick % 2;
      return true;
    } finally {
      Deadline.clear();
    }
  }

  /** Runs a setup or an iteration, or the rest of one, and returns false if it pauses. */
  private boolean step() {
    if (!isPaused) {
      begin();
    }
    try {
      isPaused = !machine.resume();
    } catch (RuntimeException | Error fault) {
      fail(fault);
      return true;
    }
    if (isPaused) {
      return false;
    }
    long due = machine.where(duePlace);
    if (stopwatch.isDue()) {
      RunFailures.stopIfInterrupted();
      readClock();
      stopwatch.pace();
      due |= overtime();
    }
    if (due != 0 || machine.live() != occupied) {
      handleEvents(due);
    }
    return true;
  }

  private void begin() {
    if (fresh != 0) {
      machine.beginSetup(fresh);
      fresh = 0;
    } else {
      machine.beginIteration(occupied);
      tick++;
    }
  }

  /** Of the lanes that have just been measured. */
  private long overtime() {
    long late = 0;
    for (long left = machine.mask(); left != 0; left &= left - 1) {
      late |= seconds(active(Lanes.first(left))) > maxSeconds ? Long.lowestOneBit(left) : 0;
    }
    return late;
  }

  /**
   * Lets the runs in the {@code due} lanes check whether they have ended, and removes those that
   * failed.
   */
  private void handleEvents(long due) {
    readClock();
    for (long left = due; left != 0; left &= left - 1) {
      int lane = Lanes.first(left);
      ActiveRun active = active(lane);
      Outcome outcome = active.run().handleEvents(tick - active.firstTick(), seconds(active));
      if (outcome != null) {
        // The error may have been caused by another lane, which shares the operator.
        remove(lane, interleaving != null && outcome.status() == Status.ERROR ? null : outcome);
      }
    }
    for (long left = occupied & ~machine.live(); left != 0; left &= left - 1) {
      remove(Lanes.first(left), null);
    }
  }

  /**
   * Ends the current iteration because of a {@code fault}, such as an exception from {@code F} at
   * the awaited point.
   */
  void fail(Throwable fault) {
    isPaused = false;
    if (interleaving != null) {
      machine.release(occupied);
      handleEvents(0);
      return;
    }
    readClock();
    ActiveRun active = active(0);
    boolean isMonitoring = machine.isMonitoring();
    long completed = Math.max(0, isMonitoring ? tick : tick - 1);
    remove(0, active.run().breakOff(fault, completed, seconds(active), isMonitoring));
  }

  /** Empties a {@code lane}. Its run has no {@code outcome} if it must be solved again alone. */
  private void remove(int lane, @Nullable Outcome outcome) {
    PendingRun leaving = active(lane).submission();
    activeRuns[lane] = null;
    occupied &= ~(1L << lane);
    machine.release(1L << lane);
    Deadline.clear();
    if (outcome != null) {
      leaving.receiver().accept(outcome);
    } else {
      RunFailures.stopIfInterrupted();
      Objects.requireNonNull(interleaving).fallback().accept(leaving);
    }
    if (occupied != 0) {
      limitTime(stopwatch.start());
    }
  }

  /** The point whose image a single run waits for, unless its {@link #request} is open. */
  VectorBuffer awaited() {
    return Objects.requireNonNull(oracle).awaited();
  }

  ProductRequest request() {
    return machine.request();
  }

  /** Adds a single run's share of the time of joint work, after which it goes on. */
  void charge(long nanos) {
    stopwatch.add(nanos, 1);
    stopwatch.start();
  }

  private void readClock() {
    limitTime(stopwatch.read(Long.bitCount(occupied)));
  }

  /** An iteration is interrupted once every run in the batch is out of time. */
  private void limitTime(long now) {
    double left = Math.max(0, maxSeconds - (stopwatch.nanos() - lastAdded) * 1e-9);
    Deadline.set(now, left * Long.bitCount(occupied) + Stopwatch.GRACE_SECONDS);
  }

  private double seconds(ActiveRun active) {
    return (stopwatch.nanos() - active.firstNanos()) * 1e-9;
  }

  private ActiveRun active(int lane) {
    return Objects.requireNonNull(activeRuns[lane]);
  }
}
