package org.visweep.formula.emit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Invariant;
import org.visweep.formula.ir.Liveness;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;

/**
 * Where the slots of a procedure are stored in a machine, and which lanes a write to each must
 * preserve.
 */
public final class SlotAllocation {
  final List<Slot> slots;

  /** The inputs that are fetched with each new run. */
  final List<Slot> loaded = new ArrayList<>();

  /** The variables that are numbers. */
  final List<Slot> numbers = new ArrayList<>();

  /** The indices at which temporary arrays live. */
  final int[] temporaries;

  /** For each slot, the entries of its array. */
  final int[] lengths;

  /** For each slot, the first that has as many entries, and so the same pool of buffers. */
  final int[] pools;

  private final Liveness liveness;
  private final Set<Slot> unstored;
  private final Set<Slot> evaluated = new HashSet<>();
  private final boolean[] isLazy;
  private final boolean[] keepsOthers;

  /** Analyses a {@code procedure} that has had all its passes. */
  public SlotAllocation(Procedure procedure, Layout layout) {
    slots = procedure.slots();
    liveness = new Liveness(procedure);
    unstored = findUnstored(procedure);
    lengths = slots.stream().mapToInt(slot -> slot.type().stored()).toArray();

    Map<Integer, Integer> firsts = new HashMap<>();
    pools = new int[lengths.length];
    Arrays.setAll(pools, index -> firsts.computeIfAbsent(lengths[index], unused -> index));
    isLazy = new boolean[lengths.length];
    keepsOthers = new boolean[lengths.length];

    Set<String> invariants =
        procedure.invariants().stream().map(Invariant::key).collect(Collectors.toSet());
    Set<Slot> held = new HashSet<>();
    procedure.instructions().forEach(instruction -> held.addAll(Program.heldBy(instruction)));
    for (Slot slot : slots) {
      if (slot.role() == Slot.Role.INPUT) {
        isLazy[slot.index()] =
            layout == Layout.SINGLE && (slot.type().isMatrix() || invariants.contains(slot.name()));
        if (held.contains(slot) && !isLazy(slot)) {
          loaded.add(slot);
        }
      } else if (slot.role() == Slot.Role.VARIABLE && slot.type().isScalar()) {
        numbers.add(slot);
      }
      keepsOthers[slot.index()] = slot.role() != Slot.Role.TEMPORARY;
    }
    held.removeAll(unstored);
    temporaries =
        held.stream()
            .filter(slot -> slot.role() == Slot.Role.TEMPORARY && slot.type().isArray())
            .mapToInt(this::home)
            .distinct()
            .toArray();
    procedure.instructions().stream()
        .filter(Instruction.Evaluate.class::isInstance)
        .forEach(call -> evaluated.addAll(call.reads()));
    Set<Slot> written = new HashSet<>();
    List.of(procedure.setup(), procedure.iteration(), procedure.monitor())
        .forEach(section -> findWrites(section, written));
  }

  private void findWrites(List<Instruction> block, Set<Slot> written) {
    Set<Slot> own = new HashSet<>();
    for (Instruction instruction : block) {
      instruction.writes().forEach(write -> own.add(write.target()));
      instruction.blocks().forEach(inner -> findWrites(inner, written));
    }
    own.forEach(slot -> keepsOthers[slot.index()] |= !written.add(slot));
  }

  /** The index of the slot in whose memory {@code slot} lives. */
  public int home(Slot slot) {
    return liveness.home(slot).index();
  }

  /** The temporaries that never leave the registers of one fused instruction. */
  public Set<Slot> unstored() {
    return unstored;
  }

  /** Whether it is an array that has no copy and no image, and so can just be written. */
  public boolean isPlain(Slot slot) {
    return slot.role() == Slot.Role.TEMPORARY && !evaluated.contains(slot);
  }

  /** Whether it is an input that may be costly or may fail, and is fetched where it is needed. */
  public boolean isLazy(Slot slot) {
    return isLazy[slot.index()];
  }

  /**
   * Whether a write to it must preserve the lanes outside the mask. A temporary that only one block
   * writes has no value there that is needed again.
   */
  public boolean keepsOthers(Slot slot) {
    return keepsOthers[slot.index()];
  }

  private static Set<Slot> findUnstored(Procedure procedure) {
    Set<Slot> inside = new HashSet<>();
    Set<Slot> outside = new HashSet<>();
    for (Instruction instruction : procedure.instructions()) {
      if (!(instruction instanceof Instruction.Fused fused)) {
        outside.addAll(Program.heldBy(instruction));
        continue;
      }
      // Within a fused loop, an entry is available in the trip that computes it, and a number is
      // available after the loop.
      Set<Slot> known = new HashSet<>();
      for (Instruction.Write part : fused.parts()) {
        boolean isInLoop = part.trips() > 0;
        part.reads().stream()
            .filter(slot -> !known.contains(slot) || slot.type().isArray() != isInLoop)
            .forEach(outside::add);
        (part instanceof Instruction.Move move && move.writesPart() ? outside : known)
            .add(part.target());
      }
      inside.addAll(known);
    }
    inside.removeIf(slot -> outside.contains(slot) || slot.role() != Slot.Role.TEMPORARY);
    return inside;
  }
}
