package org.visweep.formula.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds passes that can share a loop. A sum waits for each addition before the next, so other work
 * in its loop costs almost nothing. Each entry meets the same operations in the same order as
 * before, so no bit changes.
 */
public final class Fusion {
  /** About as many operands and operations as the JIT compiler likes in one loop. */
  private static final int MAX_SIZE = 48;

  
  private final boolean joinsFills;
  private final List<Instruction> done = new ArrayList<>();

  // The group that later instructions may still join.
  private final List<Instruction.Write> parts = new ArrayList<>();
  private final Set<Slot> written = new HashSet<>();
  private final Set<Slot> readAfterLoop = new HashSet<>();
  private int passes;
  private int length;
  private int size;
  private boolean folds;

  private Fusion(boolean joinsFills) {
    this.joinsFills = joinsFills;
  }

  /**
   * The {@code block}, with each group of passes as one {@link Instruction.Fused}.
   *
   * @param joinsFills whether passes that only fill are joined too. In scalar code they should not
   *     be, as the JIT compiler vectorises only short loops
   */
  public static List<Instruction> of(List<Instruction> block, boolean joinsFills) {
    return new Fusion(joinsFills).fuse(block);
  }

  private List<Instruction> fuse(List<Instruction> block) {
    block.forEach(this::add);
    close();
    return done;
  }

  private void add(Instruction instruction) {
    if (instruction instanceof Instruction.Pass pass && !pass.target().type().isSparse()) {
      if (!admits(pass)) {
        close();
      }
      join(pass);
    } else if (instruction instanceof Instruction.Assign assign && hasRoom()) {
      join(assign);
    } else {
      close();
      done.add(instruction.withBlocks(block -> of(block, joinsFills)));
    }
  }

  private boolean hasRoom() {
    return !parts.isEmpty() && size <= MAX_SIZE;
  }

  private boolean admits(Instruction.Pass pass) {
    boolean fills = pass instanceof Instruction.Fill;
    Set<Slot> readBeforeLoop = new HashSet<>();
    addNumberReads(pass.entries(), readBeforeLoop);
    return hasRoom() && size + pass.size() <= 2 * MAX_SIZE && (folds || !fills || joinsFills)
        && pass.entries().type().stored() == length
        && !pass.entries().mayFail()
        && Collections.disjoint(readBeforeLoop, written)
        && !(fills && readAfterLoop.contains(pass.target()));
  }

  private static void addNumberReads(Expression expression, Set<Slot> slots) {
    if (expression.type().isScalar()) {
      expression.addReads(slots);
    } else {
      expression.operands().forEach(operand -> addNumberReads(operand, slots));
    }
  }

  private void join(Instruction.Write part) {
    parts.add(part);
    written.add(part.target());
    size += part.size();
    if (part instanceof Instruction.Assign || part instanceof Instruction.Norm) {
      readAfterLoop.addAll(part.reads());
    }
    if (part instanceof Instruction.Pass pass) {
      passes++;
      length = pass.entries().type().stored();
      folds |= !(pass instanceof Instruction.Fill);
    }
  }

  private void close() {
    if (passes > 1) {
      done.add(new Instruction.Fused(List.copyOf(parts)));
    } else {
      done.addAll(parts);
    }
    parts.clear();
    written.clear();
    readAfterLoop.clear();
    passes = 0;
    size = 0;
    folds = false;
  }
}
