package org.visweep.formula.emit;

import org.visweep.formula.ir.Instruction;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.ir.View;
import org.visweep.formula.term.ScalarFunction;

/**
 * What a pass is given. Its code names no slot and no length, so the same arithmetic in another
 * method or dimension has the same class.
 */
sealed interface Parameter {
  /** Its type in bytecode. */
  default String descriptor() {
    return this instanceof Read || this instanceof Written
        ? "[D"
        : this instanceof JavaCode ? "L" + Bytecode.name(ScalarFunction.class) + ";" : "I";
  }

  /** The entries of an array, as they are before the pass. */
  record Read(View view) implements Parameter {}

  /** The entries of an array, to be written. It {@code isPartial} if the others must stay. */
  record Written(Slot slot, boolean isPartial) implements Parameter {}

  /** Where a number stands among those of the machine. */
  record Place(Slot slot) implements Parameter {}

  /** The length of an array. */
  record Length(int entries) implements Parameter {}

  /** The entries that a {@code move} passes over, at the start of its source or of its target. */
  record Skipped(Instruction.Move move, boolean isOfSource) implements Parameter {}

  /** The code of an operation that is not written out. */
  record JavaCode(ScalarFunction rule) implements Parameter {}
}
