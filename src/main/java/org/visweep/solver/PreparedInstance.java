package org.visweep.solver;

import org.visweep.formula.emit.Machine;
import org.visweep.formula.emit.Program;
import org.visweep.formula.pass.ClosedForms;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.ProblemAccess;
import org.visweep.formula.runtime.Values;
import org.visweep.method.MethodOnInstance;
import org.visweep.problem.Operator;
import org.visweep.problem.SeededInstance;

/**
 * An instance as the runs of one thread share it.
 *
 * @param operator the thread's own
 * @param inputs those that the closed {@code forms} and the {@link IterationMonitor} add to a
 *     method's
 */
record PreparedInstance(
    SeededInstance seeded, Operator operator, ClosedForms forms, Values inputs) {
  static PreparedInstance of(SeededInstance seeded, Operator operator) {
    Values inputs = new Values();
    IterationMonitor.describe(seeded, inputs);
    ClosedForms forms =
        ClosedForms.of(seeded.instance().set(), seeded.penalty(), seeded.space().dim(), inputs);
    return new PreparedInstance(seeded, operator, forms, inputs);
  }

  /** The problem for one run of a method. */
  ProblemAccess access() {
    return seeded.access(operator::apply);
  }

  /** The same without noise, for measuring. */
  ProblemAccess exactAccess() {
    return seeded.exactAccess(operator::apply);
  }

  /** An oracle for measuring, with a warm start of its own. No method is charged for it. */
  Oracle newOracle() {
    return new Oracle(exactAccess());
  }

  /** Puts a run of a {@code method} into a {@code lane} of a {@code program}'s machine. */
  void load(MethodOnInstance method, Oracle oracle, Program program, Machine machine, int lane) {
    machine.load(
        lane,
        new Machine.Context(
            program.inputs(method.values().and(inputs)),
            method.effects(oracle),
            () -> new EffectContext(newOracle(), null)));
    machine.counts(lane).clear();
  }
}
