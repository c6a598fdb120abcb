package org.visweep.formula.lanes;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.Inputs;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.Surroundings;
import org.visweep.set.Cut;

/** What the run in one lane has to itself, for the steps that take one lane after another. */
final class LaneContext {
  /** A kernel with the run's scratch space. */
  record Callee(FunctionKernel.Code code, KernelArguments arguments) {}

  final Inputs inputs;
  private final Surroundings surroundings;
  private final Map<Slot, Cut> halfspaces = new HashMap<>();
  private final IdentityHashMap<Instruction.Call, Callee> callees = new IdentityHashMap<>(0);

  LaneContext(Inputs inputs, Surroundings surroundings) {
    this.inputs = inputs;
    this.surroundings = surroundings;
  }

  Oracle oracle() {
    return Objects.requireNonNull(surroundings.oracle());
  }

  Cut halfspace(Slot slot, int dim) {
    Cut cut = halfspaces.get(slot);
    return cut != null ? cut : halfspaces.computeIfAbsent(slot, unused -> new Cut(dim));
  }

  Callee callee(Instruction.Call call) {
    Callee callee = callees.get(call);
    if (callee == null) {
      KernelArguments arguments = new KernelArguments(call.operands().size(), surroundings);
      callee = new Callee(call.site().forRun(inputs.values()), arguments);
      callees.put(call, callee);
    }
    return callee;
  }
}
