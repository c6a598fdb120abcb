package org.visweep.formula.scalar;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.SimpleCompiler;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.linalg.LinearMap;

/** A procedure as a JVM class, from which each run gets its own {@link Machine}. */
public final class CompiledProcedure {
  /** Runs that differ only in their inputs have one source, and share the JIT compiler's work. */
  private static final Map<String, Constructor<? extends Machine>> CLASSES =
      new ConcurrentHashMap<>();

  private final int dim;
  private final List<Slot> numberInputs;
  private final List<Slot> vectorInputs;
  private final List<Instruction.Multiply> products;
  private final FunctionKernel[] kernels;
  private final int mostArguments;
  private final Constructor<? extends Machine> constructor;

  /** Compiles a {@code procedure} for a space whose points have {@code dim} entries. */
  public CompiledProcedure(Procedure procedure, int dim) {
    MachineWriter writer = new MachineWriter(procedure, dim);
    this.dim = dim;
    numberInputs = writer.registers().numberInputs();
    vectorInputs = writer.registers().vectorInputs();
    products = writer.products();
    kernels = writer.calls().stream().map(Instruction.Call::kernel).toArray(FunctionKernel[]::new);
    mostArguments =
        writer.calls().stream().mapToInt(call -> call.operands().size()).max().orElse(0);
    constructor = CLASSES.computeIfAbsent(writer.source(), CompiledProcedure::compile);
  }

  /** Whether some matrix among the {@code inputs} is multiplied faster by many vectors at once. */
  public boolean gainsFromBlocks(Values inputs) {
    return Arrays.stream(matrices(inputs)).anyMatch(LinearMap::gainsFromBlocks);
  }

  /**
   * A machine before its setup.
   *
   * @param oracle null for a machine that has no use for one, and pauses at matrix products
   */
  public Machine start(Values inputs, @Nullable Oracle oracle) {
    // Inputs that are one array get one buffer, so that F is paid for once.
    IdentityHashMap<double[], VectorBuffer> buffers = new IdentityHashMap<>(2);
    VectorBuffer[] vectors = new VectorBuffer[vectorInputs.size()];
    for (int i = 0; i < vectors.length; i++) {
      vectors[i] =
          buffers.computeIfAbsent(inputs.vector(vectorInputs.get(i).name()), VectorBuffer::new);
    }
    double[] numbers = new double[numberInputs.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = inputs.number(numberInputs.get(i).name());
    }
    KernelArguments arguments = new KernelArguments(mostArguments, null);
    try {
      return constructor.newInstance(
          new Machine.Wiring(dim, numbers, vectors, matrices(inputs), kernels, arguments, oracle));
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof OutOfMemoryError lack) {
        throw lack;
      }
      throw new IllegalStateException("a compiled formula cannot start", e);
    }
  }

  private LinearMap[] matrices(Values inputs) {
    LinearMap[] matrices = new LinearMap[products.size()];
    for (int i = 0; i < matrices.length; i++) {
      matrices[i] = inputs.matrix(products.get(i).matrix().name(), products.get(i).isTransposed());
    }
    return matrices;
  }

  private static Constructor<? extends Machine> compile(String source) {
    SimpleCompiler compiler = new SimpleCompiler();
    compiler.setParentClassLoader(Machine.class.getClassLoader());
    try {
      compiler.cook(source);
      return compiler
          .getClassLoader()
          .loadClass(MachineSource.CLASS_NAME)
          .asSubclass(Machine.class)
          .getConstructor(Machine.Wiring.class);
    } catch (CompileException | ReflectiveOperationException e) {
      throw new IllegalStateException("a formula cannot be compiled: " + e.getMessage(), e);
    }
  }
}
