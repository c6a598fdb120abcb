package org.visweep.formula.emit;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.KernelArguments;

/** The step that calls a single run's kernel, which reads its arguments where they are. */
final class InPlaceCallStep implements Step {
  private final Memory memory;
  private final int target;
  private final PerLane<FunctionKernel.Code> kernels;
  private final IntFunction<EffectContext> effects;
  private final int[] indices;
  private FunctionKernel.@Nullable Code kernel;
  private @Nullable KernelArguments arguments;

  /** For a call that writes its whole {@code target}, and whose {@code operands} are stored. */
  InPlaceCallStep(
      Machine machine,
      SlotAccess target,
      SlotAccess[] operands,
      PerLane<FunctionKernel.Code> kernels,
      IntFunction<EffectContext> effects) {
    this.target = target.index();
    this.kernels = kernels;
    this.effects = effects;
    memory = machine.memory;
    indices = Arrays.stream(operands).mapToInt(SlotAccess::index).toArray();
  }

  @Override
  public void load(int lane) {
    kernel = null;
    kernels.forget(lane);
  }

  @Override
  public boolean run() {
    if (kernel == null) {
      arguments =
          KernelArguments.inPlace(memory.numbers, memory.buffers, indices, effects.apply(0));
      kernel = kernels.of(0);
    }
    kernel.apply(Objects.requireNonNull(arguments), memory.own(target));
    return true;
  }
}
