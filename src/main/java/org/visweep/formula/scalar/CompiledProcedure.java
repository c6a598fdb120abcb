package org.visweep.formula.scalar;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.visweep.formula.interpret.Invariants;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.runtime.Bound;
import org.visweep.formula.runtime.Inputs;
import org.visweep.formula.runtime.Surroundings;
import org.visweep.formula.runtime.Values;

/** A procedure as a JVM class, from which each run gets its own {@link Machine}. */
public final class CompiledProcedure {
  /** Runs that differ only in their inputs have one source, and share the JIT compiler's work. */
  private static final Map<String, Constructor<? extends Machine>> CLASSES =
      new ConcurrentHashMap<>();

  // Its machines refer to these by their positions.
  final List<Slot> inputs;
  final List<Instruction.Call> calls;
  final Bound[] bounds;

  final int dim;
  final int mostArguments;
  private final Procedure procedure;
  private final boolean gainsFromBlocks;
  private final Constructor<? extends Machine> constructor;

  /** Compiles a {@code procedure} for a space whose points have {@code dim} entries. */
  public CompiledProcedure(Procedure procedure, int dim) {
    MachineWriter writer = new MachineWriter(procedure, dim);
    this.procedure = procedure;
    this.dim = dim;
    inputs = writer.registers().inputs();
    bounds = writer.registers().bounds().toArray(Bound[]::new);
    calls = writer.calls();
    mostArguments = calls.stream().mapToInt(call -> call.operands().size()).max().orElse(0);
    gainsFromBlocks = writer.gainsFromBlocks();
    constructor = CLASSES.computeIfAbsent(writer.source(), CompiledProcedure::compile);
  }

  /** Whether it multiplies by a matrix that is faster with many vectors at once. */
  public boolean gainsFromBlocks() {
    return gainsFromBlocks;
  }

  /** The buffers for a run on these {@code values}. */
  public Inputs inputs(Values values) {
    return new Inputs(Invariants.bind(procedure, values));
  }

  /**
   * A machine before its setup.
   *
   * @param waits whether it pauses at each product with a large matrix
   */
  public Machine start(Inputs inputs, Surroundings surroundings, boolean waits) {
    try {
      return constructor.newInstance(new Machine.Wiring(this, inputs, surroundings, waits));
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof OutOfMemoryError lack) {
        throw lack;
      }
      if (e.getCause() instanceof RuntimeException fault) {
        throw fault;
      }
      throw new IllegalStateException("a compiled formula cannot start", e);
    }
  }

  private static Constructor<? extends Machine> compile(String source) {
    try {
      return JavaCompiler.compile(source)
          .loadClass(MachineSource.CLASS_NAME)
          .asSubclass(Machine.class)
          .getConstructor(Machine.Wiring.class);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a compiled formula cannot start", e);
    }
  }
}
