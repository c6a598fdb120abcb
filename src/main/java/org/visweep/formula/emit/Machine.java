package org.visweep.formula.emit;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.runtime.Counts;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.Inputs;
import org.visweep.formula.runtime.ProductRequest;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.formula.term.ScalarFunction;
import org.visweep.linalg.Deadline;
import org.visweep.linalg.Lanes;
import org.visweep.linalg.MaskTile;

/**
 * A batch of one or more runs of a {@link Program}. Each run occupies a lane, with its own inputs
 * and counts. A lane does its run's operations in that run's order, so the run has the same bits in
 * any batch. Generated classes extend this. Not thread-safe.
 *
 * <p>A set of lanes is a bit mask. Branches and loops mask out the lanes that do not take them; for
 * a single run they are plain jumps. A fault in a single run is thrown. An interleaved lane that
 * meets a fault is removed from the live lanes.
 */
public abstract class Machine {
  // The positions at which the sections begin.
  public static final int SETUP = 0;
  public static final int ITERATION = 1;

  /**
   * What a machine is connected to.
   *
   * @param waits whether it leaves products with large matrices to a caller who serves many runs
   */
  public record Wiring(Program program, int width, LaneOperator operator, boolean waits) {}

  /**
   * The inputs of a run for its lane.
   *
   * @param own what the setup and the iteration act on
   * @param monitor gives each instruction of the monitor an oracle of its own
   */
  public record Context(Inputs inputs, EffectContext own, Supplier<EffectContext> monitor) {
    /** For a procedure that has no monitor. */
    public static Context of(Inputs inputs, EffectContext own) {
      return new Context(inputs, own, () -> EffectContext.NONE);
    }
  }

  protected final double[] numbers;
  protected final @Nullable VectorBuffer[] buffers;
  protected final int[] lengths;
  protected final Step[] steps;
  protected final ScalarFunction[] rules;
  protected final LaneSpill scratch;

  /** The lanes that are at work. */
  protected long mask;

  protected int position;
  protected boolean isMonitoring;

  final Wiring wiring;
  final Memory memory;
  final boolean isSingle;

  private final Layout layout;
  private final Context[] contexts;
  private final ProductRequest request = new ProductRequest();

  /**
   * For each depth of branches and loops, the lanes that are masked out until the one at that depth
   * ends.
   */
  private final long[] parked;

  /** The lanes that hold a run. */
  private long live;

  /** An empty machine, whose branches and loops are nested so {@code deep}. */
  protected Machine(Wiring wiring, int deep) {
    Program program = wiring.program();
    this.wiring = wiring;
    layout = program.layout;
    isSingle = layout == Layout.SINGLE;
    memory = new Memory(program, wiring.width());
    numbers = memory.numbers;
    buffers = memory.buffers;
    lengths = program.lengths;
    rules = program.rules;
    scratch = new LaneSpill(this);
    contexts = new Context[wiring.width()];
    parked = new long[deep];
    steps = new Steps(this).of(program.tasks);
  }

  /** Puts a run into an empty {@code lane}. If this throws, the lane stays empty. */
  public final void load(int lane, Context context) {
    contexts[lane] = context;
    memory.load(lane, context.inputs(), live);
    for (Step step : steps) {
      step.load(lane);
    }
    live |= 1L << lane;
  }

  /** Empties some {@code lanes}. */
  public final void release(long lanes) {
    live &= ~lanes;
    mask &= ~lanes;
  }

  /** The lanes that hold a run. */
  public final long live() {
    return live;
  }

  /** Says that some {@code lanes} are to be set up next. */
  public final void beginSetup(long lanes) {
    position = SETUP;
    mask = lanes;
    isMonitoring = false;
  }

  /**
   * Prepares the next iteration of some {@code lanes}. The variables of other lanes in the same
   * bundles may be overwritten.
   */
  public final void beginIteration(long lanes) {
    position = ITERATION;
    mask = lanes;
    isMonitoring = false;
  }

  /**
   * Runs to the end of the setup or iteration and of the monitor after it, and returns true.
   * Returns false if it pauses on the way, for a {@link #request} or for {@code F}.
   */
  public abstract boolean resume();

  /** Whether it has got as far as the monitor. */
  public final boolean isMonitoring() {
    return isMonitoring;
  }

