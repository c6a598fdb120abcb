package org.visweep.formula.ir;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.linalg.LinearMap;

/**
 * A program in the intermediate form.
 *
 * @param slots all that the instructions name, in the order of their indices
 * @param invariants the inputs that are made from other inputs, each after those that it reads
 * @param setup what runs once, first
 * @param iteration what runs each time after that
 * @param monitor what follows the setup and each iteration. It gets {@code F} without noise, and
 *     neither its evaluations nor its projections are counted
 */
public record Procedure(
    List<Slot> slots,
    List<Invariant> invariants,
    List<Instruction> setup,
    List<Instruction> iteration,
    List<Instruction> monitor) {
  /** The index of the slot in which the procedure of a term leaves its value. */
  public static final int RESULT = 0;

  /**
   * The procedure of a method's statements, as written. Names that they never assign are inputs.
   */
  public static Procedure of(List<Statement> setup, List<Statement> iteration) {
    return StatementLowering.lower(setup, iteration, List.of());
  }

  /** The same, with its invariants hoisted. {@code varies} tells which of its inputs change. */
  public static Procedure hoisted(
      List<Statement> setup, List<Statement> iteration, Predicate<String> varies) {
    Hoisting hoisting =
        new Hoisting(Stream.concat(setup.stream(), iteration.stream()).toList(), varies);
    List<Statement> once = hoisting.block(setup);
    List<Statement> repeated = hoisting.block(iteration);
    return StatementLowering.lower(once, repeated, hoisting.invariants());
  }

  /** The procedure that has no setup, and whose iteration computes a {@code value}. */
  public static Procedure of(Term value) {
    return of(List.of(), giving(value));
  }

  /** The same for a {@code value} that is needed often, with inputs of which some {@code vary}. */
  public static Procedure hoisted(Term value, Predicate<String> vary) {
    return hoisted(List.of(), giving(value), vary);
  }

  private static List<Statement> giving(Term value) {
    return List.of(new Statement.Assign(new Term.Name("(result)", value.type()), value));
  }

  /** The type of the value of the procedure of a term. */
  public Type resultType() {
    return slots.get(RESULT).type();
  }

  /** The index of the variable {@code key}, or -1 if nothing assigns it. */
  public int indexOf(String key) {
    for (Slot slot : slots) {
      if (slot.role() == Slot.Role.VARIABLE && slot.name().equals(key)) {
        return slot.index();
      }
    }
    return -1;
  }

  /** Whether it multiplies by a given matrix that is faster with many vectors at once. */
  public boolean gainsFromBlocks() {
    return instructions().stream()
        .anyMatch(
            one ->
                one instanceof Instruction.Multiply product
                    && product.matrix().role() == Slot.Role.INPUT
                    && LinearMap.gainsFromBlocks(product.matrix().type().stored()));
  }

  /** The same procedure, in which passes share a loop where that is faster. */
  public Procedure fused() {
    return rewritten((block, table) -> Fusion.of(block, false));
  }

  /** The instructions of all three sections, and all inside them. */
  public List<Instruction> instructions() {
    return Instruction.within(Stream.of(setup, iteration, monitor).flatMap(List::stream).toList());
  }

  /** What {@code change} makes of each section, with the slots that it adds to a table. */
  public Procedure rewritten(BiFunction<List<Instruction>, SlotTable, List<Instruction>> change) {
    SlotTable table = SlotTable.after(slots);
    List<Instruction> once = change.apply(setup, table);
    List<Instruction> repeated = change.apply(iteration, table);
    List<Instruction> measured = change.apply(monitor, table);
    return new Procedure(table.all(), invariants, once, repeated, measured);
  }

  /**
   * Roughly the memory of the dense matrices, and of the vectors longer than {@code dim}, that one
   * run makes. A variable counts twice, as it may need a spare; an invariant three times: as it is,
   * packed for products, and factored.
   */
  public long bytesBeyond(int dim) {
    Liveness liveness = new Liveness(this);
    long bytes = 0;
    for (Slot slot : slots) {
      boolean isLarge = slot.type().isMatrix() || slot.type().size() > dim;
      if (isLarge && slot.role() != Slot.Role.INPUT && liveness.home(slot).equals(slot)) {
        bytes +=
            (slot.role() == Slot.Role.VARIABLE ? 2L : 1L) * Double.BYTES * slot.type().stored();
      }
    }
    return bytes
        + invariants.stream()
            .mapToLong(one -> 3L * Double.BYTES * one.procedure().resultType().stored())
            .sum();
  }

  /** The procedure as text, one instruction a line. */
  @Override
  public String toString() {
    return Printer.print(this);
  }
}
