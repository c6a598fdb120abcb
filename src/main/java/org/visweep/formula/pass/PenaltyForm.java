package org.visweep.formula.pass;

import static org.visweep.formula.ir.Expression.applied;
import static org.visweep.formula.ir.Expression.compare;
import static org.visweep.formula.ir.Expression.constant;
import static org.visweep.formula.ir.Expression.where;

import java.util.Optional;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Type;
import org.visweep.penalty.AbsoluteSum;
import org.visweep.penalty.ConstrainedPenalty;
import org.visweep.penalty.GroupNorms;
import org.visweep.penalty.Penalty;

/**
 * The proximal map of a norm with a {@code set}, as instructions with the bits of the classes in
 * {@code penalty}.
 *
 * @param group the entries of each block of a sum of Euclidean norms, or 0 for the 1-norm
 */
public record PenaltyForm(int group, SetForm set, boolean projectsFirst) {
  private static final String WEIGHT = "penalty.weight";
  private static final Expression ZERO = constant(0);

  /** The form of a {@code penalty} with a {@code set}; its input is put among {@code values}. */
  static Optional<PenaltyForm> of(Penalty penalty, SetForm set, int dim, Values values) {
    Penalty norm = penalty instanceof ConstrainedPenalty within ? within.seminorm() : penalty;
    boolean projectsFirst = penalty instanceof ConstrainedPenalty within && within.projectsFirst();
    SetForm joined = penalty instanceof ConstrainedPenalty ? set : new SetForm.OntoSpace();
    if (norm instanceof AbsoluteSum sum) {
      values.put(WEIGHT, sum.weight());
      return Optional.of(new PenaltyForm(0, joined, projectsFirst));
    }
    if (norm instanceof GroupNorms groups && dim <= SetForm.MOST_PARTS * groups.size(dim)) {
      values.put(WEIGHT, groups.weight());
      return Optional.of(new PenaltyForm(groups.size(dim), joined, projectsFirst));
    }
    return Optional.empty();
  }

  /** Adds the instructions that write the map of {@code v} into another slot. */
  void prox(View v, Expression step, Slot target, Block out) {
    Slot between = out.temporary(v.type());
    Slot threshold =
        out.stored(
            where(
                compare(step, ">=", ZERO),
                step.times(out.input(WEIGHT, Type.NUMBER)),
                constant(-1)));
    if (projectsFirst) {
      set.project(v, between, out);
      shrink(between, threshold, target, out);
    } else {
      shrink(v, threshold, between, out);
      set.project(between, target, out);
    }
  }

  /** A negative {@code threshold} stands for a step that is not allowed. */
  private void shrink(View v, Slot threshold, Slot target, Block out) {
    int dim = v.type().rows();
    if (group == 0 || group == dim) {
      out.set(target, shrunk(v, threshold, out));
      return;
    }
    for (int start = 0; start < dim; start += group) {
      Slot block = out.stored(shrunk(out.part(v, start, group), threshold, out));
      out.append(target, start, block);
    }
  }

  private Expression shrunk(View v, Slot threshold, Block out) {
    Expression shrunk;
    if (group == 0) {
      Expression capped = applied(Operation.MIN, v, threshold);
      shrunk = v.minus(applied(Operation.MAX, applied(Operation.NEGATE, threshold), capped));
    } else {
      Slot norm = out.norm(v);
      Expression isFinite = compare(norm, "<", constant(Double.POSITIVE_INFINITY));
      Expression vanishes = compare(norm, "<=", threshold).times(isFinite);
      shrunk = where(vanishes, ZERO, norm.minus(threshold).over(norm).times(v));
    }
    Expression otherwise = where(compare(threshold, "<", ZERO), constant(Double.NaN), v);
    return where(compare(threshold, ">", ZERO), shrunk, otherwise);
  }
}
