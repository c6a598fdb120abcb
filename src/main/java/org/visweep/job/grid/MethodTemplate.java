package org.visweep.job.grid;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;
import org.visweep.method.CheckedMethod;
import org.visweep.method.MethodCatalogue;
import org.visweep.method.MethodDefinition;
import org.visweep.method.MethodForm;
import org.visweep.problem.spec.ProblemSpec;

/** What the configurations of an entry share if they differ in plain numbers alone. */
public final class MethodTemplate {
  private final MethodDefinition definition;
  private final Node entry;
  private final Map<String, Formula> sample;
  private final Map<String, Formula> watch;
  private final List<String> sortedNames;
  private final Map<String, CheckedMethod> checked = new ConcurrentHashMap<>();

  MethodTemplate(
      MethodDefinition definition,
      Node entry,
      Map<String, Formula> sample,
      Map<String, Formula> watch) {
    this.definition = definition;
    this.entry = entry;
    this.sample = sample;
    this.watch = watch;
    sortedNames = sample.keySet().stream().sorted().toList();
  }

  /** The names of the parameters, in the order in which ids hash them. */
  List<String> sortedNames() {
    return sortedNames;
  }

  public MethodDefinition definition() {
    return definition;
  }

  public Node entry() {
    return entry;
  }

  /** The method, checked once for all problems with the same names and space. */
  public CheckedMethod on(ProblemSpec problem) {
    return check(problem.scopeKey(), problem, sample);
  }

  /** The same for one of its configurations, which may have sizes of its own. */
  CheckedMethod on(ProblemSpec problem, ConfiguredMethod configuration) {
    CheckedMethod shared = on(problem);
    return shared.dependsOnNumbers()
        ? check(problem.scopeKey() + configuration.fingerprint(), problem, configuration.formulas())
        : shared;
  }

  private CheckedMethod check(String key, ProblemSpec problem, Map<String, Formula> formulas) {
    CheckedMethod known = checked.get(key);
    return known != null ? known : checked.computeIfAbsent(key, unused -> check(problem, formulas));
  }

  private CheckedMethod check(ProblemSpec problem, Map<String, Formula> formulas) {
    // The checker would point into a file that the user has never seen.
    if (problem.additions().components() == 0 && readsComponents()) {
      throw entry.error(
          "%s needs a problem that is a mean of terms, and '%s' is none; give the problem 'components' and 'component', or choose another method"
              .formatted(definition.name(), problem.label()));
    }
    return CheckedMethod.of(new MethodForm(definition, formulas, watch), problem.scope());
  }

  private boolean readsComponents() {
    return definition.body().formulas().stream()
            .anyMatch(block -> block.names().contains("components"))
        && MethodCatalogue.isBuiltIn(definition);
  }

  /** Why a run cannot begin on {@code problem}, which lacks a {@code constant} that it needs. */
  public String lack(String constant, ProblemSpec problem) {
    String parameter = on(problem).needs().getOrDefault(constant, "");
    String user = parameter.isEmpty() ? "" : " for " + parameter + " = " + sample.get(parameter);
    String wayOut = parameter.isEmpty() ? "" : "set " + parameter + " to a number, or ";
    String unknown = constant.equals("L") ? "is not known" : "is not known, or not above 0,";
    return "%s needs %s%s, but %2$s %s for the problem '%s'; %sgive '%2$s' under the problem"
        .formatted(definition.name(), constant, user, unknown, problem.label(), wayOut);
  }
}
