package org.visweep.solver;

import static org.visweep.formula.ir.Expression.applied;
import static org.visweep.formula.ir.Expression.compare;
import static org.visweep.formula.ir.Expression.constant;
import static org.visweep.formula.ir.Expression.where;
import static org.visweep.formula.term.Symbolic.Operand.A;
import static org.visweep.formula.term.Symbolic.Operand.B;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.DenseVector;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.emit.Layout;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.ir.View;
import org.visweep.formula.kernel.VectorKernels;
import org.visweep.formula.pass.Block;
import org.visweep.formula.runtime.Counts;
import org.visweep.formula.runtime.Datum;
import org.visweep.formula.runtime.KernelSite;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Symbolic;
import org.visweep.formula.term.Type;
import org.visweep.method.SolverSlots;
import org.visweep.problem.SeededInstance;

/**
 * The instructions that follow a method's setup and each of its iterations: the test for
 * divergence, the stop rule, the limits and the values for the trace. They store their results in
 * variables, which a {@link Run} reads only when {@link #isDue} is set.
 */
final class IterationMonitor {
  /**
   * All that the instructions depend on, beside the method.
   *
   * @param solutions how many are known
   */
  record Form(
      Stop.Rule rule,
      boolean isRelative,
      boolean hasBudget,
      CostCap.@Nullable Count cap,
      boolean isTraced,
      int solutions,
      boolean hasPenalty,
      double weight,
      boolean isScaled,
      boolean keepsBest) {
    static Form of(SeededInstance seeded, Stop stop, Recording recording) {
      CostCap cap = stop.cap();
      return new Form(
          stop.rule(),
          stop.isRelative(),
          stop.hasBudget(),
          cap == null ? null : cap.count(),
          recording.every() != Recording.NONE,
          seeded.original().instance().solutions().size(),
          seeded.hasPenalty(),
          seeded.space().weight(),
          seeded.scaling().isPresent(),
          BestIterate.isInMonitor(stop));
    }
  }

  // The keys of their inputs.
  private static final String SOLUTION = "stop.solution.";
  private static final String REFERENCE = "stop.reference";
  private static final String REFERENCE_IMAGE = "stop.reference.image";
  private static final String REFERENCE_FORCE = "stop.reference.force";
  private static final String ZERO_SCALE = "stop.zero.scale";
  private static final String IS_ZERO_SOLUTION = "stop.zero.solves";
  private static final String FACTORS = "stop.factors";
  private static final String COMPONENTS = "stop.components";
  private static final String OPERATOR_WORK = "stop.operator.work";

  private static final Expression ZERO = constant(0);
  private static final Expression ONE = constant(1);
  private static final Expression NONE = constant(Double.NaN);
  private static final KernelSite PROX = KernelSite.of("prox", VectorKernels.PROX);

  // Two folds that stay 0 while the entries are within the bound. A single run is faster with the
  // comparison, and a vector register with the product, which overflows just for entries beyond it.
  private static final Operation BEYOND_BOUND =
      Operation.of(
          "beyond", B.abs().isAtMost(Symbolic.number(Run.BOUND)).choose(A, Symbolic.number(1)));
  private static final Operation BEYOND_BOUND_BY_OVERFLOW =
      Operation.of(
          "beyond",
          B.times(Symbolic.number(Double.MAX_VALUE / Run.BOUND)).fma(Symbolic.number(0), A));

  // What a run sets.
  final Slot tolerance;
  final Slot threshold;
  final Slot longestStep;
  final Slot budget;
  final Slot cap;

  /** The next iteration that is traced, or at which a limit on iterations must be tested. */
  final Slot nextStop;

  // Its results. Each is valid only in iterations where it was needed.
  final Slot isDue;
  final Slot isBounded;
  final Slot isSpent;
  final Slot isCapped;

  /** Whether the rule is met, pending a metric and the confirmation by {@link StopTest}. */
  final Slot passes;

  /** Whether a relative rule is met because 0 is a solution, and the iterate is there. */
  final Slot isAtZero;

  /** What a plain rule holds against the tolerance. */
  final Slot value;

