package org.visweep.formula.interpret;

import org.visweep.formula.ir.Invariant;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.Values;

/**
 * Computes the invariants of a procedure, each once for all runs that have its sources in common.
 */
public final class Invariants {
  private Invariants() {}

  /** The {@code inputs} with the invariants, which are computed when they are first asked for. */
  public static Values bind(Procedure procedure, Values inputs) {
    if (procedure.invariants().isEmpty()) {
      return inputs;
    }
    Values all = inputs.extend();
    for (Invariant invariant : procedure.invariants()) {
      all.putLazily(
          invariant.key(),
          () ->
              inputs.derive(
                  invariant,
                  invariant.sources(),
                  home -> Interpreter.of(bind(procedure, home)).datum(invariant.procedure())));
    }
    return all;
  }

  /** Computes those that every run needs, so that a fault in one shows now. */
  public static void dryRun(Procedure procedure, Values inputs) {
    Values all = bind(procedure, inputs);
    procedure.invariants().stream()
        .filter(Invariant::isAlwaysNeeded)
        .forEach(one -> all.datum(one.key()));
  }
}
