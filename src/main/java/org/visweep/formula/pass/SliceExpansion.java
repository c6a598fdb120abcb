package org.visweep.formula.pass;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.ir.View;
import org.visweep.formula.kernel.Submatrix;
import org.visweep.formula.kernel.VectorKernels;
import org.visweep.formula.runtime.FunctionKernel;
import org.visweep.linalg.VectorMath;

/**
 * Writes joins, shifts and slices at known places as {@link Instruction.Move}s, which copy all
 * lanes at once where a kernel takes them one by one.
 */
final class SliceExpansion {
  private SliceExpansion() {}

  static List<Instruction> apply(List<Instruction> block, SlotTable slots) {
    Block out = new Block(slots);
    for (Instruction instruction : block) {
      if (!(instruction instanceof Instruction.Call call && isDense(call) && expands(call, out))) {
        out.add(instruction.withBlocks(inner -> apply(inner, slots)));
      }
    }
    return out.instructions();
  }

  /** A kernel reads a matrix among the inputs where it is, however large. */
  private static boolean isDense(Instruction.Call call) {
    return !call.target().type().isSparse()
        && call.reads().stream()
            .noneMatch(
                slot ->
                    slot.type().isSparse()
                        || (slot.type().isMatrix() && slot.role() == Slot.Role.INPUT));
  }

  private static boolean expands(Instruction.Call call, Block out) {
    FunctionKernel kernel = call.site().kernel();
    Slot target = call.target();
    List<Expression> operands = call.operands();
    if (kernel.equals(VectorKernels.JOIN)) {
      int at = 0;
      for (Expression piece : operands) {
        out.append(target, at, (View) piece);
        at += piece.type().stored();
      }
      return true;
    }
    if (kernel.equals(VectorKernels.SHIFT)) {
      double by = known(operands.get(1));
      int kept = target.type().stored() - (int) Math.abs(by);
      if (by != Math.rint(by) || kept <= 0) {
        return false;
      }
      out.set(target, Expression.constant(0));
      out.add(
          new Instruction.Move(
              target,
              (int) Math.max(-by, 0),
              (View) operands.get(0),
              (int) Math.max(by, 0),
              kept,
              true));
      return true;
    }
    if (kernel instanceof Submatrix.Reading reading) {
      OptionalInt from = reading.part().start(known(operands.get(0)), known(operands.get(1)));
      from.ifPresent(
          at ->
              out.add(
                  new Instruction.Move(
                      target, 0, (View) operands.get(2), at, target.type().stored(), false)));
      return from.isPresent();
    }
    if (kernel instanceof Submatrix.Writing writing) {
      View source = (View) operands.get(2);
      OptionalInt to = writing.part().start(known(operands.get(0)), known(operands.get(1)));
      to.ifPresent(
          at -> out.add(new Instruction.Move(target, at, source, 0, source.type().stored(), true)));
      return to.isPresent();
    }
    return false;
  }

  /** The value of a number that is made of constants, or else NaN. */
  private static double known(Expression number) {
    if (number instanceof Expression.Apply apply && number.type().isScalar()) {
      double[] given = apply.operands().stream().mapToDouble(SliceExpansion::known).toArray();
      double[] all = Arrays.copyOf(given, 3);
      return VectorMath.hasNaN(given)
          ? Double.NaN
          : apply.operation().rule().apply(all[0], all[1], all[2]);
    }
    return number instanceof Expression.Constant constant ? constant.value() : Double.NaN;
  }
}
