package org.visweep.problem.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.PointFormula;
import org.visweep.formula.PointFunction;
import org.visweep.formula.check.Scope;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Type;
import org.visweep.input.Node;
import org.visweep.penalty.Penalties;
import org.visweep.penalty.Penalty;
import org.visweep.problem.Space;
import org.visweep.set.ConvexSet;

/** Reads the value of {@code penalty}, and makes the proximal map of each instance. */
final class PenaltyRecipe {
  private enum Kind {
    L1,
    L2,
    GROUP,
    TV,
    NUCLEAR
  }

  private final ProblemKeys keys;
  private final Space space;
  private final Formula weightFormula;
  private final Procedure weight;

  /** The penalty for an instance's values and a weight, before it meets the set. */
  private final BiFunction<Values, Double, Penalty> plain;

  PenaltyRecipe(ProblemKeys problem, Space space, Scope scope) {
    Node.Mapping mapping =
        problem.node("penalty").named("a penalty, such as {name: l1, weight: 0.1}");
    this.keys = problem.within("penalty", mapping);
    this.space = space;
    plain = keys.has("prox") ? written(scope) : builtIn();
    weightFormula =
        keys.formula(
            "weight",
            mapping
                .find("weight")
                .orElse(new Node.Scalar("1", mapping.place()))
                .scalar("a number"));
    weight = Procedure.of(scope.check(weightFormula, Type.NUMBER));
  }

  /** The joint proximal map with an instance's {@code set}. */
  Penalty on(Values values, ConvexSet set) {
    double factor =
        NumberKeys.Allowed.NOT_NEGATIVE.require(
            Interpreter.of(values).number(weight), "weight", weightFormula);
    return Penalties.within(plain.apply(values, factor), set)
        .orElseThrow(
            () ->
                keys.mapping()
                    .error(
                        "this penalty has no exact proximal map together with the problem's set;"
                            + " write 'set: space', or see docs/experiments.md for the pairs that"
                            + " have one"));
  }

  private BiFunction<Values, Double, Penalty> written(Scope scope) {
    keys.mapping().allowOnly(List.of("prox", "weight"));
    PointFormula prox = PointFormula.of(keys.function("prox", 2, "(v, s) -> soft(v, s)"), scope);
    return (values, factor) -> new FormulaPenalty(prox, values, factor);
  }

  /**
   * The proximal maps use the plain inner product, so the space's weight is folded into the
   * penalty's weight: that of the metric divides it, and that inside a norm multiplies it.
   */
  private BiFunction<Values, Double, Penalty> builtIn() {
    Kind kind =
        keys.mapping()
            .require("name", "the kind of penalty, such as l1, or its 'prox'")
            .choice("penalty", Kind.class);
    keys.keep("name", new KeyValue.Text(kind.name()));
    List<String> allowed = new ArrayList<>(List.of("name", "weight"));
    allowed.addAll(
        kind == Kind.GROUP ? List.of("size") : kind == Kind.NUCLEAR ? List.of("rows") : List.of());
    keys.mapping().allowOnly(allowed);
    int part = allowed.size() > 2 ? NumberKeys.divisor(keys, allowed.get(2), space) : 1;
    double cell = space.weight();
    return (values, factor) ->
        switch (kind) {
          case L1 -> Penalties.l1(factor);
          case L2 -> Penalties.l2(factor / Math.sqrt(cell));
          case GROUP -> Penalties.group(factor / Math.sqrt(cell), part);
          case TV -> Penalties.totalVariation(factor / cell, space.dim());
          case NUCLEAR -> Penalties.nuclear(factor / cell, part, space.dim() / part);
        };
  }

  private static final class FormulaPenalty implements Penalty {
    private final PointFormula formula;
    private final Values values;
    private final double weight;
    private final PointFunction function;

    FormulaPenalty(PointFormula formula, Values values, double weight) {
      this.formula = formula;
      this.values = values;
      this.weight = weight;
      this.function = formula.on(values, EffectContext.NONE);
    }

    @Override
    public void prox(DenseVector point, double step, DenseVector result) {
      function.apply(point, weight * step, result);
    }

    @Override
    public Penalty forRun() {
      return new FormulaPenalty(formula, values, weight);
    }
  }
}
