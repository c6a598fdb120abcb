package org.visweep.solver.lanes;

import static org.visweep.formula.ir.Expression.applied;
import static org.visweep.formula.ir.Expression.compare;
import static org.visweep.formula.term.Operation.MULTIPLY;
import static org.visweep.formula.term.Operation.SQUARE;
import static org.visweep.formula.term.Operation.SUBTRACT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.ir.View;
import org.visweep.formula.lanes.LaneProcedure;
import org.visweep.formula.lanes.SetForm;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.term.Type;
import org.visweep.linalg.VectorMath;
import org.visweep.method.MethodOnInstance;
import org.visweep.method.SolverSlots;
import org.visweep.problem.SeededInstance;
import org.visweep.solver.Run;
import org.visweep.solver.Stop;

/**
 * Adds to a method the instructions that tell, after each iteration, in which lanes the run is sure
 * to go on. It decides nothing else: wherever there is a doubt, the {@link Run} measures as ever.
 */
final class Lookout {
  private static final String SOLUTION = "lanes.solution";

  /** Far more than the rounding by which a sum of squares and its root can disagree. */
  private static final double MARGIN = 1 + 1e-9;

  private final SlotTable slots;
  private final List<Instruction> iteration;
  private final List<Instruction> measuring = new ArrayList<>();
  private final SolverSlots places;
  private final Procedure method;
  private final Slot isCalm;
  private final LaneProcedure procedure;

  /** For runs like {@code sample}, of which {@code isTraced} says whether they keep a trace. */
  Lookout(MethodOnInstance sample, Stop stop, SetForm set, boolean isTraced) {
    method = sample.checked().procedure().orElseThrow();
    places = sample.checked().solverSlots();
    slots = SlotTable.after(method.slots());
    iteration = new ArrayList<>(method.iteration());
    isCalm = slots.add("lanes.calm", Type.TRUTH, Slot.Role.VARIABLE);
    Expression calm = isBounded(slot(places.newest()));
    if (places.iterate() != places.newest()) {
      calm = applied(MULTIPLY, calm, isBounded(slot(places.iterate())));
    }
    if (stop.rule() != Stop.Rule.NONE) {
      calm = applied(MULTIPLY, calm, missesRule(sample.seeded(), stop, set));
    }
    (measuring.isEmpty() ? iteration : measuring).add(new Instruction.Assign(isCalm, calm));
    Procedure extended = new Procedure(slots.all(), method.invariants(), method.setup(), iteration);
    boolean isWatched = isTraced && !sample.checked().watched().isEmpty();
    procedure = new LaneProcedure(extended, measuring, observed(isTraced, isWatched), set);
  }

  /** The method with those instructions. */
  LaneProcedure procedure() {
    return procedure;
  }

  /** The truth that they leave. */
  Slot isCalm() {
    return isCalm;
  }

  /** Puts what they need to know of an instance among {@code values}. */
  static void describe(SeededInstance seeded, Values values) {
    SetForm.describe(seeded.instance().set(), values);
    if (!seeded.instance().solutions().isEmpty()) {
      values.put(SOLUTION, seeded.instance().solutions().get(0).values());
    }
  }

  private Set<Slot> observed(boolean isTraced, boolean isWatched) {
    Set<Slot> observed = new HashSet<>(isWatched ? places.variables() : List.of());
    observed.addAll(
        List.of(isCalm, slot(places.iterate()), slot(places.newest()), slot(places.older())));
    for (int index : isTraced ? List.of(places.gap(), places.step()) : List.<Integer>of()) {
      if (index >= 0) {
        observed.add(slot(index));
      }
    }
    return observed;
  }

  private Expression isBounded(Slot x) {
    Slot squares = slots.number();
    iteration.add(Instruction.Reduce.sum(squares, applied(SQUARE, x)));
    return compare(squares, "<", new Expression.Constant(Run.BOUND * Run.BOUND / MARGIN));
  }

  private Expression missesRule(SeededInstance seeded, Stop stop, SetForm set) {
    Slot x = slot(places.newest());
    Expression unknown = new Expression.Constant(0);
    double reach = stop.tolerance() * stop.tolerance() / seeded.space().weight();
    return switch (stop.rule()) {
      case RESIDUAL -> {
        measuring.add(new Instruction.Evaluate(x));
        // Other projections have warm starts, which must move once for each iteration.
        yield set == SetForm.OTHER || seeded.hasPenalty() ? unknown : isFar(x, projected(x), reach);
      }
      case CHANGE -> isFar(x, slot(places.older()), reach);
      case DISTANCE ->
          seeded.instance().solutions().size() == 1
              ? isFar(x, slots.add(SOLUTION, x.type(), Slot.Role.INPUT), reach)
              : unknown;
      case GAP ->
          places.measuredGap() < 0
              ? unknown
              : compare(slot(places.measuredGap()), ">", new Expression.Constant(stop.tolerance()));
      case METRIC, NONE -> unknown;
    };
  }

  private Slot projected(Slot x) {
    Slot trial = slots.temporary(x.type());
    Slot projected = slots.temporary(x.type());
    measuring.add(new Instruction.Fill(trial, applied(SUBTRACT, x, new View.Image(x))));
    measuring.add(new Instruction.Project(projected, trial, List.of(), true));
    return projected;
  }

  /** Whether the squared distance of two points is sure to be more than {@code reach}. */
  private Expression isFar(Slot x, Slot other, double reach) {
    Slot squares = slots.number();
    (measuring.isEmpty() ? iteration : measuring)
        .add(Instruction.Reduce.sum(squares, applied(SQUARE, applied(SUBTRACT, x, other))));
    double least = Math.max(reach * MARGIN, VectorMath.LEAST_SQUARES);
    return compare(squares, ">", new Expression.Constant(least));
  }

  private Slot slot(int index) {
    return method.slots().get(index);
  }
}
