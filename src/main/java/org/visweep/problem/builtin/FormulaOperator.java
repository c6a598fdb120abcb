package org.visweep.problem.builtin;

import org.apache.spark.ml.linalg.DenseVector;
import org.visweep.formula.VectorFunction;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.scalar.CompiledProcedure;
import org.visweep.formula.term.Term;
import org.visweep.problem.Operator;

/** An operator given by a formula of {@code x}. */
final class FormulaOperator implements Operator {
  private final CompiledProcedure compiled;
  private final int dim;
  private final Values data;
  private final VectorFunction function;
  private final DenseVector[] onePoint = new DenseVector[1];
  private final DenseVector[] oneResult = new DenseVector[1];

  FormulaOperator(CompiledProcedure compiled, int dim, Values data) {
    this.compiled = compiled;
    this.dim = dim;
    this.data = data;
    this.function = new VectorFunction(compiled, dim, data);
  }

  static FormulaOperator of(Term term, Values data) {
    return new FormulaOperator(VectorFunction.compile(term), term.type().rows(), data);
  }

  @Override
  public void apply(DenseVector point, DenseVector result) {
    onePoint[0] = point;
    oneResult[0] = result;
    function.applyAll(onePoint, oneResult, 1);
  }

  @Override
  public boolean gainsFromBlocks() {
    return function.gainsFromBlocks();
  }

  @Override
  public void applyAll(DenseVector[] points, DenseVector[] results, int count) {
    function.applyAll(points, results, count);
  }

  @Override
  public Operator forThread() {
    return new FormulaOperator(compiled, dim, data);
  }
}
