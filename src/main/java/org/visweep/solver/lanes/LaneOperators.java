package org.visweep.solver.lanes;

import java.util.List;
import java.util.Set;
import org.visweep.formula.PointFormula;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.lanes.LaneMachine;
import org.visweep.formula.lanes.LaneOperator;
import org.visweep.formula.lanes.LaneProcedure;
import org.visweep.formula.lanes.SetForm;
import org.visweep.formula.runtime.Surroundings;
import org.visweep.formula.runtime.Values;
import org.visweep.linalg.lanes.GatheredVectors;
import org.visweep.linalg.lanes.LaneProduct;
import org.visweep.linalg.lanes.Lanes;
import org.visweep.problem.Operator;
import org.visweep.problem.builtin.AffineOperator;
import org.visweep.problem.builtin.FormulaOperator;

/** The operators of the runs in a machine's lanes, which all come from one problem. */
sealed interface LaneOperators extends LaneOperator {
  /** Gives a {@code lane} its operator. */
  void load(int lane, Operator operator);

  /** The fastest form for operators like this {@code sample}. */
  static LaneOperators like(Operator sample, int dim, int width) {
    if (sample instanceof AffineOperator) {
      return new AffineLanes(new LaneProduct(width, dim, dim, false));
    }
    if (sample instanceof FormulaOperator typed) {
      Procedure procedure = typed.formula().procedure();
      Set<Slot> result = Set.of(procedure.slots().get(Procedure.RESULT));
      LaneProcedure rewritten = new LaneProcedure(procedure, List.of(), result, SetForm.OTHER);
      if (rewritten.isVectorised()) {
        return new FormulaLanes(procedure, rewritten, dim, width);
      }
    }
    return new GatheredLanes(new Operator[width], new GatheredVectors(width, dim, dim));
  }

  /** {@code M x + q}. */
  record AffineLanes(LaneProduct product) implements LaneOperators {
    @Override
    public void load(int lane, Operator operator) {
      AffineOperator affine = (AffineOperator) operator;
      product.load(lane, affine.matrix(), affine.offset().values());
    }

    @Override
    public long apply(double[] points, double[] images, long mask, long live) {
      return product.multiply(points, images, mask, live);
    }
  }

  /** A formula, in a machine of its own. */
  final class FormulaLanes implements LaneOperators {
    private final LaneMachine machine;
    private final List<Slot> point;
    private final Slot result;
    private final double[] origin;

    private FormulaLanes(Procedure procedure, LaneProcedure rewritten, int dim, int width) {
      machine = new LaneMachine(rewritten, dim, width, (points, images, mask, live) -> mask);
      point = procedure.slots().stream().filter(slot -> slot.name().equals(PointFormula.POINT)).toList();
      result = procedure.slots().get(Procedure.RESULT);
      origin = new double[dim];
    }

    @Override
    public void load(int lane, Operator operator) {
      Values values = ((FormulaOperator) operator).data().extend();
      values.put(PointFormula.POINT, origin);
      machine.release(1L << lane);
      machine.load(lane, values, Surroundings.NONE);
    }

    @Override
    public long apply(double[] points, double[] images, long mask, long live) {
      machine.release(~live);
      // Working out whole bundles is less work than sparing some of their lanes.
      long all = Lanes.bundles(mask) & live;
      int dim = origin.length;
      for (Slot slot : point) {
        Lanes.copy(points, machine.overwrite(slot, all), dim, all, 0);
      }
      long failed = all & ~machine.iterate(all);
      Lanes.copy(machine.block(result), images, dim, all, 0);
      return mask & (failed | Lanes.withNaN(images, dim, mask));
    }
  }

  /** Any other operator, which gets plain vectors. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record GatheredLanes(Operator[] operators, GatheredVectors vectors) implements LaneOperators {
    @Override
    public void load(int lane, Operator operator) {
      operators[lane] = operator;
    }

    @Override
    public long apply(double[] points, double[] images, long mask, long live) {
      long failed = 0;
      for (long left = mask; left != 0; ) {
        Operator operator = operators[Lanes.first(left)];
        long lanes = sharing(operator, left);
        try {
          operator.applyAll(vectors.gather(points, lanes), vectors.results(), Long.bitCount(lanes));
          failed |= vectors.scatter(images, lanes);
        } catch (RuntimeException | Error fault) {
          failed |= lanes;
        }
        left &= ~lanes;
      }
      return failed;
    }

    /** The lanes with which {@code mask} begins that have this {@code operator}. */
    private long sharing(Operator operator, long mask) {
      long left = mask;
      while (left != 0 && operators[Lanes.first(left)] == operator) {
        left &= left - 1;
      }
      return mask & ~left;
    }
  }
}
