package org.visweep.formula.ir;

import java.util.List;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.Term;

/**
 * A program in the intermediate form.
 *
 * @param slots all that the instructions name, in the order of their indices
 * @param setup what runs once, first
 * @param iteration what runs each time after that
 */
public record Procedure(List<Slot> slots, List<Instruction> setup, List<Instruction> iteration) {
  /** The index of the slot in which {@link #of(Term)} leaves its value. */
  public static final int RESULT = 0;

  /** The procedure of a method's statements. Names that they never assign are its inputs. */
  public static Procedure of(List<Statement> setup, List<Statement> iteration) {
    return StatementLowering.lower(setup, iteration);
  }

  /** The procedure that has no setup, and whose iteration works out a number, truth or vector. */
  public static Procedure of(Term value) {
    Term.Name result = new Term.Name("(result)", value.type());
    return of(List.of(), List.of(new Statement.Assign(result, value)));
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

  /** The same procedure, in which passes share a loop where that is faster. */
  public Procedure fused() {
    return new Procedure(slots, Fusion.of(setup), Fusion.of(iteration));
  }

  /** The procedure as text, one instruction a line. */
  @Override
  public String toString() {
    return Printer.print(this);
  }
}
