package org.visweep.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.visweep.PublicApi;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.Suggestions;
import org.visweep.method.CheckedMethod;
import org.visweep.method.Method;
import org.visweep.method.MethodCatalogue;
import org.visweep.method.MethodDefinition;
import org.visweep.method.MethodForm;
import org.visweep.problem.Instance;
import org.visweep.problem.SeededInstance;
import org.visweep.problem.spec.ProblemSpec;
import org.visweep.solver.Engine;
import org.visweep.solver.Outcome;
import org.visweep.solver.Recording;
import org.visweep.solver.Stop;

/**
 * A method with its settings, ready to solve instances on the calling thread. A solver never
 * changes; each {@code with} method returns another. A wrong name or formula, or a constant that
 * the instance lacks, is an {@link InputException}.
 *
 * <pre>{@code
 * Solution solution = Solver.of("extragradient").with("lambda", 0.1).solve(instance);
 * }</pre>
 */
@PublicApi
public final class Solver {
  private static final Recording NO_TRACE =
      new Recording(Recording.NONE, Recording.Iterates.FINAL, Recording.Timing.SHARED);

  private final MethodDefinition definition;
  private final Map<String, Formula> formulas;
  private final Stop stop;

  private Solver(MethodDefinition definition, Map<String, Formula> formulas, Stop stop) {
    this.definition = definition;
    this.formulas = formulas;
    this.stop = stop;
  }

  /** A method of the catalogue, with its defaults. */
  public static Solver of(String method) {
    return of(MethodCatalogue.get(Node.Scalar.of("method", method)));
  }

  /** A method written in Java, with its defaults. */
  public static Solver of(Method method) {
    return of(MethodDefinition.of(method, "", "", ""));
  }

  private static Solver of(MethodDefinition definition) {
    return new Solver(definition, definition.params(), Stop.DEFAULT);
  }

  /** This solver with a number for a parameter. */
  public Solver with(String parameter, double value) {
    return with(parameter, Double.toString(value).replace("Infinity", "inf"));
  }

  /** This solver with a formula, such as {@code 0.5 / L}, for a parameter. */
  public Solver with(String parameter, String formula) {
    if (!formulas.containsKey(parameter)) {
      throw new InputException(Suggestions.unknown("parameter", parameter, formulas.keySet()));
    }
    Map<String, Formula> changed = new LinkedHashMap<>(formulas);
    changed.put(parameter, Formula.parse(Node.Scalar.of(parameter, formula)));
    return new Solver(definition, changed, stop);
  }

  /**
   * This solver, stopping at a plain residual of {@code tolerance}, not at a relative one of 1e-6.
   */
  public Solver withTolerance(double tolerance) {
    return new Solver(definition, formulas, stop.withTolerance(tolerance));
  }

  /** This solver with other limits than 100,000 iterations and 600 seconds. */
  public Solver withLimits(long iterations, double seconds) {
    return new Solver(definition, formulas, stop.withLimits(iterations, seconds));
  }

  /** Runs the method on {@code instance}. */
  public Solution solve(Instance instance) {
    ProblemSpec problem = ProblemSpec.of(instance);
    SeededInstance seeded = problem.draw(1);
    CheckedMethod checked =
        CheckedMethod.of(new MethodForm(definition, formulas, Map.of()), problem.scope());
    for (String constant : checked.needs().keySet()) {
      if (!seeded.knows(constant)) {
        throw new InputException(
            "%s needs %s, which the instance lacks; give it, or set the parameters that use it"
                .formatted(definition.name(), constant));
      }
    }
    Outcome outcome = Engine.solve(checked.on(seeded, formulas), stop, NO_TRACE);
    return new Solution(outcome, Objects.requireNonNullElse(outcome.x(), seeded.start()));
  }
}
