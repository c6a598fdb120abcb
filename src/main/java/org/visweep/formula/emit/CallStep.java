package org.visweep.formula.emit;

import java.util.function.IntFunction;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.runtime.VectorBuffer;

/** The step that calls a kernel, with the arguments of one lane at a time. */
final class CallStep extends KernelStep {
  private final SlotAccess[] operands;
  private final PerLane<FunctionKernel.Code> kernels;
  private final PerLane<KernelArguments> given;

  CallStep(
      Machine machine,
      Instruction.Call call,
      SlotAccess[] operands,
      PerLane<FunctionKernel.Code> kernels,
      IntFunction<EffectContext> effects) {
    super(machine, call.target(), call.isPartial());
    this.operands = operands;
    this.kernels = kernels;
    given =
        new PerLane<>(
            machine.wiring.width(),
            lane -> new KernelArguments(operands.length, effects.apply(lane)));
  }

  @Override
  public void load(int lane) {
    kernels.forget(lane);
    given.forget(lane);
  }

  @Override
  void run(int lane, VectorBuffer result) {
    KernelArguments arguments = given.of(lane);
    for (int k = 0; k < operands.length; k++) {
      if (operands[k].isNumber()) {
        arguments.put(k, operands[k].number(lane));
      } else {
        arguments.put(k, operands[k].read(lane));
      }
    }
    kernels.of(lane).apply(arguments, result);
  }
}
