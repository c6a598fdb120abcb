package org.visweep.problem.spec;

import java.util.function.Supplier;
import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.PointFormula;
import org.visweep.formula.PointFunction;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.Values;
import org.visweep.linalg.Lazy;
import org.visweep.set.ColdStart;
import org.visweep.set.ConvexSet;

/** A set whose projection is a formula of the user's. */
record FormulaSet(PointFormula formula, Values data, Supplier<PointFunction> function)
    implements ColdStart.Memoryless {
  static FormulaSet of(PointFormula formula, Values data) {
    return new FormulaSet(formula, data, Lazy.of(() -> formula.on(data, EffectContext.NONE)));
  }

  @Override
  public void project(DenseVector point, DenseVector result) {
    function.get().apply(point, 0, result);
  }

  @Override
  public ConvexSet forRun() {
    return of(formula, data);
  }
}
