package org.visweep.job.grid;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.visweep.formula.syntax.Formula;
import org.visweep.method.MethodCatalogue;
import org.visweep.method.MethodDefinition;
import org.visweep.problem.spec.ProblemSpec;

/**
 * Refuses a name that both a problem and a method define, where the job could mean either. The
 * names inside a suite's problems are exempt.
 */
final class SharedNames {
  private static final String ITERATION = "n";

  private SharedNames() {}

  /** Checks the keys of a {@code grid}, which give values to methods alone. */
  static void check(List<GridAxis> grid, ProblemSpec problem) {
    for (GridAxis axis : Suite.holds(problem) ? List.<GridAxis>of() : grid) {
      for (String key : axis.keys()) {
        if (problem.ownNames().contains(key) || problem.settings().containsKey(key)) {
          throw axis.written()
              .error(
                  "'%s' belongs both to a method and to the problem '%s'; write its values beside the method, or under the problem"
                      .formatted(key, problem.label()));
        }
      }
    }
  }

  /**
   * Checks the formulas that the job gives a method. Those of a method's own file mean its own
   * parameters; but in a user's file {@code n} may well be the problem's size.
   */
  static void check(MethodTemplate method, ProblemSpec problem) {
    MethodDefinition definition = method.definition();
    Set<String> shared = new TreeSet<>(problem.ownNames());
    shared.removeIf(name -> !name.equals(ITERATION) && !definition.params().containsKey(name));
    if (shared.isEmpty() || Suite.holds(problem)) {
      return;
    }
    for (Formula formula : method.givenByJob()) {
      shared.forEach(name -> refuse(name, formula, problem));
    }
    boolean isUsers =
        !definition.body().formulas().isEmpty() && !MethodCatalogue.isBuiltIn(definition);
    if (isUsers && shared.contains(ITERATION)) {
      Stream.of(
              definition.body().formulas(), method.defaultsInUse(), definition.functions().values())
          .flatMap(Collection::stream)
          .forEach(formula -> refuse(ITERATION, formula, problem));
    }
  }

  private static void refuse(String name, Formula formula, ProblemSpec problem) {
    if (formula.names().contains(name)) {
      throw formula.error(
          "'%s' here could be the method's %s or the one that the problem '%s' defines; rename the problem's"
              .formatted(
                  name, name.equals(ITERATION) ? "iteration" : "parameter", problem.label()));
    }
  }
}
