package org.visweep.solver.lanes;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.lanes.LaneMachine;
import org.visweep.formula.lanes.SetForm;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.Values;
import org.visweep.linalg.Deadline;
import org.visweep.linalg.lanes.Lanes;
import org.visweep.method.CheckedMethod;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.Operator;
import org.visweep.solver.Faults;
import org.visweep.solver.Recording;
import org.visweep.solver.Run;
import org.visweep.solver.Status;
import org.visweep.solver.Stop;

/**
 * Takes runs of one method on one problem through a {@link LaneMachine}, and gives each lane that
 * empties to the next. A run is looked at only where it may end or is traced.
 */
final class LanePool {
  /** Reading the clock costs as much as a small iteration, so it is done at one tick in so many. */
  private static final int TICKS_BETWEEN_READINGS = 16;

  private static final class Occupant {
    final Submission submission;
    final Run run;
    final long firstTick;
    long chargedUntil;

    Occupant(Submission submission, Run run, long firstTick, long clock) {
      this.submission = submission;
      this.run = run;

      this.firstTick = firstTick;
      this.chargedUntil = clock;
    }
  }

  private final Stop stop;
  private final Recording recording;
  private final Consumer<Submission> fallback;
  private final CheckedMethod checked;
  private final List<Slot> slots;
  private final Slot newest;
  private final LaneOperators operators;
  private final LaneMachine machine;
  private final double[] calm;
  private final double[] thresholds;
  private final @Nullable Occupant[] occupants;

  /** The lanes whose runs are yet to be set up. */
  private long fresh;

  /** The tick at which each lane's run is next traced, or reaches its limit. */
  private final long[] dueAt;

  private long soonestDue;

  /** The iterations that the machine has made. */
  private long tick;

  /** The nanoseconds that a run would have been charged had it been here all along. */
  private long clock;

  private long lastReading;
  private @Nullable Operator shared;
  private Operator own = (point, result) -> {};

  /**
   * A pool for runs like {@code sample}, which leaves those that drop out to a {@code fallback}.
   */
  LanePool(Submission sample, Recording recording, int width, Consumer<Submission> fallback) {
    this.recording = recording;
    this.fallback = fallback;
    stop = sample.stop();
    MethodOnInstance method = sample.method();
    int dim = method.seeded().space().dim();
    SetForm set = SetForm.of(method.seeded().instance().set());
    Lookout lookout = new Lookout(method, stop, set, recording.every() != Recording.NONE);
    checked = method.checked();
    slots = checked.procedure().orElseThrow().slots();
    newest = slots.get(checked.solverSlots().newest());
    operators = LaneOperators.like(method.seeded().instance().operator(), dim, width);
    machine = new LaneMachine(lookout.procedure(), dim, width, operators);
    calm = machine.block(lookout.isCalm());
    thresholds = lookout.threshold().map(machine::block).orElseGet(() -> new double[width]);
    occupants = new Occupant[width];
    dueAt = new long[width];
  }

  /** Gives a run a lane, once one is free. */
  void submit(Submission submission) {
    while (Long.bitCount(machine.live()) == occupants.length) {
      advance();
    }
    int lane = Lanes.first(~machine.live());
    try {
      restartClock();
      occupants[lane] = seat(submission, lane);
      fresh |= 1L << lane;
      Deadline.clear();
    } catch (RuntimeException | Error fault) {
      Deadline.clear();
      shared = null;
      fallback.accept(submission);
    }
  }

  boolean isEmpty() {
    return machine.live() == 0;
  }

  /** Takes every run to its end. */
  void drain() {
    while (!isEmpty()) {
      advance();
    }
  }

  /**
   * Goes on until a lane has emptied. Runs begin at even ticks alone, so that all take the same
   * branch of an {@code if odd(n)}.
   */
  private void advance() {
    try {
      advanceUntilFree();
    } finally {
      Deadline.clear();
    }
  }

  private void advanceUntilFree() {
    long before = machine.live();
    restartClock();
    if (fresh != 0) {
      long sound = machine.setUp(fresh);
      attend(fresh & ~sound, sound);
      fresh = 0;
    }
    while (machine.live() != 0 && (machine.live() == before || tick % 2 != 0)) {
      iterate();
    }
    tick += tick % 2;
  }