  /** The product at which it has paused, if that is open. */
  public final ProductRequest request() {
    return request;
  }

  /** The counts of a {@code lane}, whose procedure must have their variables. */
  public final Counts counts(int lane) {
    int[] indices = wiring.program().counts;
    return new Counts(
        numbers,
        layout.place(indices[0]) + lane,
        layout.place(indices[1]) + lane,
        layout.place(indices[2]) + lane,
        layout.place(indices[3]) + lane);
  }

  /** The value of a {@code variable} that is a number. */
  public final double number(Slot variable, int lane) {
    return numbers[place(variable) + lane];
  }

  /** Sets a {@code variable} that is a number. */
  public final void set(Slot variable, int lane, double value) {
    numbers[place(variable) + lane] = value;
  }

  /** Where the number of a {@code variable} stands, for {@link #where}. */
  public final int place(Slot variable) {
    return layout.place(variable.index());
  }

  /** The lanes that were last active, and in which the number at a {@code place} is 1. */
  public final long where(int place) {
    return isSingle ? (holds(place) ? mask : 0) : MaskTile.where(numbers, place, mask);
  }

  /** The buffer of a {@code variable} that is an array, with all its lanes. */
  public final VectorBuffer buffer(Slot variable) {
    return memory.buffer(variable.index());
  }

  /** Uses the caller's {@code buffer} for a {@code slot} that no instruction copies. */
  public final void bind(Slot slot, VectorBuffer buffer) {
    memory.bind(slot.index(), buffer);
  }

  /**
   * The array in a {@code variable} in one {@code lane}, with its image if that is known. It is
   * valid until the machine resumes.
   */
  public final VectorBuffer read(Slot variable, int lane) {
    VectorBuffer all = buffer(variable);
    if (isSingle) {
      return all;
    }
    VectorBuffer one = all.gather(lane, new VectorBuffer(new double[variable.type().stored()]));
    if ((all.known() >>> lane & 1) != 0) {
      Lanes.gather(all.image().values(), lane, one.fillImage().values());
    }
    return one;
  }

  final Context context(int lane) {
    return contexts[lane];
  }

  /**
   * The lanes that a write must preserve, in a slot that {@linkplain SlotAllocation#keepsOthers
   * needs that}.
   */
  final long others() {
    return live & ~mask;
  }

  /** The lanes that are at work. */
  public final long mask() {
    return mask;
  }

  // The rest is for generated code, which refers to an array by its index and to a number by its
  // offset.

  protected final VectorBuffer buffer(int index) {
    return memory.buffer(index);
  }

  protected final double[] writable(int index, boolean keepsOthers, boolean isPartial) {
    return memory.writable(index, mask, keepsOthers ? others() : 0, isPartial).values();
  }

  protected final double[] own(int index) {
    return memory.own(index).values();
  }

  protected final void share(int target, int source) {
    memory.share(target, source);
  }

  protected final void copy(int target, int source) {
    memory.copy(target, source, mask, others());
  }

  /** Whether a {@code truth} holds in a single run. */
  protected final boolean holds(int truth) {
    return numbers[truth] != 0;
  }

  /** Begins a branch or a loop at a {@code depth}. */
  protected final void enter(int depth) {
    parked[depth] = 0;
  }

  /** Masks out the lanes in which a condition is 0, and returns whether any are left. */
  protected final boolean narrow(int depth, int truth) {
    long holds = where(truth);
    parked[depth] |= mask & ~holds;
    mask = holds;
    return holds != 0;
  }

  /** Switches to the lanes that a branch has masked out, and returns whether there are any. */
  protected final boolean turnOver(int depth) {
    long done = mask;
    mask = parked[depth];
    parked[depth] = done;
    return mask != 0;
  }

  /** Masks out all active lanes until the loop at a {@code depth} ends. */
  protected final void leave(int depth) {
    parked[depth] |= mask;
    mask = 0;
  }

  /** Ends a trip of a loop, and returns whether any lanes start another. */
  protected final boolean repeats() {
    if (Deadline.hasPassed()) {
      release(mask);
    }
    return mask != 0;
  }

  /** Ends a branch or a loop, and returns whether any lanes go on. */
  protected final boolean join(int depth) {
    mask |= parked[depth];
    return mask != 0;
  }
}