  /** The Euclidean norm of the iterate. */
  final Slot size;

  final Slot scaledResidual;
  final Slot residual;
  final Slot distance;
  final Slot change;

  // The best iterate so far, its number, and the value by which it is best.
  final Slot best;
  final Slot bestIteration;
  final Slot least;

  // Under a rule on the residual: that residual, its largest value since the run last reset that,
  // and the iteration of that value.
  final Slot level;
  final Slot peak;
  final Slot peakIteration;

  /** Not 0 if an iterate is beyond the bound. */
  private final Slot overflow;

  private final Procedure method;
  private final SolverSlots places;
  private final Form form;
  private final SlotTable slots;
  private final Set<Slot> variables = new HashSet<>();
  private final Layout layout;

  /** The newest iterate as the method has it. */
  private final Slot iterate;

  // That iterate and its value of F, in the user's units.
  private final Expression x;
  private final Expression image;

  /** For a {@code method} that has the variables of its {@link Counts}. */
  IterationMonitor(Procedure method, SolverSlots places, Form form, Layout layout) {
    this.layout = layout;
    this.method = method;
    this.places = places;
    this.form = form;
    slots = SlotTable.after(method.slots());
    iterate = places.newest();
    x = inUserUnits(iterate);
    image = form.isScaled() ? new View.Image(iterate).over(factors()) : new View.Image(iterate);
    tolerance = variable("tolerance");
    threshold = variable("threshold");
    longestStep = variable("longest_step");
    budget = variable("budget");
    cap = variable("cap");
    nextStop = variable("next");
    isDue = variable("due");
    overflow = variable("overflow");
    isBounded = variable("bounded");
    isSpent = variable("spent");
    isCapped = variable("capped");
    passes = variable("passes");
    isAtZero = variable("at_zero");
    value = variable("value");
    size = variable("size");
    scaledResidual = variable("scaled_residual");
    residual = variable("residual");
    distance = variable("distance");
    change = variable("change");
    bestIteration = variable("best_iteration");
    least = variable("least");
    level = variable("level");
    peak = variable("peak");
    peakIteration = variable("peak_iteration");
    best = slots.add("stop.best", iterate.type(), Slot.Role.VARIABLE);
    variables.add(best);
  }

  private Slot factors() {
    return slots.input(FACTORS, places.newest().type());
  }

  private Expression inUserUnits(Slot point) {
    return form.isScaled() ? point.times(factors()) : point;
  }

  private Slot variable(String name) {
    Slot slot = slots.add("stop." + name, Type.NUMBER, Slot.Role.VARIABLE);
    variables.add(slot);
    return slot;
  }

  /** Puts what the instructions may need of an instance among {@code values}. */
  static void describe(SeededInstance working, Values values) {
    SeededInstance seeded = working.original();
    working.scaling().ifPresent(scaling -> values.put(FACTORS, scaling.factors()));
    values.putShared(REFERENCE, () -> Datum.of(seeded.reference().point()));
    values.putShared(REFERENCE_IMAGE, () -> Datum.of(seeded.reference().image()));
    values.put(REFERENCE_FORCE, () -> seeded.reference().force());
    values.put(ZERO_SCALE, () -> seeded.reference().zeroScale());
    values.put(IS_ZERO_SOLUTION, () -> seeded.reference().isZeroSolution() ? 1 : 0);
    values.put(COMPONENTS, Math.max(1, seeded.components()));
    values.put(OPERATOR_WORK, seeded::operatorWork);
    List<DenseVector> solutions = seeded.instance().solutions();
    for (int k = 0; k < solutions.size(); k++) {
      values.put(SOLUTION + k, solutions.get(k).values());
    }
  }

  /** All variables that a run sets or reads. */
  Set<Slot> variables() {
    return variables;
  }

