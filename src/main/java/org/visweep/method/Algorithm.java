package org.visweep.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.check.Scope;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Term;
import org.visweep.problem.Draw;

/**
 * A method with its parameters' formulas, type-checked for a problem's space. One serves all
 * configurations that differ in plain numbers alone.
 */
public final class Algorithm {
  /** What a problem may or may not know. */
  public static final List<String> CONSTANTS = List.of("L", "modulus");

  private final Definition definition;
  private final Parameters parameters;
  private final List<Condition> theory;
  private final @Nullable Program program;
  private final Map<String, Procedure> watched = new LinkedHashMap<>();
  private final Map<String, String> needs = new LinkedHashMap<>();

  /**
   * Checks a method.
   *
   * @param formulas one for each of its parameters
   * @param watch formulas to record; those with a name that the method lacks are left out
   */
  public Algorithm(
      Definition definition,
      Map<String, Formula> formulas,
      Scope problem,
      Map<String, Formula> watch) {
    this.definition = definition;
    this.parameters = new Parameters(formulas, problem);
    this.theory =
        definition.theory().stream().map(formula -> new Condition(formula, parameters)).toList();
    Set<String> used = formulas.keySet();
    if (definition.body() instanceof Definition.Statements statements) {
      program = new Program(statements, parameters);
      used = Program.names(statements);
    } else {
      program = null;
    }
    findNeeds(parameters.reach(used), formulas);
    Scope scope = scope();
    watch.forEach(
        (name, formula) -> {
          if (formula.names().stream().allMatch(scope::canInterpret)) {
            watched.put(name, Procedure.of(checkWatch(formula)));
          }
        });
  }

  private void findNeeds(Set<String> used, Map<String, Formula> formulas) {
    for (String constant : CONSTANTS) {
      if (used.contains(constant)) {
        Optional<String> parameter =
            formulas.entrySet().stream()
                .filter(
                    entry ->
                        used.contains(entry.getKey())
                            && entry.getValue().names().contains(constant))
                .map(Map.Entry::getKey)
                .findFirst();
        needs.put(constant, parameter.orElse(""));
      }
    }
  }

  private Scope scope() {
    return program != null
        ? program.scope()
        : Program.given(parameters).with("x_next", parameters.scope().vector());
  }

  /** Checks a formula to watch, as an error if it has a name that the method lacks. */
  public Term checkWatch(Formula formula) {
    Term term = scope().check(formula);
    if (!(term.type().isScalar() || term.type().isVector())
        || !formula.names().stream().allMatch(scope()::canInterpret)) {
      throw formula.error("only numbers and vectors can be watched");
    }
    return term;
  }

  /** The constants that a run reads, each with a parameter that uses it, or "" if none does. */
  public Map<String, String> needs() {
    return needs;
  }

  /** Whether some iterations leave the {@code gap} that they find, which may be the setup's. */
  public boolean skipsGap() {
    return program != null && program.skipsGap();
  }

  /** Whether its iterations measure a {@code gap}. */
  public boolean hasGap() {
    return program != null ? program.hasGap() : java().hasGap();
  }

  /** The formulas to watch that this method has all the names for. */
  public Map<String, Procedure> watched() {
    return watched;
  }

  /** This algorithm, with the plain numbers among {@code formulas}, on one instance. */
  public Trial on(Draw draw, Map<String, Formula> formulas) {
    return new Trial(this, formulas, draw);
  }

  Definition definition() {
    return definition;
  }

  Parameters parameters() {
    return parameters;
  }

  List<Condition> theory() {
    return theory;
  }

  Stepper start(Trial trial, Oracle oracle) {
    return program != null
        ? program.start(trial.at(1), oracle)
        : new JavaStepper(java(), trial, parameters, oracle);
  }

  private Method java() {
    return ((Definition.Java) definition.body()).method();
  }
}
