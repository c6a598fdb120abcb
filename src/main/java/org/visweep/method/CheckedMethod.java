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
import org.visweep.problem.SeededInstance;

/**
 * A method with its parameters' formulas, type-checked for a problem's space. One serves all
 * configurations that differ in plain numbers alone.
 */
public final class CheckedMethod {
  /** What a problem may or may not know. */
  public static final List<String> CONSTANTS = List.of("L", "modulus");

  private final MethodDefinition definition;
  private final Parameters parameters;
  private final List<Condition> theory;
  private final @Nullable CompiledMethod compiled;
  private final Map<String, Procedure> watched = new LinkedHashMap<>();
  private final Map<String, String> needs = new LinkedHashMap<>();

  /**
   * Checks a method.
   *
   * @param formulas one for each of its parameters
   * @param watch formulas to record; those with a name that the method lacks are left out
   */
  public CheckedMethod(
      MethodDefinition definition,
      Map<String, Formula> formulas,
      Scope problem,
      Map<String, Formula> watch) {
    this.definition = definition;
    this.parameters = new Parameters(formulas, problem);
    this.theory =
        definition.theory().stream().map(formula -> new Condition(formula, parameters)).toList();
    Set<String> used = formulas.keySet();
    if (definition.body() instanceof MethodDefinition.Statements statements) {
      compiled = new CompiledMethod(statements, parameters);
      used = CompiledMethod.names(statements);
    } else {
      compiled = null;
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
    return compiled != null
        ? compiled.scope()
        : CompiledMethod.given(parameters).with("x_next", parameters.scope().vector());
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
    return compiled != null && compiled.skipsGap();
  }

  /** Whether its iterations measure a {@code gap}. */
  public boolean hasGap() {
    return compiled != null ? compiled.hasGap() : java().hasGap();
  }

  /** The formulas to watch that this method has all the names for. */
  public Map<String, Procedure> watched() {
    return watched;
  }

  /** The method in the intermediate form, unless it is written in Java. */
  public Optional<Procedure> procedure() {
    return Optional.ofNullable(compiled).map(CompiledMethod::procedure);
  }

  /** This method, with the plain numbers among {@code formulas}, on one instance. */
  public MethodOnInstance on(SeededInstance seeded, Map<String, Formula> formulas) {
    return new MethodOnInstance(this, formulas, seeded);
  }

  MethodDefinition definition() {
    return definition;
  }

  Parameters parameters() {
    return parameters;
  }

  List<Condition> theory() {
    return theory;
  }

  Stepper start(MethodOnInstance method, Oracle oracle) {
    return compiled != null
        ? compiled.start(method.at(1), oracle)
        : new JavaStepper(java(), method, parameters, oracle);
  }

  private Method java() {
    return ((MethodDefinition.Java) definition.body()).method();
  }
}
