package org.visweep.problem.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visweep.column.RunColumn;
import org.visweep.column.TraceColumn;
import org.visweep.formula.PointFormula;
import org.visweep.formula.check.Scope;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.problem.ProblemExtensions;
import org.visweep.problem.Space;

/** Reads the keys that any problem takes beside its operator and set. */
final class ExtensionKeys {
  /** What tables, figures and the stop rule already mean by a name. A job may hide {@code rate}. */
  private static final Set<String> COLUMNS =
      Stream.of(
              RunColumn.AXES,
              RunColumn.VALUES,
              TraceColumn.VALUES,
              List.of("iteration", "none", "tolerance"))
          .flatMap(List::stream)
          .filter(name -> !name.equals(RunColumn.RATE.toString()))
          .collect(Collectors.toUnmodifiableSet());

  private ExtensionKeys() {}

  /** The additions, whose formulas have the names of {@code scope}. */
  static ProblemExtensions read(
      ProblemKeys keys, Space space, Scope scope, @Nullable PointFormula component) {
    PenaltyRecipe penalty = keys.has("penalty") ? new PenaltyRecipe(keys, space, scope) : null;
    PointFormula noise =
        keys.has("noise") ? noise(keys.formula("noise", keys.node("noise")), scope) : null;
    ProblemKeys section = keys.within("metrics", keys.mapping().section("metrics"));
    Scope monitor =
        scope
            .withUnlessTaken("L", new Term.Name("L", Type.NUMBER))
            .withUnlessTaken("modulus", new Term.Name("modulus", Type.NUMBER))
            .withUnlessTaken("x_start", new Term.Name("x_start", scope.vector()))
            .allowing(Effect.ORACLE);
    Map<String, PointFormula> metrics = new LinkedHashMap<>();
    section
        .mapping()
        .entries()
        .forEach(
            (name, entry) -> {
              if (!Formula.isName(name)
                  || COLUMNS.contains(name)
                  || keys.mapping().section("params").find(name).isPresent()) {
                throw entry
                    .key()
                    .error(
                        "'"
                            + name
                            + "' cannot name a metric, as tables could not tell it apart; choose a"
                            + " name that is free, like my_"
                            + name.replaceAll("\\W", "_"));
              }
              Formula formula =
                  section.formula(name, entry.value().scalar("a formula of x that is a number"));
              metrics.put(name, PointFormula.ofX(formula, monitor, Type.NUMBER));
            });
    return new ProblemExtensions(
        penalty == null ? null : penalty::on,
        noise,
        scope.setting().components(),
        component,
        metrics);
  }

  /** A plain number could be taken for a standard deviation, and one draw for a vector of them. */
  private static PointFormula noise(Formula formula, Scope scope) {
    Scope drawing = scope.allowing(Effect.RANDOM);
    Term term = drawing.with("x", scope.vector()).check(formula);
    boolean isNone = formula.literal().orElse(1) == 0;
    if (!isNone
        && !(term.has(Effect.RANDOM) && (term.type().isArray() || scope.vector().rows() == 1))) {
      throw formula.error(
          "noise is a vector that is drawn anew each time, as in 0.1 * randn(dim); or 0 for none");
    }
    return PointFormula.ofX(formula, drawing, scope.vector());
  }

  /** Whether tables have a column or a key of this {@code name} for every problem. */
  static boolean isColumn(String name) {
    return COLUMNS.contains(name);
  }
}
