package org.visweep.formula.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.visweep.formula.ir.Expression;
import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.SlotTable;
import org.visweep.formula.ir.View;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Type;

/** A block of instructions that is being written. Each result gets a new temporary. */
public final class Block {
  private final SlotTable slots;
  private final List<Instruction> instructions = new ArrayList<>();

  /** An empty block, which adds its temporaries to these {@code slots}. */
  public Block(SlotTable slots) {
    this.slots = slots;
  }

  public List<Instruction> instructions() {
    return instructions;
  }

  public void add(Instruction instruction) {
    instructions.add(instruction);
  }

  /** The input under {@code key}. */
  public Slot input(String key, Type type) {
    return slots.input(key, type);
  }

  public Slot temporary(Type type) {
    return slots.temporary(type);
  }

  /** Gives a number, or each entry of an array, a {@code value}. */
  public void set(Slot target, Expression value) {
    Expression fitted =
        target.type().isArray() && value.type().isScalar()
            ? new Expression.Apply(Operation.SAME, List.of(value), target.type())
            : value;
    add(
        target.type().isArray()
            ? new Instruction.Fill(target, fitted)
            : new Instruction.Assign(target, fitted));
  }

  /** A {@code value} in memory. */
  public Slot stored(Expression value) {
    Slot slot = temporary(value.type());
    set(slot, value);
    return slot;
  }

  /** The {@code entries}, folded into a number that starts as {@code first}. */
  public Slot fold(Operation operation, double first, Expression entries) {
    Slot result = slots.number();
    add(new Instruction.Reduce(result, operation, first, entries));
    return result;
  }

  public Slot sum(Expression entries) {
    return fold(Operation.ADD, 0, entries);
  }

  /** The plain Euclidean norm. */
  public Slot norm(Expression entries) {
    Slot result = slots.number();
    add(new Instruction.Norm(result, entries, 1));
    return result;
  }

  /** This many entries of a vector, after the first {@code skipped}. */
  Slot part(View vector, int skipped, int count) {
    Slot part = temporary(Type.vector(count));
    add(new Instruction.Move(part, 0, vector, skipped, count, false));
    return part;
  }

  /** Writes a {@code piece} after the {@code skipped} entries, which the pieces before it have. */
  void append(Slot target, int skipped, View piece) {
    add(new Instruction.Move(target, skipped, piece, 0, piece.type().stored(), skipped > 0));
  }

  /** The instructions that {@code writing} puts into a block of their own. */
  List<Instruction> inner(Consumer<Block> writing) {
    Block inner = new Block(slots);
    writing.accept(inner);
    return inner.instructions;
  }

  /** Adds instructions that run only where a {@code condition} holds. */
  public void when(Expression condition, Consumer<Block> writing) {
    add(new Instruction.If(condition, inner(writing), List.of()));
  }
}
