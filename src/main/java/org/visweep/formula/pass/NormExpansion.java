package org.visweep.formula.pass;

import static org.visweep.formula.ir.Expression.applied;
import static org.visweep.formula.ir.Expression.compare;
import static org.visweep.formula.ir.Expression.constant;
import static org.visweep.formula.ir.Expression.where;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Type;
import org.visweep.linalg.VectorMath;

/**
 * Writes each norm as the root of a sum of squares, with the same bits as {@link VectorMath#norm}.
 * Neighbouring norms share one branch, which rescales and sums again if the squares overflowed or
 * underflowed.
 */
final class NormExpansion {
  private final Block out;

  /** Norms of which none reads the result of one before it. */
  private final List<Instruction.Norm> group = new ArrayList<>();

  private NormExpansion(SlotTable slots) {
    out = new Block(slots);
  }

  static List<Instruction> apply(List<Instruction> block, SlotTable slots) {
    NormExpansion pass = new NormExpansion(slots);
    for (Instruction instruction : block) {
      if (instruction instanceof Instruction.Norm norm) {
        pass.add(norm);
      } else {
        pass.close();
        pass.out.add(instruction.withBlocks(inner -> apply(inner, slots)));
      }
    }
    pass.close();
    return pass.out.instructions();
  }

  private void add(Instruction.Norm norm) {
    Set<Slot> reads = norm.reads();
    if (group.stream().anyMatch(one -> reads.contains(one.target()))) {
      close();
    }
    group.add(norm);
  }

  private void close() {
    if (group.isEmpty()) {
      return;
    }
    List<Slot> sums = group.stream().map(norm -> squares(norm.entries(), out)).toList();
    // The rescaled sums read the same inputs as the first ones, so those must not be overwritten in
    // between.
    Set<Slot> reads = new HashSet<>();
    group.forEach(norm -> reads.addAll(norm.reads()));
    boolean isInPlace = group.stream().allMatch(norm -> reads.add(norm.target()));
    List<Slot> results = new ArrayList<>();
    for (int k = 0; k < group.size(); k++) {
      results.add(isInPlace ? group.get(k).target() : out.temporary(Type.NUMBER));
      out.set(results.get(k), root(sums.get(k), group.get(k).weight()));
    }
    out.when(
        sums.stream().map(NormExpansion::isOutOfRange).reduce(Expression::plus).orElseThrow(),
        again -> sumAgain(sums, results, again));
    for (int k = 0; !isInPlace && k < group.size(); k++) {
      out.set(group.get(k).target(), results.get(k));
    }
    group.clear();
  }

  private void sumAgain(List<Slot> sums, List<Slot> results, Block again) {
    List<Slot> scales = sums.stream().map(sum -> again.stored(scale(sum))).toList();
    for (int k = 0; k < group.size(); k++) {
      Slot sum = squares(group.get(k).entries().times(scales.get(k)), again);
      again.set(results.get(k), root(sum, group.get(k).weight()).over(scales.get(k)));
    }
  }

  private static Slot squares(Expression entries, Block block) {
    return block.sum(applied(Operation.SQUARE, entries));
  }

  private static Expression root(Slot squares, double weight) {
    return applied(Operation.SQRT, weight == 1 ? squares : constant(weight).times(squares));
  }

  /** A sum that is NaN needs no rescaling, because its norm is NaN either way. */
  private static Expression isOutOfRange(Slot squares) {
    return compare(squares, "<=", constant(VectorMath.LEAST_SQUARES))
        .plus(compare(squares, ">=", constant(VectorMath.MOST_SQUARES)));
  }

  private static Expression scale(Slot squares) {
    return where(
        compare(squares, "<=", constant(VectorMath.LEAST_SQUARES)),
        constant(VectorMath.scaleIntoRange(0)),
        where(
            compare(squares, ">=", constant(VectorMath.MOST_SQUARES)),
            constant(VectorMath.scaleIntoRange(Double.POSITIVE_INFINITY)),
            constant(1)));
  }
}
