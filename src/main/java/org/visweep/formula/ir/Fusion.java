package org.visweep.formula.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds passes that can share a loop. A sum waits for each addition before the next, so other work
 * in its loop costs almost nothing. Each entry meets the same operations in the same order as
 * before, so no bit changes.
 */
public final class Fusion {
  /** Up to this length the JIT compiler unrolls a scalar loop fully, if it is told the length. */
  public static final int UNROLLED_LENGTH = 16;

  /**
   * About the largest number of operands and operations in a loop that the JIT compiler handles
   * well.
   */
  private static final int MAX_SIZE = 48;

  private final boolean isVectorised;
  private final List<Instruction> done = new ArrayList<>();

  // The group that later instructions may still join.
  private final List<Instruction.Write> parts = new ArrayList<>();
  private final Set<Slot> read = new HashSet<>();
  private final Set<Slot> written = new HashSet<>();

  /** What is read after the loop, or at another index than the loop's current one. */
  private final Set<Slot> frozen = new HashSet<>();

  /** What is written at another index than the loop's current one. */
  private final Set<Slot> shifted = new HashSet<>();

  private int passes;
  private int length;
  private int size;
  private boolean folds;

  private Fusion(boolean isVectorised) {
    this.isVectorised = isVectorised;
  }

  /**
   * The {@code block}, with each group of passes as one {@link Instruction.Fused}.
   *
   * @param isVectorised whether its loops are on the Vector API. If not, long moves and long passes
   *     that only fill stay apart, as the JIT compiler vectorises only simple loops
   */
  public static List<Instruction> of(List<Instruction> block, boolean isVectorised) {
    Fusion fusion = new Fusion(isVectorised);
    block.forEach(fusion::add);
    fusion.close();
    return fusion.done;
  }

  private void add(Instruction instruction) {
    if (instruction instanceof Instruction.Write write
        && write.trips() > 0
        && (joinsAny(write) || write instanceof Instruction.Pass)) {
      if (!admits(write)) {
        close();
      }
      join(write);
    } else if (instruction instanceof Instruction.Assign assign && hasRoom()) {
      join(assign);
    } else {
      close();
      done.add(instruction.withBlocks(block -> of(block, isVectorised)));
    }
  }

  private boolean joinsAny(Instruction.Write pass) {
    return isVectorised || pass.trips() <= UNROLLED_LENGTH;
  }

  private boolean hasRoom() {
    return !parts.isEmpty() && size <= MAX_SIZE;
  }

  private boolean admits(Instruction.Write pass) {
    Slot target = pass.target();
    boolean fills = target.type().isArray();
    Set<Slot> readOutOfTurn = new HashSet<>();
    if (pass instanceof Instruction.Move move && move.readsPart()) {
      readOutOfTurn.addAll(move.reads());
    }
    pass.operands().forEach(operand -> addNumberReads(operand, readOutOfTurn));
    boolean writesOutOfTurn = pass instanceof Instruction.Move move && move.writesPart();
    return hasRoom()
        && size + pass.size() <= 2 * MAX_SIZE
        && (folds || !fills || joinsAny(pass))
        && pass.trips() == length
        && pass.operands().stream().noneMatch(Expression::mayFail)
        && Collections.disjoint(readOutOfTurn, written)
        && Collections.disjoint(pass.reads(), shifted)
        && !(fills && (frozen.contains(target) || shifted.contains(target)))
        && !(writesOutOfTurn && (read.contains(target) || written.contains(target)));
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
    read.addAll(part.reads());
    written.add(part.target());
    size += part.size();
    if (part instanceof Instruction.Assign
        || part instanceof Instruction.Norm
        || (part instanceof Instruction.Move move && move.readsPart())) {
      frozen.addAll(part.reads());
    }
    if (part instanceof Instruction.Move move && move.writesPart()) {
      shifted.add(move.target());
    }
    if (part.trips() > 0) {
      passes++;
      length = part.trips();
      folds |= part.target().type().isScalar();
    }
  }

  private void close() {
    if (passes > 1) {
      done.add(new Instruction.Fused(List.copyOf(parts)));
    } else {
      done.addAll(parts);
    }
    parts.clear();
    List.of(read, written, frozen, shifted).forEach(Set::clear);
    passes = 0;
    size = 0;
    folds = false;
  }
}