  /** The method, followed by these instructions. */
  Procedure procedure() {
    Block out = new Block(slots);
    out.set(isBounded, compare(overflow, "==", ZERO));
    Expression isStop = compare(places.n(), ">=", nextStop);
    Expression due = isStop.plus(ONE.minus(isBounded));
    if (form.hasBudget()) {
      out.set(isSpent, compare(epochs(out), ">=", budget));
      due = due.plus(isSpent);
    }
    if (form.cap() != null) {
      out.set(isCapped, compare(work(form.cap(), out), ">=", cap));
      due = due.plus(isCapped);
    }
    out.set(isDue, compare(due, "!=", ZERO));
    if (form.rule() != Stop.Rule.NONE) {
      out.when(isBounded, this::rule);
    }
    // The final residual needs F too, which is cheaper now, while other runs also evaluate it.
    out.when(isBounded.times(isStop), this::figures);
    List<Instruction> setup = withBoundTest(method.setup());
    List<Instruction> iteration = withBoundTest(method.iteration());
    return new Procedure(slots.all(), method.invariants(), setup, iteration, out.instructions());
  }

  /** At the end of a {@code section}, the test can share the loop that writes the iterate. */
  private List<Instruction> withBoundTest(List<Instruction> section) {
    Block out = new Block(slots);
    section.forEach(out::add);
    Operation fold = layout == Layout.SINGLE ? BEYOND_BOUND : BEYOND_BOUND_BY_OVERFLOW;
    out.add(new Instruction.Reduce(overflow, fold, 0, x));
    if (!places.iterate().equals(iterate)) {
      out.set(overflow, overflow.plus(out.fold(fold, 0, places.iterate())));
    }
    return out.instructions();
  }

  private Expression work(CostCap.Count count, Block out) {
    return switch (count) {
      case ITERATIONS -> places.n();
      case EVALUATIONS -> count(Counts.EVALUATIONS);
      case EPOCHS -> epochs(out);
      case PROJECTIONS -> count(Counts.PROJECTIONS);
    };
  }

  private Expression epochs(Block out) {
    Expression epochs =
        count(Counts.EVALUATIONS)
            .plus(count(Counts.COMPONENT_CALLS).over(number(COMPONENTS, out)))
            .plus(count(Counts.WORK));
    Slot charged = places.charged();
    Slot products = places.products();
    epochs = charged == null ? epochs : epochs.plus(charged);
    return products == null
        ? epochs
        : epochs.plus(where(products, products.over(number(OPERATOR_WORK, out)), ZERO));
  }

  private void rule(Block out) {
    if (form.rule() == Stop.Rule.RESIDUAL && form.isRelative()) {
      relativeResidual(out);
    } else if (form.rule() == Stop.Rule.METRIC) {
      out.set(passes, ONE);
      if (form.isRelative()) {
        relativeResidual(out);
      }
    } else {
      out.set(value, progress(out));
      if (form.isRelative()) {
        Expression scale = applied(Operation.MAX, out.norm(x), number(ZERO_SCALE, out));
        out.set(passes, compare(value, "<=", weighted(tolerance.times(scale))));
        out.when(passes, this::relativeResidual);
      } else {
        out.set(passes, compare(value, "<=", tolerance));
      }
    }
    out.set(isDue, where(passes, ONE, isDue));
    if (form.rule().tracksPeaks()) {
      trackPeak(out);
    }
    if (form.keepsBest()) {
      Slot quality = quality();
      out.when(
          compare(quality, "<", least),
          better -> {
            better.set(least, quality);
            better.set(bestIteration, places.n());
            // A copy is free in a single run, but ties the counts of interleaved ones together.
            better.add(
                layout == Layout.SINGLE
                    ? new Instruction.Copy(best, iterate)
                    : new Instruction.Fill(best, iterate));
          });
    }
  }

  private void trackPeak(Block out) {
    // The relative rule's step grows with a diverging iterate, and would square the growth.
    out.set(level, form.isRelative() ? applied(Operation.MIN, scaledResidual, size) : value);
    Slot isHigher = out.stored(compare(level, ">", peak));
    out.set(peakIteration, where(isHigher, places.n(), peakIteration));
    out.set(peak, where(isHigher, level, peak));
  }

