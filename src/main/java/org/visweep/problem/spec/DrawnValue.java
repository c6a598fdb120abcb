package org.visweep.problem.spec;

import java.util.function.Supplier;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.Datum;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.FormulaFault;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Term;
import org.visweep.linalg.Lazy;
import org.visweep.problem.RandomStream;

/** A checked formula of a problem's data, which draws from the {@code stream} so named. */
record DrawnValue(Formula formula, Supplier<Procedure> procedure, String stream) {
  DrawnValue(Formula formula, Term term, String stream) {
    this(formula, Lazy.of(() -> Procedure.of(term)), stream);
  }

  /** Works it out among the {@code values} of a {@code seed}. */
  Datum at(long seed, Values values) {
    try {
      EffectContext effects = new EffectContext(null, new RandomStream(seed, stream));
      return Interpreter.of(values, effects).datum(procedure.get());
    } catch (OutOfMemoryError e) {
      throw new FormulaFault(
          formula.syntax().place(),
          "this needs more than the %d MB that Java has; raise VISWEEP_MEMORY (under spark-submit, --driver-memory), or make it smaller"
              .formatted(Runtime.getRuntime().maxMemory() / 1_000_000));
    }
  }
}
