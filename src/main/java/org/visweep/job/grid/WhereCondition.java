package org.visweep.job.grid;

import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Type;
import org.visweep.method.CheckedMethod;
import org.visweep.method.Parameters;
import org.visweep.problem.spec.ProblemSpec;

/** The condition under {@code where}, which keeps or drops configurations on one problem. */
final class WhereCondition implements Predicate<ConfiguredMethod> {
  private record Checked(Parameters parameters, Procedure condition) {}

  private final Formula condition;
  private final ProblemSpec problem;
  private final IdentityHashMap<MethodTemplate, Checked> checked = new IdentityHashMap<>();
  private final Values constants;

  WhereCondition(Formula condition, ProblemSpec problem) {
    this.condition = condition;
    this.problem = problem;
    this.constants = problem.matrices();
    CheckedMethod.CONSTANTS.forEach(constant -> constants.put(constant, Double.NaN));
  }

  @Override
  public boolean test(ConfiguredMethod configuration) {
    Checked check =
        checked.computeIfAbsent(configuration.template(), template -> check(configuration));
    try {
      return Interpreter.of(check.parameters().at(1, configuration.formulas(), constants))
              .number(check.condition())
          != 0;
    } catch (ArithmeticException | IllegalStateException e) {
      throw condition.error("'where' cannot be worked out: " + e.getMessage());
    }
  }

  private Checked check(ConfiguredMethod configuration) {
    Parameters parameters = new Parameters(configuration.formulas(), problem.scope());
    Set<String> sources = parameters.reach(condition.names());
    for (String constant : CheckedMethod.CONSTANTS) {
      if (sources.contains(constant)) {
        throw condition.error(
            "'where' cannot use %s, even through a parameter, as it depends on the instance; list the values that you want instead"
                .formatted(constant));
      }
    }
    return new Checked(parameters, Procedure.of(parameters.scope().check(condition, Type.TRUTH)));
  }
}
