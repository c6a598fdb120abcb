package org.visweep.problem.spec;

import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.PointFormula;
import org.visweep.formula.PointFunction;
import org.visweep.formula.runtime.EffectContext;
import org.visweep.formula.runtime.Values;
import org.visweep.linalg.Deadline;
import org.visweep.linalg.VectorMath;
import org.visweep.problem.Operator;

/** The mean of a problem's components, summed in their order. */
final class MeanOperator implements Operator {
  private final PointFormula component;
  private final int count;
  private final Values data;
  private final PointFunction function;
  private DenseVector term = VectorMath.zeros(0);

  MeanOperator(PointFormula component, int count, Values data) {
    this.component = component;
    this.count = count;
    this.data = data;
    this.function = component.on(data, EffectContext.NONE);
  }

  @Override
  public void apply(DenseVector point, DenseVector result) {
    if (term.size() != point.size()) {
      term = VectorMath.zeros(point.size());
    }
    double[] sum = result.values();
    function.apply(point, 1, result);
    for (int index = 2; index <= count; index++) {
      Deadline.check();
      function.apply(point, index, term);
      VectorMath.addScaled(sum, 1, term.values(), sum);
    }
    for (int i = 0; i < sum.length; i++) {
      sum[i] /= count;
    }
  }

  @Override
  public Operator forThread() {
    return new MeanOperator(component, count, data);
  }
}
