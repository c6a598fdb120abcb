package org.visweep.formula.emit;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Set;
import org.visweep.formula.interpret.Invariants;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.runtime.Counts;
import org.visweep.formula.runtime.Inputs;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.term.ScalarFunction;

/**
 * A procedure as a JVM class for one layout, from which each batch gets its own {@link Machine}.
 */
public final class Program {
  /**
   * An instruction that is carried out by a {@link Step}.
   *
   * @param isMonitoring whether it belongs to the procedure's monitor
   */
  public record Task(Instruction instruction, boolean isMonitoring) {}

  final Layout layout;
  final SlotAllocation allocation;
  final List<Task> tasks;
  final ScalarFunction[] rules;
  final int[] lengths;

  /** The indices of the variables of its {@link Counts}, in the order in which those take them. */
  final int[] counts;

  private final Procedure procedure;
  private final Constructor<? extends Machine> constructor;

  /** The generated class refers to the tasks, the rules and the lengths by their positions. */
  public Program(
      Procedure procedure,
      Layout layout,
      SlotAllocation allocation,
      List<Task> tasks,
      List<ScalarFunction> rules,
      List<Integer> lengths,
      Constructor<? extends Machine> constructor) {
    this.procedure = procedure;
    this.layout = layout;
    this.allocation = allocation;
    this.tasks = tasks;
    this.rules = rules.toArray(ScalarFunction[]::new);
    this.lengths = lengths.stream().mapToInt(Integer::intValue).toArray();
    this.constructor = constructor;
    counts = Counts.KEYS.stream().mapToInt(procedure::indexOf).toArray();
  }

  /** The slots that an {@code instruction} needs in a machine's own memory. */
  static Set<Slot> heldBy(Instruction instruction) {
    Set<Slot> slots = instruction.reads();
    // Products and kernels read a matrix among the inputs where it is.
    if (instruction instanceof Instruction.Multiply || instruction instanceof Instruction.Call) {
      slots.removeIf(slot -> slot.role() == Slot.Role.INPUT && slot.type().isMatrix());
    }
    instruction.writes().forEach(write -> slots.add(write.target()));
    return slots;
  }

  /** The procedure, after all passes. */
  public Procedure procedure() {
    return procedure;
  }

  /** The class of its machines, which programs with the same bytecode share. */
  public Class<?> type() {
    return constructor.getDeclaringClass();
  }

  /** The buffers for a run on these {@code values}. */
  public Inputs inputs(Values values) {
    return new Inputs(Invariants.bind(procedure, values));
  }

  /**
   * An empty machine of the layout {@link Layout#SINGLE}, which gets {@code F} from its run's
   * oracle.
   *
   * @param waits whether it pauses at each product with a large matrix
   */
  public Machine single(boolean waits) {
    return start(new Machine.Wiring(this, 1, LaneOperator.NONE, waits));
  }

  /** An empty machine of the layout {@link Layout#INTERLEAVED}, with this many lanes. */
  public Machine interleaved(int width, LaneOperator operator) {
    return start(new Machine.Wiring(this, width, operator, false));
  }

  private Machine start(Machine.Wiring wiring) {
    try {
      return constructor.newInstance(wiring);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof OutOfMemoryError lack) {
        throw lack;
      }
      throw new IllegalStateException("a compiled formula cannot start", e);
    }
  }
}