  private Occupant seat(Submission submission, int lane) {
    MethodOnInstance method = submission.method();
    Operator next = method.seeded().instance().operator();
    own = next == shared ? own : next.forThread();
    shared = next;
    operators.load(lane, own);
    Oracle oracle = new Oracle(method.seeded().access(own::apply), false);
    LaneView view = new LaneView(machine, slots, lane);
    Run run = new Run(method, own, oracle, checked.stepper(view), stop, recording);
    Values values = method.values().extend();
    Lookout.describe(method.seeded(), stop, values);
    machine.load(lane, values, method.surroundings(oracle));
    return new Occupant(submission, run, tick, clock);
  }

  private void iterate() {
    long live = machine.live();
    long sound = machine.iterate(live);
    tick++;
    long due = sound & ~Lanes.where(calm, sound);
    if (tick >= soonestDue || stop.hasBudget()) {
      long scheduled = scheduled(sound) & ~due;
      // Their residuals need F, which is cheaper for all at once.
      sound &= scheduled == 0 ? sound : ~scheduled | machine.peek(newest, scheduled);
      due |= scheduled & sound;
    }
    if (tick % TICKS_BETWEEN_READINGS == 0) {
      Faults.stopIfInterrupted();
      readClock();
      due |= overtime(sound);
    }
    if (due != 0 || sound != live) {
      attend(live & ~sound, due);
    }
  }

  private long scheduled(long lanes) {
    long due = 0;
    soonestDue = Long.MAX_VALUE;
    for (long left = lanes; left != 0; left &= left - 1) {
      int lane = Lanes.first(left);
      if (dueAt[lane] <= tick || (stop.hasBudget() && isSpent(lane))) {
        due |= 1L << lane;
      } else {
        soonestDue = Math.min(soonestDue, dueAt[lane]);
      }
    }
    return due;
  }

  private boolean isSpent(int lane) {
    machine.settle(lane);
    return occupant(lane).run.epochs() >= stop.maxEvaluations();
  }

  private long overtime(long lanes) {
    long due = 0;
    for (long left = clock * 1e-9 > stop.maxSeconds() ? lanes : 0; left != 0; left &= left - 1) {
      due |= charged(Lanes.first(left)).isOvertime() ? Long.lowestOneBit(left) : 0;
    }
    return due;
  }

  /**
   * Lets the runs in the {@code due} lanes measure, and empties those and the {@code failed} ones.
   */
  private void attend(long failed, long due) {
    readClock();
    long ended = failed;
    for (long left = due; left != 0; left &= left - 1) {
      int lane = Lanes.first(left);
      Run run = charged(lane);
      long firstTick = occupant(lane).firstTick;
      if (run.catchUp(tick - firstTick)) {
        ended |= 1L << lane;
      } else {
        thresholds[lane] = run.threshold();
        dueAt[lane] = firstTick + Math.min(run.nextStop(), Long.MAX_VALUE - firstTick);
        soonestDue = Math.min(soonestDue, dueAt[lane]);
      }
    }
    if (ended != 0) {
      readClock();
      Deadline.clear();
      machine.release(ended);
      for (long left = ended; left != 0; left &= left - 1) {
        dismiss(Lanes.first(left), (failed & Long.lowestOneBit(left)) != 0);
      }
      restartClock();
    }
  }

  private void dismiss(int lane, boolean hasFailed) {
    Occupant leaving = occupant(lane);
    occupants[lane] = null;
    if (hasFailed || leaving.run.outcome().status() == Status.ERROR) {
      // An operator that has thrown may have left its scratch space in any state.
      shared = null;
      Faults.stopIfInterrupted();
      fallback.accept(leaving.submission);
    } else {
      shared = leaving.run.outcome().status() == Status.TIMEOUT ? null : shared;
      leaving.submission.receiver().accept(leaving.run.outcome());
    }
  }

  /** The runs share the time since the last reading evenly. */
  private void readClock() {
    long now = System.nanoTime();
    clock += (now - lastReading) / Long.bitCount(machine.live()) + 1;
    lastReading = now;
    limitTime();
  }

  private void restartClock() {
    lastReading = System.nanoTime();
    limitTime();
  }

  /** Lanes that are still short of the next reading after a whole time limit drop out. */
  private void limitTime() {
    Deadline.set(lastReading, Math.max(stop.maxSeconds(), 1));
  }

  private Run charged(int lane) {
    Occupant occupant = occupant(lane);
    occupant.run.charge(clock - occupant.chargedUntil);
    occupant.chargedUntil = clock;
    return occupant.run;
  }

  private Occupant occupant(int lane) {
    return Objects.requireNonNull(occupants[lane]);
  }
}
