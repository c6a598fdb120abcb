package org.visweep.formula.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.visweep.formula.ir.DeadWrites;
import org.visweep.formula.ir.Fusion;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.ir.View;
import org.visweep.formula.lanes.pass.VectorForms;
import org.visweep.formula.term.Type;

/** A procedure, rewritten for lanes. */
public final class LaneProcedure {
  private static final int MOST_ENTRIES = 2048;

  /** The variable that counts the projections that have been written out. */
  final Slot projections;

  /** What follows each iteration. Its evaluations and projections are not counted. */
  final List<Instruction> measuring;

  final Procedure procedure;

  /** The temporaries that one instruction writes, so that no lane needs them to outlast a write. */
  final Set<Slot> writtenOnce;

  private final List<Instruction> all;

  /**
   * Rewrites a {@code procedure}, whose slots include those of the {@code measuring} that follows
   * each iteration, for a caller who reads only the {@code observed} slots.
   */
  public LaneProcedure(
      Procedure procedure, List<Instruction> measuring, Set<Slot> observed, SetForm set) {
    SlotTable slots = SlotTable.after(procedure.slots());
    projections = slots.add("lanes.projections", Type.NUMBER, Slot.Role.VARIABLE);
    DeadWrites dead = new DeadWrites(joined(procedure, measuring), observed);
    ProjectionInlining inlining = new ProjectionInlining(slots, set);
    UnaryOperator<List<Instruction>> finish =
        block -> Fusion.of(Splitting.split(block, slots), VectorForms::covers);
    List<Instruction> setup =
        finish.apply(inlining.inline(dead.without(procedure.setup()), projections));
    List<Instruction> iteration =
        finish.apply(inlining.inline(dead.without(procedure.iteration()), projections));
    this.measuring = finish.apply(inlining.inline(dead.without(measuring), null));
    this.procedure = new Procedure(slots.all(), procedure.invariants(), setup, iteration);
    all = Instruction.within(joined(this.procedure, this.measuring));
    writtenOnce = writtenOnce(all);
  }

  /**
   * Whether each lane can have its own copy of all the arrays that a {@code procedure} works on.
   */
  public static boolean isSmall(Procedure procedure) {
    for (Instruction instruction : Instruction.within(joined(procedure, List.of()))) {
      Set<Slot> slots = instruction.reads();
      // Products and kernels read a matrix among the inputs where it is.
      if (instruction instanceof Instruction.Multiply || instruction instanceof Instruction.Call) {
        slots.removeIf(slot -> slot.role() == Slot.Role.INPUT && slot.type().isMatrix());
      }
      parts(instruction).forEach(part -> slots.add(part.target()));
      if (slots.stream().anyMatch(slot -> slot.type().size() > MOST_ENTRIES)) {
        return false;
      }
    }
    return true;
  }

  private static List<Instruction> joined(Procedure procedure, List<Instruction> measuring) {
    List<Instruction> joined = new ArrayList<>(procedure.setup());
    joined.addAll(procedure.iteration());
    joined.addAll(measuring);
    return joined;
  }

  /** Whether all of it works on whole registers, but for a norm's rare second pass. */
  public boolean isVectorised() {
    return all.stream()
        .allMatch(
            one ->
                VectorForms.covers(one)
                    || one instanceof Instruction.Copy
                    || !one.blocks().isEmpty()
                    || (one instanceof Instruction.Norm norm && VectorForms.covers(norm.entries()))
                    || (one instanceof Instruction.Multiply product
                        && product.matrix().role() == Slot.Role.INPUT));
  }

  /** How deeply F is applied to its own values: 2 with {@code F(F(x))}. */
  int imageDepth() {
    int deepest = 1;
    for (Instruction instruction : all) {
      if (instruction instanceof Instruction.Evaluate evaluate) {
        deepest = Math.max(deepest, 1 + depth(evaluate.point()));
      }
    }
    return deepest;
  }

  private static int depth(View view) {
    return view instanceof View.Image image ? 1 + depth(image.point()) : 0;
  }

  private static Set<Slot> writtenOnce(List<Instruction> all) {
    Map<Slot, Integer> writes = new HashMap<>();
    all.forEach(one -> parts(one).forEach(part -> writes.merge(part.target(), 1, Integer::sum)));
    writes.keySet().removeIf(slot -> slot.role() != Slot.Role.TEMPORARY);
    writes.values().removeIf(count -> count > 1);
    return writes.keySet();
  }

  /** The temporaries that never leave the registers of one fused loop. */
  Set<Slot> unstored() {
    Set<Slot> inside = new HashSet<>();
    Set<Slot> outside = new HashSet<>();
    for (Instruction instruction : all) {
      Set<Slot> reads = instruction.reads();
      if (instruction instanceof Instruction.Fused fused) {
        for (Instruction.Write part : fused.parts()) {
          inside.add(part.target());
          reads.remove(part.target());
          if (part instanceof Instruction.Assign) {
            part.reads().stream().filter(slot -> slot.type().isArray()).forEach(outside::add);
          }
        }
      }
      outside.addAll(reads);
    }
    inside.removeAll(outside);
    inside.retainAll(writtenOnce);
    return inside;
  }

  private static List<Instruction.Write> parts(Instruction instruction) {
    if (instruction instanceof Instruction.Fused fused) {
      return fused.parts();
    }
    return instruction instanceof Instruction.Write write ? List.of(write) : List.of();
  }
}