  /** The variable by which an iterate is better than another. */
  Slot quality() {
    return form.isRelative() && form.rule() != Stop.Rule.DISTANCE ? scaledResidual : value;
  }

  private Expression progress(Block out) {
    Slot gap = places.measuredGap();
    return switch (form.rule()) {
      case RESIDUAL -> plainResidual(out);
      case DISTANCE -> distance(out);
      case CHANGE -> change(out);
      case GAP -> gap == null ? NONE : where(places.n(), gap, NONE);
      case METRIC, NONE -> NONE;
    };
  }

  /** See {@link RelativeResidual}. */
  private void relativeResidual(Block out) {
    out.add(new Instruction.Evaluate(iterate));
    out.add(new Instruction.Norm(size, x, 1));
    Slot away = out.norm(x.minus(out.input(REFERENCE, x.type())));
    Slot growth = out.norm(image.minus(out.input(REFERENCE_IMAGE, x.type())));
    Slot force = out.norm(image);
    // A run that drifts off can make F as large as it likes, but not its value at the reference.
    Expression secant = away.over(applied(Operation.MIN, growth, number(REFERENCE_FORCE, out)));
    Expression longest = longestStep.times(size).over(force);
    Slot step =
        out.stored(
            where(
                compare(secant, ">", ZERO),
                where(compare(secant, "<", longest), secant, longest),
                longest));
    Slot hasStep = out.stored(compare(step, ">", ZERO));
    Slot taken =
        out.stored(
            where(
                hasStep.times(compare(step, "<", constant(Double.POSITIVE_INFINITY))), step, ONE));
    out.set(scaledResidual, where(hasStep, moved(taken, out), NONE));
    Expression near = tolerance.times(number(ZERO_SCALE, out));
    Expression isNear = compare(size, "<=", near).times(compare(scaledResidual, "<=", near));
    out.set(isAtZero, where(size, isNear, number(IS_ZERO_SOLUTION, out)));
    out.set(passes, where(isAtZero, ONE, compare(scaledResidual, "<=", threshold.times(size))));
  }

  private Expression plainResidual(Block out) {
    out.add(new Instruction.Evaluate(iterate));
    return weighted(moved(ONE, out));
  }

  /** How far a proximal {@code step} against F moves the iterate. */
  private Slot moved(Expression step, Block out) {
    Expression moved = x.minus(step.equals(ONE) ? image : step.times(image));
    // Entries that the set couples have one factor, so scaling commutes with the projection.
    Slot trial = out.stored(form.isScaled() ? moved.over(factors()) : moved);
    Slot result = out.temporary(x.type());
    out.add(
        form.hasPenalty()
            ? new Instruction.Call(result, PROX, List.of(trial, step), false)
            : new Instruction.Project(result, trial, List.of(), true));
    return out.norm(x.minus(inUserUnits(result)));
  }

  private Expression distance(Block out) {
    return IntStream.range(0, form.solutions())
        .mapToObj(k -> weighted(out.norm(x.minus(out.input(SOLUTION + k, x.type())))))
        .reduce((nearest, next) -> out.stored(applied(Operation.MIN, nearest, next)))
        .orElse(NONE);
  }

  private Expression change(Block out) {
    return where(places.n(), weighted(out.norm(x.minus(inUserUnits(places.older())))), NONE);
  }

  private void figures(Block out) {
    out.add(new Instruction.Evaluate(iterate));
    if (form.isTraced()) {
      Expression plain =
          form.rule() == Stop.Rule.RESIDUAL && !form.isRelative() ? value : plainResidual(out);
      out.add(new Instruction.Norm(size, x, 1));
      Expression moved = change(out);
      out.set(distance, distance(out));
      out.set(change, moved);
      out.set(residual, plain);
    }
  }

  /** A Euclidean {@code length} in the norm of the problem's space. */
  private Expression weighted(Expression length) {
    return form.weight() == 1 ? length : constant(Math.sqrt(form.weight())).times(length);
  }

  private Slot count(String key) {
    return method.slots().get(method.indexOf(key));
  }

  private static Slot number(String key, Block out) {
    return out.input(key, Type.NUMBER);
  }
}
