package org.visweep.formula.emit;

import java.util.Set;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.pass.ClosedForms;
import org.visweep.formula.pass.Passes;

/** Compiles procedures. */
public final class CodeGenerator {
  private CodeGenerator() {}

  /** The program of a {@code procedure}, for a caller who reads only the {@code observed} slots. */
  public static Program compile(
      Procedure procedure, Set<Slot> observed, ClosedForms forms, Layout layout) {
    Procedure ready = Passes.apply(procedure, observed, forms, layout == Layout.INTERLEAVED);
    return new MachineWriter(ready, layout).program();
  }

  /** The program of the procedure of a term. */
  public static Program compile(Procedure formula, Layout layout) {
    return compile(
        formula, Set.of(formula.slots().get(Procedure.RESULT)), ClosedForms.NONE, layout);
  }
}
