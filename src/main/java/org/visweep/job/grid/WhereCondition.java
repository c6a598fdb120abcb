package org.visweep.job.grid;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.FormulaFault;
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
    this.constants = problem.fixedValues();
    CheckedMethod.CONSTANTS.forEach(constant -> constants.put(constant, Double.NaN));
  }

  @Override
  public boolean test(ConfiguredMethod configuration) {
    Checked check = checked.get(configuration.template());
    if (check == null || check.parameters().knowsNumbers()) {
      check = Parameters.withNumbersIfNeeded(knowsNumbers -> check(configuration, knowsNumbers));
      checked.put(configuration.template(), check);
    }
    try {
      return Interpreter.of(check.parameters().lazily(configuration.inputs(), constants))
              .number(check.condition())
          != 0;
    } catch (FormulaFault fault) {
      throw fault.asInputError();
    } catch (IllegalStateException lacksAValue) {
      throw condition.error(
          "'where' cannot use data that depend on the seed, even through a parameter; list the"
              + " values that you want instead");
    }
  }

  /** Whether it depends on a searched parameter of a {@code configuration}. */
  boolean readsSearched(ConfiguredMethod configuration) {
    Set<String> searched = configuration.template().space().parameters();
    return !searched.isEmpty()
        && !Collections.disjoint(
            searched,
            Objects.requireNonNull(checked.get(configuration.template()))
                .parameters()
                .reach(condition.names()));
  }

  private Checked check(ConfiguredMethod configuration, boolean knowsNumbers) {
    SharedNames.check(configuration.template(), problem);
    Parameters parameters =
        new Parameters(
            configuration.definition(), configuration.inputs(), problem.scope(), knowsNumbers);
    Set<String> sources = parameters.reach(condition.names());
    for (String constant : CheckedMethod.CONSTANTS) {
      if (sources.contains(constant)) {
        throw condition.error(
            "'where' cannot use %s, even through a parameter, as it depends on the instance; list the values that you want instead"
                .formatted(constant));
      }
    }
    return new Checked(parameters, Procedure.of(parameters.scope().check(condition, Type.BOOLEAN)));
  }
}
