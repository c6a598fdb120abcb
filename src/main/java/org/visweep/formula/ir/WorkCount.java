package org.visweep.formula.ir;

import static org.visweep.formula.ir.Expression.applied;
import static org.visweep.formula.term.Operation.ADD;
import static org.visweep.formula.term.Operation.MULTIPLY;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.visweep.formula.kernel.LinearSolve;
import org.visweep.formula.kernel.MatrixProduct;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.formula.runtime.KernelSite;
import org.visweep.formula.term.Type;

/**
 * Adds instructions that count the multiplications which a procedure makes with {@link
 * DataMatrices}. What has been hoisted is computed once, and is not counted.
 */
public final class WorkCount {
  /** The variable that holds the count since the setup began. */
  public static final String KEY = "counted.products";

  private static final KernelSite STORED_ENTRIES =
      KernelSite.of(
          "stored entries",
          FunctionKernel.of(
              (arguments, result) ->
                  result.values()[0] = arguments.sparse(0).matrix().numActives()));

  private final DataMatrices data;
  private final SlotTable slots;
  private final Slot count;
  private boolean hasCounted;

  private WorkCount(Procedure procedure, Map<String, Procedure> derived) {
    data = new DataMatrices(procedure, derived);
    slots = SlotTable.after(procedure.slots());
    count = slots.add(KEY, Type.NUMBER, Slot.Role.VARIABLE);
  }

  /**
   * The {@code procedure} with the variable {@link #KEY}, or itself if there is nothing to count.
   *
   * @param derived the inputs that are computed from others, and so may or may not be data
   */
  public static Procedure addedTo(Procedure procedure, Map<String, Procedure> derived) {
    WorkCount pass = new WorkCount(procedure, derived);
    List<Instruction> setup = pass.block(procedure.setup());
    List<Instruction> iteration = pass.block(procedure.iteration());
    setup.add(0, new Instruction.Assign(pass.count, new Expression.Constant(0)));
    return pass.hasCounted
        ? new Procedure(pass.slots.all(), procedure.invariants(), setup, iteration, List.of())
        : procedure;
  }

  private List<Instruction> block(List<Instruction> block) {
    List<Instruction> counted = new ArrayList<>();
    for (Instruction instruction : block) {
      for (Expression cost : costs(instruction, counted)) {
        counted.add(new Instruction.Assign(count, applied(ADD, count, cost)));
        hasCounted = true;
      }
      counted.add(instruction.withBlocks(this::block));
    }
    return counted;
  }

  /** What an {@code instruction} costs; what that needs is added to the {@code block}. */
  private List<Expression> costs(Instruction instruction, List<Instruction> block) {
    if (instruction.reads().stream().noneMatch(data::holds)) {
      return List.of();
    }
    if (instruction instanceof Instruction.Call call && DataMatrices.isProduct(call)) {
      return List.of(productCost(call, block));
    }
    if (instruction instanceof Instruction.Copy
        || (instruction instanceof Instruction.Write write && data.holds(write.target()))) {
      return List.of();
    }
    Optional<Slot> source = data.source(instruction);
    if (source.isPresent()) {
      return List.of(
          entries(((Instruction.Write) instruction).target().type(), source.get(), block));
    }
    List<Expression> costs = new ArrayList<>();
    Set<Slot> whole = new LinkedHashSet<>();
    instruction.operands().forEach(operand -> collect(operand, whole, costs));
    whole.forEach(slot -> costs.add(entries(slot, block)));
    return costs;
  }

  private void collect(Expression operand, Set<Slot> whole, List<Expression> singles) {
    if (operand instanceof Expression.Entry entry) {
      if (entry.array() instanceof Slot array && data.holds(array)) {
        singles.add(new Expression.Constant(1));
      }
    } else if (operand instanceof Slot slot && data.holds(slot)) {
      whole.add(slot);
    } else {
      operand.operands().forEach(inner -> collect(inner, whole, singles));
    }
  }

  private Expression productCost(Instruction.Call call, List<Instruction> block) {
    Expression left = call.operands().get(0);
    Expression right = call.operands().get(1);
    double share = 1;
    if (call.site().kernel() instanceof MatrixProduct product) {
      share = 1.0 / product.left().columns();
    } else if (call.site().kernel() instanceof LinearSolve solve) {
      // A dense matrix that changes is factored for each solve, which costs as much as rows / 3
      // further solves.
      boolean factors =
          !solve.matrix().isSparse() && left instanceof Slot slot && slot.role() != Slot.Role.INPUT;
      double solves = right.type().columns() + (factors ? solve.matrix().columns() / 3.0 : 0);
      return applied(MULTIPLY, new Expression.Constant(solves), entries(left, block));
    }
    return applied(
        MULTIPLY,
        new Expression.Constant(share),
        applied(MULTIPLY, entries(left, block), entries(right, block)));
  }

  private Expression entries(Expression array, List<Instruction> block) {
    return array instanceof Slot slot
        ? entries(slot.type(), data.whole(slot), block)
        : new Expression.Constant((double) array.type().size());
  }

  /** The stored entries of a {@code part} of a {@code matrix}, if they are spread evenly. */
  private Expression entries(Type part, Slot matrix, List<Instruction> block) {
    boolean lasts = matrix.role() == Slot.Role.INPUT || part.equals(matrix.type());
    if (!matrix.type().isSparse() || !lasts) {
      return new Expression.Constant((double) part.size());
    }
    Slot stored = slots.temporary(Type.vector(1));
    block.add(new Instruction.Call(stored, STORED_ENTRIES, List.of(matrix), false));
    Expression share = new Expression.Constant((double) part.size() / matrix.type().size());
    return applied(MULTIPLY, share, new Expression.Entry(stored, new Expression.Constant(1)));
  }
}
