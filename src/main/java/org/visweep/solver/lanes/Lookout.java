package org.visweep.solver.lanes;

import static org.visweep.formula.ir.Expression.applied;
import static org.visweep.formula.ir.Expression.compare;
import static org.visweep.formula.term.Operation.ADD;
import static org.visweep.formula.term.Operation.DIVIDE;
import static org.visweep.formula.term.Operation.MIN;
import static org.visweep.formula.term.Operation.MULTIPLY;
import static org.visweep.formula.term.Operation.SQRT;
import static org.visweep.formula.term.Operation.SQUARE;
import static org.visweep.formula.term.Operation.SUBTRACT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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
import org.visweep.problem.Reference;
import org.visweep.problem.SeededInstance;
import org.visweep.solver.RelativeResidual;
import org.visweep.solver.Run;
import org.visweep.solver.Stop;

/**
 * Adds to a method the instructions that tell, after each iteration, in which lanes the run is sure
 * to go on. It decides nothing else: wherever there is a doubt, the {@link Run} measures as ever.
 */
final class Lookout {
  private static final String SOLUTION = "lanes.solution";
  private static final String REFERENCE = "lanes.reference";
  private static final String REFERENCE_IMAGE = "lanes.reference.image";
  private static final String REFERENCE_FORCE = "lanes.reference.force";
  private static final String NEAR_ZERO = "lanes.near.zero";
  private static final String THRESHOLD = "lanes.threshold";

  /** Far more than the rounding by which a sum of squares and its root can disagree. */
  private static final double MARGIN = 1 + 1e-9;

  private final SlotTable slots;
  private final List<Instruction> iteration;
  private final List<Instruction> measuring = new ArrayList<>();
  private final SolverSlots places;
  private final Procedure method;
  private final Slot isCalm;
  private final LaneProcedure procedure;
  private @Nullable Slot threshold;

