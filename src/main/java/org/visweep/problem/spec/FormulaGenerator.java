package org.visweep.problem.spec;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.PointFormula;
import org.visweep.formula.check.Scope;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.term.Term;
import org.visweep.input.Node;
import org.visweep.problem.GeneratedInstance;
import org.visweep.problem.Instances;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.SeededValue;
import org.visweep.problem.Space;
import org.visweep.set.ConvexSet;

/**
 * A problem whose operator is a formula of {@code x}, or the mean of one of {@code x} and an index.
 */
final class FormulaGenerator implements ProblemGenerator {
  private static final int MAX_COMPONENTS = 100_000_000;

  private final Space space;
  private final int components;
  private final @Nullable PointFormula operator;
  private final @Nullable PointFormula component;
  private final SeededValue<GeneratedInstance> instances;

  FormulaGenerator(ProblemKeys keys) {
    space = SpaceKey.read(keys, NumberKeys.dim(keys, 1, Space.MAX_DIM));
    CheckedDefinitions definitions = keys.names().in(space);
    Scope scope = definitions.scope();
    if (keys.has("components") || keys.has("component")) {
      keys.mapping().require("components", "the number of terms whose mean is F");
      keys.mapping().require("component", "one term of the mean, as (v, i) -> formula");
      components = NumberKeys.count(keys, "components", space, MAX_COMPONENTS);
      scope = scope.withUnlessTaken("components", Term.Constant.of(components));
      component = PointFormula.of(keys.function("component", 2, "(v, i) -> v - c[i]"), scope);
    } else {
      components = 0;
      component = null;
    }
    operator =
        keys.has("operator")
            ? PointFormula.ofX(
                keys.formula("operator", keys.node("operator")), scope, scope.vector())
            : null;
    PointFormula whole = Objects.requireNonNull(operator != null ? operator : component);
    instances =
        SeededValue.of(
            definitions.isRandom(whole.reads()), seed -> generate(whole, definitions.at(seed)));
  }

  /** Whether a problem with these {@code keys} is one of its kind. */
  static boolean serves(Node.Mapping keys) {
    return Stream.of("operator", "component", "components")
        .anyMatch(key -> keys.find(key).isPresent());
  }

  private GeneratedInstance generate(PointFormula whole, Values data) {
    return GeneratedInstance.of(
        Instances.lazy(
            space.dim(),
            () ->
                operator != null
                    ? new FormulaOperator(whole, data)
                    : new MeanOperator(whole, components, data)));
  }

  @Override
  public Space space() {
    return space;
  }

  @Override
  public GeneratedInstance generate(long seed, ConvexSet set) {
    return instances.at(seed);
  }

  @Override
  public Optional<PointFormula> formula() {
    return Optional.ofNullable(operator);
  }

  @Override
  public int components() {
    return components;
  }

  @Override
  public Optional<PointFormula> component() {
    return Optional.ofNullable(component);
  }
}
