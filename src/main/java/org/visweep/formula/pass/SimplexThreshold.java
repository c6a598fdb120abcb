package org.visweep.formula.pass;

import static org.visweep.formula.ir.Expression.applied;
import static org.visweep.formula.ir.Expression.compare;
import static org.visweep.formula.ir.Expression.constant;
import static org.visweep.formula.ir.Expression.where;
import static org.visweep.formula.term.Symbolic.Operand.A;
import static org.visweep.formula.term.Symbolic.Operand.B;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Symbolic;
import org.visweep.formula.term.Type;
import org.visweep.set.Simplex;

/**
 * What the projection onto a {@link Simplex} subtracts from each entry: first the {@code top}
 * entry, and then a {@code level}. The instructions compute these as that class does.
 */
record SimplexThreshold(Slot top, Slot level) {
  /** About the largest number of operations in a pass that the JIT compiler handles well. */
  private static final int ASSIGNMENTS_A_PASS = 72;

  // No bit depends on the sign of a zero top.
  private static final Operation LARGER = Operation.of("larger", A.isBelow(B).choose(B, A));
  private static final Operation NAN_UNLESS_FINITE =
      Operation.of("spoilt", B.fma(Symbolic.number(0), A));

  /** Adds the instructions for a point {@code v}. The top is NaN if that is not finite. */
  static SimplexThreshold of(View v, Slot total, Block out) {
    Slot spoilt = out.fold(NAN_UNLESS_FINITE, 0, v);
    return v.type().rows() <= Simplex.MOST_SORTED
        ? bySorting(v, total, spoilt, out)
        : byMichelot(v, total, spoilt, out);
  }

  private static SimplexThreshold byMichelot(View v, Slot total, Slot spoilt, Block out) {
    Slot top = out.stored(out.fold(LARGER, Double.NEGATIVE_INFINITY, v).plus(spoilt));
    Slot level = out.stored(applied(Operation.NEGATE, total));
    Slot above = out.stored(constant(v.type().rows() + 1.0));
    Slot falls = out.temporary(Type.NUMBER);
    List<Instruction> turn =
        out.inner(
            test -> {
              Expression isAbove = compare(v.minus(top), ">=", level);
              Slot count = test.sum(isAbove);
              Slot sum = test.sum(where(isAbove, v.minus(top), constant(0)));
              test.set(
                  level, where(compare(count, "<", above), sum.minus(total).over(count), level));
              test.set(falls, compare(count, "<", above));
              test.set(above, count);
            });
    out.add(new Instruction.While(turn, compare(falls, "!=", constant(0)), List.of()));
    return new SimplexThreshold(top, level);
  }

  /** Each entry is a number of its own, so that all stay in registers. */
  private static SimplexThreshold bySorting(View v, Slot total, Slot spoilt, Block out) {
    Expression[] sorted = new Expression[v.type().rows()];
    Arrays.setAll(sorted, i -> new Expression.Entry(v, constant(i + 1.0)));
    addInRegisters(out, network -> sort(sorted, network));
    Slot top = out.temporary(Type.NUMBER);
    Slot level = out.temporary(Type.NUMBER);
    addInRegisters(
        out,
        scan -> {
          scan.set(top, sorted[0].plus(spoilt));
          Expression excess = scan.stored(applied(Operation.NEGATE, total));
          Expression kept = excess;
          Expression count = constant(1);
          for (int k = 1; k < sorted.length; k++) {
            Expression entry = sorted[k].minus(top);
            excess = scan.stored(excess.plus(entry));
            Expression isAbove = compare(excess, "<", constant(k + 1.0).times(entry));
            kept = scan.stored(where(isAbove, excess, kept));
            count = scan.stored(where(isAbove, constant(k + 1.0), count));
          }
          scan.set(level, kept.over(count));
        });
    return new SimplexThreshold(top, level);
  }

  /** Into falling order, by Batcher's merge exchange (Knuth, algorithm 5.2.2 M). */
  private static void sort(Expression[] entries, Block out) {
    int half = Integer.highestOneBit(entries.length - 1);
    for (int p = half; p > 0; p /= 2) {
      for (int q = half, r = 0, d = p; d > 0; d = q - p, q /= 2, r = p) {
        for (int i = 0; i + d < entries.length; i++) {
          if ((i & p) == r) {
            Expression first = entries[i];
            Expression swaps = compare(first, "<", entries[i + d]);
            entries[i] = out.stored(where(swaps, entries[i + d], first));
            entries[i + d] = out.stored(where(swaps, first, entries[i + d]));
          }
        }
      }
    }
  }

  private static void addInRegisters(Block out, Consumer<Block> writing) {
    List<Instruction.Write> all =
        out.inner(writing).stream().map(Instruction.Write.class::cast).toList();
    for (int from = 0; from < all.size(); from += ASSIGNMENTS_A_PASS) {
      out.add(
          new Instruction.Fused(
              all.subList(from, Math.min(from + ASSIGNMENTS_A_PASS, all.size()))));
    }
  }
}
