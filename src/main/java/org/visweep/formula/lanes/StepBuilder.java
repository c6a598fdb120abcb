package org.visweep.formula.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.lanes.LaneRegisters.Register;
import org.visweep.formula.lanes.pass.PassSource;
import org.visweep.formula.lanes.pass.VectorForms;
import org.visweep.linalg.Deadline;
import org.visweep.linalg.lanes.Lanes;

/**
 * Turns instructions into steps. Branches and loops narrow the mask, and a lane that fails or meets
 * a {@code break} drops out of it.
 */
final class StepBuilder implements Instruction.Visitor {
  /** About as many operands and operations as the JIT compiler likes in one pass. */
  private static final int MAX_SIZE = 64;

  /** The lanes that have met a {@code break} in one loop. */
  private static final class Exit {
    long lanes;
  }

  private final LaneRegisters registers;
  private final SingleLaneSteps singly;
  private final LaneOperator operator;
  private final Set<Slot> unstored;
  private final List<ProductStep> products = new ArrayList<>();

  private List<LaneStep> steps = new ArrayList<>();
  private Exit exit = new Exit();
  private LongConsumer charge = lanes -> {};
  private boolean isFree;

  /** Instructions for the next vectorised pass. */
  private final List<Instruction> straight = new ArrayList<>();

  StepBuilder(
      LaneRegisters registers, SingleLaneSteps singly, LaneOperator operator, Set<Slot> unstored) {
    this.registers = registers;
    this.singly = singly;
    this.operator = operator;
    this.unstored = unstored;
  }

  /** The step for a {@code block} whose evaluations are {@code charged}, and one whose are free. */
  LaneStep section(List<Instruction> block, LongConsumer charged, List<Instruction> free) {
    charge = charged;
    isFree = false;
    block(block);
    isFree = true;
    block(free);
    return close(new ArrayList<>());
  }

  /** The steps that must be told of each new run. */
  List<ProductStep> products() {
    return products;
  }

  private LaneStep inner(List<Instruction> block) {
    flush();
    List<LaneStep> outer = steps;
    steps = new ArrayList<>();
    block(block);
    return close(outer);
  }

  private LaneStep close(List<LaneStep> next) {
    flush();
    LaneStep[] all = steps.toArray(LaneStep[]::new);
    steps = next;
    return mask -> {
      long going = mask;
      for (int k = 0; k < all.length && going != 0; k++) {
        going = all[k].run(going);
      }
      return going;
    };
  }

  private void add(LaneStep step) {
    flush();
    steps.add(step);
  }

  private void flush() {
    if (!straight.isEmpty()) {
      steps.add(new PassStep(PassSource.vectorised(straight, unstored), registers));
      straight.clear();
    }
  }

  private void arithmetic(Instruction instruction) {
    if (!VectorForms.covers(instruction)) {
      add(new PassStep(PassSource.laneByLane((Instruction.Write) instruction), registers));
      return;
    }
    int size = VectorForms.size(instruction.operands());
    if (size + straight.stream().mapToInt(one -> VectorForms.size(one.operands())).sum()
        > MAX_SIZE) {
      flush();
    }
    straight.add(instruction);
  }

  @Override
  public void assign(Instruction.Assign assign) {
    arithmetic(assign);
  }

  @Override
  public void fill(Instruction.Fill fill) {
    if (fill.target().type().isSparse()) {
      add(singly.fill(fill));
    } else {
      arithmetic(fill);
    }
  }

  @Override
  public void reduce(Instruction.Reduce reduce) {
    arithmetic(reduce);
  }

  @Override
  public void norm(Instruction.Norm norm) {
    arithmetic(norm);
  }

  @Override
  public void setEntry(Instruction.SetEntry setEntry) {
    arithmetic(setEntry);
  }

  @Override
  public void fused(Instruction.Fused fused) {
    arithmetic(fused);
  }

  @Override
  public void copy(Instruction.Copy copy) {
    if (!copy.target().type().isArray()) {
      add(singly.copy(copy));
      return;
    }
    Register target = registers.of(copy.target());
    Register source = registers.of(copy.source());
    // A copy may overtake arithmetic on numbers, which can then share a pass with what follows.
    if (!straight.stream().allMatch(StepBuilder::isOnNumbers)) {
      flush();
    }
    steps.add(
        mask -> {
          target.copy(source.buffer(), mask);
          return mask;
        });
  }

  private static boolean isOnNumbers(Instruction instruction) {
    return instruction instanceof Instruction.Assign
        && instruction.reads().stream().allMatch(slot -> slot.type().isScalar());
  }

  @Override
  public void multiply(Instruction.Multiply multiply) {
    if (multiply.matrix().role() == Slot.Role.INPUT) {
      ProductStep step = new ProductStep(multiply, registers);
      products.add(step);
      add(step);
    } else {
      add(singly.multiply(multiply));
    }
  }

  @Override
  public void call(Instruction.Call call) {
    add(singly.call(call));
  }

  @Override
  public void evaluate(Instruction.Evaluate evaluate) {
    Register register = registers.of(evaluate.point());
    boolean isCharged = !isFree;
    LongConsumer charged = charge;
    add(
        mask -> {
          LaneBuffer point = register.buffer();
          long failed = point.evaluate(operator, mask, registers.live);
          if (isCharged) {
            charged.accept(point.pay(mask));
          }
          return mask & ~failed;
        });
  }

  @Override
  public void halfspace(Instruction.Halfspace halfspace) {
    add(singly.halfspace(halfspace));
  }

  @Override
  public void project(Instruction.Project project) {
    add(singly.project(project));
  }

  @Override
  public void branch(Instruction.If choice) {
    double[] truths = registers.of((Slot) choice.condition()).buffer().values;
    LaneStep then = inner(choice.then());
    LaneStep otherwise = inner(choice.otherwise());
    add(
        mask -> {
          long holds = Lanes.where(truths, mask);
          long going = holds == 0 ? 0 : then.run(holds);
          return holds == mask ? going : going | otherwise.run(mask & ~holds);
        });
  }

  @Override
  public void repeat(Instruction.While loop) {
    double[] truths = registers.of((Slot) loop.condition()).buffer().values;
    Exit outer = exit;
    Exit own = new Exit();
    LaneStep test = inner(loop.test());
    exit = own;
    LaneStep body = inner(loop.body());
    exit = outer;
    add(
        mask -> {
          own.lanes = 0;
          for (long turning = mask; turning != 0 && !Deadline.hasPassed(); ) {
            long tested = test.run(turning);
            long holds = Lanes.where(truths, tested);
            own.lanes |= tested & ~holds;
            turning = holds == 0 ? 0 : body.run(holds);
          }
          return own.lanes;
        });
  }

  @Override
  public void leave() {
    Exit own = exit;
    add(
        mask -> {
          own.lanes |= mask;
          return 0;
        });
  }
}
