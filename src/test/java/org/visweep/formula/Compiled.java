package org.visweep.formula;

import org.visweep.formula.emit.CodeGenerator;
import org.visweep.formula.emit.Layout;
import org.visweep.formula.emit.Machine;
import org.visweep.formula.emit.Program;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.ir.Slot;
import org.visweep.formula.runtime.Datum;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.term.Type;

/** Works the procedure of a term out in a machine. */
final class Compiled {
  private Compiled() {}

  /** The entries of its value, when it is computed for the last of this many {@code times}. */
  static double[] entries(Procedure formula, Values values, int times) {
    Program program = CodeGenerator.compile(formula, Layout.SINGLE);
    Machine machine = program.single(false);
    machine.load(0, Machine.Context.of(program.inputs(values), EffectContext.NONE));
    for (int time = 0; time < times; time++) {
      machine.beginIteration(1);
      machine.resume();
    }
    Slot result = formula.slots().get(Procedure.RESULT);
    Type type = result.type();
    return type.isScalar()
        ? new double[] {machine.number(result, 0)}
        : Datum.of(machine.buffer(result), type.rows(), type.columns()).matrix().entries();
  }
}