  /** For runs like {@code sample}, of which {@code isTraced} says whether they keep a trace. */
  Lookout(MethodOnInstance sample, Stop stop, SetForm set, boolean isTraced) {
    method = sample.checked().procedure().orElseThrow();
    places = sample.checked().solverSlots();
    slots = SlotTable.after(method.slots());
    iteration = new ArrayList<>(method.iteration());
    isCalm = slots.add("lanes.calm", Type.TRUTH, Slot.Role.VARIABLE);
    Slot squares = squares(slot(places.newest()), iteration);
    Expression calm = isBounded(squares);
    if (places.iterate() != places.newest()) {
      calm = applied(MULTIPLY, calm, isBounded(squares(slot(places.iterate()), iteration)));
    }
    if (stop.rule() != Stop.Rule.NONE) {
      calm = applied(MULTIPLY, calm, missesRule(sample.seeded(), stop, set, squares));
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

  /** The input that must follow each run's {@link Run#threshold}, if they read one. */
  Optional<Slot> threshold() {
    return Optional.ofNullable(threshold);
  }

  /** Puts what they need to know of an instance among {@code values}. */
  static void describe(SeededInstance seeded, Stop stop, Values values) {
    if (stop.isRelative()) {
      Reference reference = seeded.reference();
      values.put(REFERENCE, reference.point());
      values.put(REFERENCE_IMAGE, reference.image());
      values.put(REFERENCE_FORCE, reference.force());
      values.put(NEAR_ZERO, stop.tolerance() * reference.zeroScale() * MARGIN);
      values.put(THRESHOLD, stop.tolerance());
    }
    SetForm.describe(seeded.instance().set(), values);
    if (!seeded.instance().solutions().isEmpty()) {
      values.put(SOLUTION, seeded.instance().solutions().get(0).values());
    }
  }

  private Set<Slot> observed(boolean isTraced, boolean isWatched) {
    Set<Slot> observed = new HashSet<>(isWatched ? places.variables() : List.of());
    observed.addAll(
        List.of(isCalm, slot(places.iterate()), slot(places.newest()), slot(places.older())));
    List<Integer> numbers = new ArrayList<>(List.of(places.products(), places.charged()));
    if (isTraced) {
      numbers.addAll(List.of(places.gap(), places.step()));
    }
    for (int index : numbers) {
      if (index >= 0) {
        observed.add(slot(index));
      }
    }
    return observed;
  }

  private static Expression isBounded(Slot squares) {
    return compare(squares, "<", new Expression.Constant(Run.BOUND * Run.BOUND / MARGIN));
  }

  private Expression missesRule(SeededInstance seeded, Stop stop, SetForm set, Slot size) {
    Slot x = slot(places.newest());
    Expression unknown = new Expression.Constant(0);
    double reach = stop.tolerance() * stop.tolerance() / seeded.space().weight();
    if (stop.isRelative() || stop.rule() == Stop.Rule.RESIDUAL) {
      measuring.add(new Instruction.Evaluate(x));
      // Other projections have warm starts, which must move once for each iteration.
      if (set == SetForm.OTHER || seeded.hasPenalty()) {
        return unknown;
      }
      return stop.isRelative()
          ? missesRelativeRule(x, size, stop.tolerance(), set)
          : isFar(x, projected(x, new View.Image(x)), reach);
    }
    return switch (stop.rule()) {
      case CHANGE -> isFar(x, slot(places.older()), reach);
      case DISTANCE ->
          seeded.instance().solutions().size() == 1
              ? isFar(x, input(SOLUTION, x.type()), reach)
              : unknown;
      case GAP ->
          places.measuredGap() < 0
              ? unknown
              : compare(slot(places.measuredGap()), ">", new Expression.Constant(stop.tolerance()));
      case RESIDUAL, METRIC, NONE -> unknown;
    };
  }

  /**
   * As {@link RelativeResidual}, but with a step that is no longer and a threshold that is no
   * lower, whatever the rounding. The residual grows with the step.
   */
  private Expression missesRelativeRule(Slot x, Slot size, double tolerance, SetForm set) {
    // All of these are squares.
    View image = new View.Image(x);
    Expression floor = new Expression.Constant(VectorMath.LEAST_SQUARES);
    Slot away = squares(applied(SUBTRACT, x, input(REFERENCE, x.type())), measuring);
    Slot change = squares(applied(SUBTRACT, image, input(REFERENCE_IMAGE, x.type())), measuring);
    Expression force = applied(MIN, change, applied(SQUARE, input(REFERENCE_FORCE, Type.NUMBER)));
    Expression secant = applied(DIVIDE, away, applied(ADD, force, floor));
    if (set == SetForm.BALL) {
      Expression most =
          applied(SQUARE, new Expression.Constant(RelativeResidual.longestStep(tolerance)));
      Expression speed = applied(ADD, squares(image, measuring), floor);
      secant = applied(MIN, secant, applied(DIVIDE, applied(MULTIPLY, most, size), speed));
    }
    Slot step = slots.number();
    measuring.add(new Instruction.Assign(step, applied(SQRT, secant)));
    Slot residual =
        squares(applied(SUBTRACT, x, projected(x, applied(MULTIPLY, step, image))), measuring);
    threshold = input(THRESHOLD, Type.NUMBER);
    // The longest step rounds by a thousandth of the tolerance, and any other by a few digits.
    Expression share =
        applied(ADD, threshold, new Expression.Constant(tolerance / 128 + 16 * Math.ulp(1.0)));
    return applied(
        MULTIPLY,
        compare(
            residual, ">", applied(ADD, applied(MULTIPLY, applied(SQUARE, share), size), floor)),
        compare(size, ">", applied(ADD, applied(SQUARE, input(NEAR_ZERO, Type.NUMBER)), floor)));
  }

  private Slot input(String name, Type type) {
    return slots.add(name, type, Slot.Role.INPUT);
  }

  private Slot squares(Expression entries, List<Instruction> block) {
    Slot squares = slots.number();
    block.add(Instruction.Reduce.sum(squares, applied(SQUARE, entries)));
    return squares;
  }

  private Slot projected(Slot x, Expression move) {
    Slot trial = slots.temporary(x.type());
    Slot projected = slots.temporary(x.type());
    measuring.add(new Instruction.Fill(trial, applied(SUBTRACT, x, move)));
    measuring.add(new Instruction.Project(projected, trial, List.of(), true));
    return projected;
  }

  /** Whether the squared distance of two points is sure to be more than {@code reach}. */
  private Expression isFar(Slot x, Slot other, double reach) {
    Slot squares =
        squares(applied(SUBTRACT, x, other), measuring.isEmpty() ? iteration : measuring);
    double least = Math.max(reach * MARGIN, VectorMath.LEAST_SQUARES);
    return compare(squares, ">", new Expression.Constant(least));
  }

  private Slot slot(int index) {
    return method.slots().get(index);
  }
}
