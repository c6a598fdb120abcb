package org.visweep.formula.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.visweep.formula.term.Type;

/**
 * Finds the temporaries that can share memory. None outlives its statement, so each is live from
 * its first use to its last, in the order in which the instructions are written; or to the end of a
 * loop that uses it, if it was made before.
 */
public final class Liveness {
  /** For each instruction, the slots that it needs at the same time. */
  private final List<Set<Slot>> uses = new ArrayList<>();

  private final Slot[] homes;

  /** Analyses a {@code procedure}, which is fused already if it is to be. */
  public Liveness(Procedure procedure) {
    homes = procedure.slots().toArray(Slot[]::new);
    addUses(procedure.setup());
    addUses(procedure.iteration());
    addUses(procedure.monitor());
    uses.forEach(used -> used.removeIf(slot -> slot.role() != Slot.Role.TEMPORARY));
    share();
  }

  /** The slot in whose memory {@code slot} lives: itself, or an earlier temporary of its type. */
  public Slot home(Slot slot) {
    return homes[slot.index()];
  }

  private void addUses(List<Instruction> block) {
    for (Instruction instruction : block) {
      int start = uses.size();
      if (instruction instanceof Instruction.While loop) {
        addUses(loop.test());
      }
      Set<Slot> used = instruction.reads();
      uses.add(used);
      instruction.writes().forEach(write -> used.add(write.target()));
      if (instruction instanceof Instruction.If choice) {
        addUses(choice.then());
        addUses(choice.otherwise());
      } else if (instruction instanceof Instruction.While loop) {
        addUses(loop.body());
        keepThroughLoop(start);
      }
    }
  }

  /** Adds a use of each slot that is used both before {@code start} and since. */
  private void keepThroughLoop(int start) {
    Set<Slot> inside = new LinkedHashSet<>();
    uses.subList(start, uses.size()).forEach(inside::addAll);
    Set<Slot> before = new HashSet<>();
    uses.subList(0, start).forEach(before::addAll);
    inside.retainAll(before);
    uses.add(inside);
  }

  private void share() {
    Map<Slot, Integer> lastUse = new HashMap<>();
    for (int at = 0; at < uses.size(); at++) {
      for (Slot slot : uses.get(at)) {
        lastUse.put(slot, at);
      }
    }
    Set<Slot> placed = new HashSet<>();
    Map<Type, Deque<Slot>> free = new HashMap<>();
    for (int at = 0; at < uses.size(); at++) {
      for (Slot slot : uses.get(at)) {
        Deque<Slot> fitting = free.get(slot.type());
        if (placed.add(slot) && fitting != null && !fitting.isEmpty()) {
          homes[slot.index()] = fitting.pop();
        }
      }
      for (Slot slot : uses.get(at)) {
        if (lastUse.remove(slot, at)) {
          free.computeIfAbsent(slot.type(), unused -> new ArrayDeque<>()).push(home(slot));
        }
      }
    }
  }
}
