package org.visweep.method;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.visweep.formula.check.Scope;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/**
 * A method's parameters, checked, in an order in which each needs only those before it. One serves
 * all configurations that differ in plain numbers alone, which are therefore passed in again.
 */
public final class Parameters {
  private record Parameter(Term.Name name, Term value, Procedure procedure, boolean isLiteral) {}

  private final Map<String, Formula> formulas;
  private final List<Parameter> ordered = new ArrayList<>();
  private final Map<String, Set<String>> reached = new HashMap<>();
  private final List<String> numbers;
  private Scope scope;

  /** Checks {@code formulas} among the names that a {@code problem} gives. */
  public Parameters(Map<String, Formula> formulas, Scope problem) {
    this.formulas = formulas;
    this.scope = problem.with("n", Type.NUMBER);
    formulas.keySet().forEach(name -> check(name, new ArrayList<>()));
    this.numbers =
        ordered.stream()
            .filter(parameter -> parameter.name().type().equals(Type.NUMBER))
            .map(parameter -> parameter.name().key())
            .toList();
  }

  private void check(String name, List<String> waiting) {
    Formula formula = formulas.get(name);
    if (formula == null || reached.containsKey(name)) {
      return;
    }
    if (waiting.contains(name)) {
      String cycle = String.join(" needs ", waiting.subList(waiting.indexOf(name), waiting.size()));
      throw formula.error(
          "parameters depend on each other (" + cycle + " needs " + name + "); give one a number");
    }
    waiting.add(name);
    formula.names().forEach(needed -> check(needed, waiting));
    waiting.remove(name);
    reached.put(name, reach(formula.names()));
    // Those still to come are put in, so that a misspelt name finds them as suggestions.
    Scope visible = scope;
    for (String other : formulas.keySet()) {
      visible = reached.containsKey(other) ? visible : visible.with(other, Type.NUMBER);
    }
    if (formula.isMap()) {
      visible.checkMap(formula);
      scope = scope.withMaps(name, List.of(formula), scope);
      return;
    }
    Term value = visible.check(formula);
    Term.Name variable = new Term.Name(name, value.type());
    ordered.add(new Parameter(variable, value, Procedure.of(value), formula.literal().isPresent()));
    scope = scope.with(name, value.type());
  }

  /** The problem's names, {@code n} and the parameters. */
  public Scope scope() {
    return scope;
  }

  /** {@code names}, and all the names that the parameters among them are made from. */
  public Set<String> reach(Collection<String> names) {
    Set<String> all = new LinkedHashSet<>(names);
    names.forEach(name -> all.addAll(reached.getOrDefault(name, Set.of())));
    return all;
  }

  /** The names of the parameters that are numbers. */
  List<String> numbers() {
    return numbers;
  }

  /** Whether the value of {@code name} changes with {@code n}. */
  boolean isSequence(String name) {
    return needs(name, "n") || needs(name, "T");
  }

  /** Whether {@code parameter} is made from {@code name}, directly or through others. */
  boolean needs(String parameter, String name) {
    return reached.getOrDefault(parameter, Set.of()).contains(name);
  }

  /** The statements that bring the sequences among {@code used} up to date with {@code n}. */
  List<Statement> updates(Set<String> used) {
    return ordered.stream()
        .filter(
            parameter ->
                used.contains(parameter.name().key()) && isSequence(parameter.name().key()))
        .<Statement>map(parameter -> new Statement.Assign(parameter.name(), parameter.value()))
        .toList();
  }

  /** The values of a configuration's {@code given} formulas at iteration {@code n}. */
  public Values at(long n, Map<String, Formula> given, Values problem) {
    return at(n, given, problem, Interpreter::of);
  }

  Values at(
      long n, Map<String, Formula> given, Values problem, Function<Values, Interpreter> means) {
    Values values = problem.extend();
    values.put("n", (double) n);
    Interpreter interpreter = means.apply(values);
    for (Parameter parameter : ordered) {
      String name = parameter.name().key();
      if (parameter.isLiteral()) {
        values.put(name, Objects.requireNonNull(given.get(name)).literal().orElseThrow());
      } else if (parameter.name().type().isVector()) {
        values.put(name, interpreter.entries(parameter.procedure()));
      } else {
        values.put(name, interpreter.number(parameter.procedure()));
      }
    }
    return values;
  }
}
