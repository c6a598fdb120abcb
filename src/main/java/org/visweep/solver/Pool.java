package org.visweep.solver;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.machine.Machine;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.ProductRequest;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.Deadline;
import org.visweep.linalg.lanes.Lanes;

/**
 * The solver's loop: takes the runs in a {@link Machine} forward, and gives each lane that empties
 * to the next. A run is looked at only where its program says that it is due, or its time is up.
 */
final class Pool {
  private record Occupant(Submission submission, Run run, long firstTick, long firstNanos) {}

  private final RunProgram program;
  private final Machine machine;
  private final Recording recording;
  private final double maxSeconds;
  private final boolean waits;
  private final @Nullable Interleaving interleaving;
  private final @Nullable Occupant[] occupants;
  private final Stopwatch stopwatch = new Stopwatch();

  /** The oracle of the run that came last. */
  private @Nullable Oracle oracle;

  private long occupied;

  /** The lanes whose runs are yet to be set up. */
  private long fresh;

  /** The iterations that the machine has begun. */
  private long tick;

  private long lastSeated;
  private boolean isPaused;

  /**
   * What interleaved runs need.
   *
   * @param fallback solves a run that has dropped out, alone and from its start, so that messages
   *     and last iterates have one source
   */
  record Interleaving(int width, LaneOperators operators, Consumer<Submission> fallback) {}

  /** A pool for one run, which pauses for {@code F} and for large products if it {@code waits}. */
  static Pool single(RunProgram program, Recording recording, double maxSeconds, boolean waits) {
    return new Pool(program, recording, maxSeconds, waits, null);
  }

  static Pool interleaved(
      RunProgram program, Recording recording, double maxSeconds, Interleaving lanes) {
    return new Pool(program, recording, maxSeconds, false, lanes);
  }

  private Pool(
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
    occupants = new Occupant[lanes == null ? 1 : lanes.width()];
  }

  boolean isEmpty() {
    return occupied == 0;
  }

  boolean isFull() {
    return Long.bitCount(occupied) == occupants.length;
  }

  /** Gives a run a free lane. If this throws, the lane stays free. */
  void seat(Submission submission, PreparedInstance instance) {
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
              new Lane(machine, lane, program.places()),
              oracle);
      lastSeated = stopwatch.nanos();
      occupants[lane] = new Occupant(submission, run, tick, lastSeated);
      occupied |= 1L << lane;
      fresh |= 1L << lane;
    } finally {
      machine.release(~occupied);
      Deadline.clear();
    }
  }

  /**
   * Goes on until a lane has emptied, and returns true; or until it waits for {@link #awaited} or a
   * {@link #request}. Runs begin at even ticks alone, so that all take the same branch of an {@code
   * if odd(n)}.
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

  /** Makes a setup or an iteration, or what is left of one, and returns false if it pauses. */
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
    long due = machine.where(program.measuring().isDue);
    if (stopwatch.isDue()) {
      Faults.stopIfInterrupted();
      readClock();
      stopwatch.pace();
      due |= overtime();
    }
    if (due != 0 || machine.live() != occupied) {
      attend(due);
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
      late |= seconds(occupant(Lanes.first(left))) > maxSeconds ? Long.lowestOneBit(left) : 0;
    }
    return late;
  }

  /** Lets the runs in the {@code due} lanes decide, and lets go of those that have dropped out. */
  private void attend(long due) {
    readClock();
    for (long left = due; left != 0; left &= left - 1) {
      int lane = Lanes.first(left);
      Occupant occupant = occupant(lane);
      Outcome outcome = occupant.run().attend(tick - occupant.firstTick(), seconds(occupant));
      if (outcome != null) {
        // An error may be the doing of another lane, which shares the operator.
        dismiss(lane, interleaving != null && outcome.status() == Status.ERROR ? null : outcome);
      }
    }
    for (long left = occupied & ~machine.live(); left != 0; left &= left - 1) {
      dismiss(Lanes.first(left), null);
    }
  }

  /** Ends what is under way for a {@code fault}, as that of {@code F} at the point it waits for. */
  void fail(Throwable fault) {
    isPaused = false;
    if (interleaving != null) {
      machine.release(occupied);
      attend(0);
      return;
    }
    readClock();
    Occupant occupant = occupant(0);
    boolean isMeasuring = machine.isMeasuring();
    long completed = Math.max(0, isMeasuring ? tick : tick - 1);
    dismiss(0, occupant.run().breakOff(fault, completed, seconds(occupant), isMeasuring));
  }

  /** Empties a {@code lane}, whose run has no {@code outcome} if it has dropped out. */
  private void dismiss(int lane, @Nullable Outcome outcome) {
    Submission leaving = occupant(lane).submission();
    occupants[lane] = null;
    occupied &= ~(1L << lane);
    machine.release(1L << lane);
    Deadline.clear();
    if (outcome != null) {
      leaving.receiver().accept(outcome);
    } else {
      Faults.stopIfInterrupted();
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

  /** An iteration is broken off once it has used up the time of every run. */
  private void limitTime(long now) {
    double left = Math.max(0, maxSeconds - (stopwatch.nanos() - lastSeated) * 1e-9);
    Deadline.set(now, left * Long.bitCount(occupied) + Stopwatch.GRACE_SECONDS);
  }

  private double seconds(Occupant occupant) {
    return (stopwatch.nanos() - occupant.firstNanos()) * 1e-9;
  }

  private Occupant occupant(int lane) {
    return Objects.requireNonNull(occupants[lane]);
  }
}
