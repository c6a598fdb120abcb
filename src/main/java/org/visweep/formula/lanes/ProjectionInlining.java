package org.visweep.formula.lanes;

import static org.visweep.formula.ir.Expression.applied;
import static org.visweep.formula.ir.Expression.compare;
import static org.visweep.formula.term.Operation.ABSOLUTE;
import static org.visweep.formula.term.Operation.ADD;
import static org.visweep.formula.term.Operation.DIVIDE;
import static org.visweep.formula.term.Operation.MULTIPLY;
import static org.visweep.formula.term.Operation.NEGATE;
import static org.visweep.formula.term.Operation.SQUARE;
import static org.visweep.formula.term.Operation.SUBTRACT;
import static org.visweep.formula.term.Operation.WHERE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Instruction.Assign;
import org.visweep.formula.ir.Instruction.Fill;
import org.visweep.formula.ir.Instruction.Reduce;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.ir.View;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Type;
import org.visweep.set.Cut;

/**
 * Writes the projections that have a closed form as arithmetic, which then shares loops with the
 * rest. Each has the operations of its class in {@code set}, in their order, and so its bits.
 */
final class ProjectionInlining {
  private static final Expression ZERO = new Expression.Constant(0);
  private static final Expression ONE = new Expression.Constant(1);
  private static final Operation CUT_SCALE =
      new Operation("scale", Operation.Kind.PLAIN, "Cut.scale(%s)", (a, b, c) -> Cut.scale(a));

  private final SlotTable slots;
  private final SetForm form;
  private final Map<String, Slot> data = new HashMap<>();

  ProjectionInlining(SlotTable slots, SetForm form) {
    this.slots = slots;
    this.form = form;
  }

  /**
   * The {@code block}, in which each projection onto C that is written out adds 1 to a {@code
   * count}.
   */
  List<Instruction> inline(List<Instruction> block, @Nullable Slot count) {
    List<Instruction> done = new ArrayList<>();
    for (Instruction instruction : block) {
      if (!(instruction instanceof Instruction.Project project)) {
        done.add(instruction.withBlocks(inner -> inline(inner, count)));
      } else if (project.halfspaces().isEmpty() && form != SetForm.OTHER) {
        done.add(new Fill(project.target(), ontoSet(project.point(), done)));
        if (count != null) {
          done.add(new Assign(count, applied(ADD, count, ONE)));
        }
      } else if (!done.isEmpty()
          && done.get(done.size() - 1) instanceof Instruction.Halfspace cut
          && cut.target().role() == Slot.Role.TEMPORARY
          && project.halfspaces().equals(List.of(cut.target()))
          && !project.isWithinSet()) {
        done.remove(done.size() - 1);
        done.add(new Fill(project.target(), ontoHalfspace(project.point(), cut, done)));
      } else {
        done.add(project);
      }
    }
    return done;
  }

  private Expression ontoSet(View v, List<Instruction> block) {
    return switch (form) {
      case ORTHANT -> finiteOrNaN(applied(WHERE, compare(v, ">", ZERO), v, ZERO), v);
      case CUBE -> ontoBox(v, Type.NUMBER);
      case BOX -> ontoBox(v, v.type());
      case BALL -> ontoBall(v, block);
      case WHOLE_SPACE, OTHER -> v;
    };
  }

  private Expression ontoBox(View v, Type bounds) {
    Slot lower = datum(SetForm.LOWER, bounds);
    Slot upper = datum(SetForm.UPPER, bounds);
    Expression capped = applied(WHERE, compare(v, ">", upper), upper, v);
    return finiteOrNaN(applied(WHERE, compare(v, "<", lower), lower, capped), v);
  }

  private static Expression finiteOrNaN(Expression clamped, View v) {
    return applied(ADD, clamped, applied(MULTIPLY, ZERO, v));
  }

  private Expression ontoBall(View v, List<Instruction> block) {
    Slot center = datum(SetForm.CENTER, v.type());
    Slot radius = datum(SetForm.RADIUS, Type.NUMBER);
    Expression offset = applied(SUBTRACT, v, center);
    Slot distance = slots.number();
    block.add(new Instruction.Norm(distance, offset, 1));
    Expression pulled =
        applied(ADD, center, applied(MULTIPLY, applied(DIVIDE, radius, distance), offset));
    return applied(WHERE, compare(distance, "<=", radius), v, pulled);
  }

  private Expression ontoHalfspace(View v, Instruction.Halfspace cut, List<Instruction> block) {
    Slot normal = slots.temporary(v.type());
    Slot slack = slots.number();
    Slot squares = slots.number();
    Slot size = slots.number();
    Slot sum = slots.number();
    List<Instruction> measuring =
        List.of(
            Reduce.sum(squares, applied(SQUARE, normal)),
            Reduce.sum(sum, applied(MULTIPLY, normal, applied(SUBTRACT, v, cut.point()))));
    block.add(new Assign(slack, cut.slack()));
    block.add(new Fill(normal, cut.normal()));
    block.add(Reduce.sum(size, applied(ABSOLUTE, normal)));
    block.addAll(measuring);

    // A normal of zeros, which is common, would be rescaled to no effect.
    Expression isTiny =
        applied(
            MULTIPLY, compare(squares, "<", constant(Cut.LEAST_SQUARES)), compare(size, ">", ZERO));
    Expression isHuge = compare(squares, ">", constant(Cut.MOST_SQUARES));
    List<Instruction> rescaling = rescaling(normal, slack);
    rescaling.addAll(measuring);
    block.add(new Instruction.If(applied(ADD, isTiny, isHuge), rescaling, List.of()));

    Expression isWhole =
        applied(
            ADD,
            compare(squares, "==", ZERO),
            compare(slack, "==", constant(Double.POSITIVE_INFINITY)));
    Slot excess = slots.number();
    block.add(new Assign(excess, applied(WHERE, isWhole, ZERO, applied(SUBTRACT, sum, slack))));
    Expression moved =
        applied(
            ADD, v, applied(MULTIPLY, applied(DIVIDE, applied(NEGATE, excess), squares), normal));
    return applied(WHERE, compare(excess, "<=", ZERO), v, moved);
  }

  private List<Instruction> rescaling(Slot normal, Slot slack) {
    Slot scale = slots.number();
    return new ArrayList<>(
        List.of(
            new Instruction.Norm(scale, normal, 1),
            new Assign(scale, applied(CUT_SCALE, scale)),
            new Assign(slack, applied(MULTIPLY, slack, scale)),
            new Fill(normal, applied(MULTIPLY, normal, scale))));
  }

  private static Expression constant(double value) {
    return new Expression.Constant(value);
  }

  private Slot datum(String key, Type type) {
    return data.computeIfAbsent(key, unused -> slots.add(key, type, Slot.Role.INPUT));
  }
}
