package org.visweep.formula.emit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.KernelSite;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.set.Cut;

/** Makes the steps of one machine. */
final class Steps {
  /** The result of a step that writes no array. */
  static final VectorBuffer NOTHING = new VectorBuffer(new double[0]);

  private final Machine machine;
  private final int width;

  /** For each slot of a half-space, its value in each lane. */
  private final Map<Slot, Cut[]> cuts = new HashMap<>(0);

  /** For each place that calls a kernel, its code in each lane. */
  private final IdentityHashMap<KernelSite, PerLane<FunctionKernel.Code>> sites =
      new IdentityHashMap<>(0);

  Steps(Machine machine) {
    this.machine = machine;
    width = machine.wiring.width();
  }

  Step[] of(List<Program.Task> tasks) {
    Step[] steps = new Step[tasks.size()];
    for (int k = 0; k < steps.length; k++) {
      steps[k] = of(tasks.get(k).instruction(), tasks.get(k).isMonitoring());
    }
    return steps;
  }

  private Step of(Instruction instruction, boolean isMonitoring) {
    if (instruction instanceof Instruction.Evaluate call) {
      return EvaluationSteps.of(machine, access(call.point()), isMonitoring);
    }
    if (instruction instanceof Instruction.Multiply product) {
      return ProductSteps.of(machine, product);
    }
    if (instruction instanceof Instruction.Move move) {
      return move(move);
    }
    if (instruction instanceof Instruction.Call call) {
      return call(call, effects(isMonitoring));
    }
    if (instruction instanceof Instruction.Project project) {
      return project(project, effects(isMonitoring));
    }
    if (instruction instanceof Instruction.Halfspace cut) {
      return halfspace(cut);
    }
    return instruction instanceof Instruction.Copy copy
        ? copyHalfspace(copy)
        : copySparse((Instruction.Fill) instruction);
  }

  /** What one step acts on in each lane. */
  private IntFunction<EffectContext> effects(boolean isMonitoring) {
    return lane ->
        isMonitoring ? machine.context(lane).monitor().get() : machine.context(lane).own();
  }

  /** A long copy in a single run. All others are done in passes. */
  private Step move(Instruction.Move move) {
    SlotAccess source = access(move.source());
    SlotAccess target = access(move.target());
    return () -> {
      System.arraycopy(
          source.buffer().values(),
          move.from(),
          target.writable(move.keepsRest()).values(),
          move.to(),
          move.count());
      return true;
    };
  }

  private Step call(Instruction.Call call, IntFunction<EffectContext> effects) {
    PerLane<FunctionKernel.Code> kernels =
        sites.computeIfAbsent(
            call.site(),
            site ->
                new PerLane<>(width, lane -> site.forRun(machine.context(lane).inputs().values())));
    SlotAccess[] operands = new SlotAccess[call.operands().size()];
    Arrays.setAll(operands, k -> access((View) call.operands().get(k)));
    return machine.isSingle
            && !call.isPartial()
            && Arrays.stream(operands).allMatch(SlotAccess::isStored)
        ? new InPlaceCallStep(machine, access(call.target()), operands, kernels, effects)
        : new CallStep(machine, call, operands, kernels, effects);
  }

  private Step project(Instruction.Project project, IntFunction<EffectContext> effects) {
    PerLane<Oracle> oracles =
        new PerLane<>(width, lane -> Objects.requireNonNull(effects.apply(lane).oracle()));
    SlotAccess point = access(project.point());
    Cut[][] halfspaces =
        project.halfspaces().stream().map(slot -> cuts(slot, point.length())).toArray(Cut[][]::new);
    return new KernelStep(machine, project.target(), false) {
      @Override
      public void load(int lane) {
        oracles.forget(lane);
      }

      @Override
      void run(int lane, VectorBuffer result) {
        Oracle oracle = oracles.of(lane);
        DenseVector v = point.read(lane).vector();
        if (halfspaces.length == 0) {
          oracle.project(v, result.vector());
        } else {
          Cut second = halfspaces.length > 1 ? halfspaces[1][lane] : null;
          oracle.project(v, halfspaces[0][lane], second, project.isWithinSet(), result.vector());
        }
      }
    };
  }

  private Step halfspace(Instruction.Halfspace cut) {
    SlotAccess normal = access(cut.normal());
    SlotAccess point = access(cut.point());
    SlotAccess slack = access((View) cut.slack());
    Cut[] target = cuts(cut.target(), point.length());
    return new KernelStep(machine, null, false) {
      @Override
      void run(int lane, VectorBuffer nothing) {
        target[lane].set(normal.read(lane).values(), point.read(lane).values(), slack.number(lane));
      }
    };
  }

  private Step copyHalfspace(Instruction.Copy copy) {
    Cut[] source = Objects.requireNonNull(cuts.get(copy.source()));
    Cut[] target = cuts(copy.target(), source[0].dim());
    return new KernelStep(machine, null, false) {
      @Override
      void run(int lane, VectorBuffer nothing) {
        target[lane].set(source[lane]);
      }
    };
  }

  private Step copySparse(Instruction.Fill fill) {
    SlotAccess source = access((View) fill.entries());
    return new KernelStep(machine, fill.target(), false) {
      @Override
      void run(int lane, VectorBuffer result) {
        result.hold(Objects.requireNonNull(source.read(lane).matrix()));
      }
    };
  }

  private Cut[] cuts(Slot slot, int dim) {
    return cuts.computeIfAbsent(
        slot, unused -> Stream.generate(() -> new Cut(dim)).limit(width).toArray(Cut[]::new));
  }

  private SlotAccess access(View view) {
    return new SlotAccess(machine, view);
  }
}
