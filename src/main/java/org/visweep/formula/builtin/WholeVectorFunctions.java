package org.visweep.formula.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Term;

/** The functions that look at all of a vector or a matrix. */
final class WholeVectorFunctions {
  static final List<Builtin> ALL =
      List.of(
          Builtin.pure("dot", "u, v", "the inner product", WholeVectorFunctions::dot),
          Builtin.pure(
              "norm",
              "v",
              "its norm, which neither underflows nor overflows, as `sqrt(dot(v, v))` can",
              call -> new Term.Norm(call.vector(0), call.weight())),
          Builtin.pure(
              "sum",
              "v",
              "the sum of the entries",
              call -> new Term.Reduction(Operation.ADD, 0, call.vector(0))),
          Builtin.pure(
              "prod",
              "v",
              "their product",
              call -> new Term.Reduction(Operation.MULTIPLY, 1, call.vector(0))),
          Builtin.pure("cumsum", "v", "their running sums", WholeVectorFunctions::cumulativeSum),
          Builtin.pure(
              "shift",
              "v, k",
              "the vector whose entry `j` is `v[j + k]`, or 0 beyond the ends",
              WholeVectorFunctions::shift),
          Builtin.pure(
              "transpose", "A", "the transpose of a matrix", WholeVectorFunctions::transpose));

  private WholeVectorFunctions() {}

  private static Term dot(CallSite call) {
    Term products =
        Arithmetic.pointwise(Operation.MULTIPLY, call.syntax(), call.vector(0), call.vector(1));
    return Arithmetic.scaled(
        Term.Constant.of(call.weight()), new Term.Reduction(Operation.ADD, 0, products));
  }

  private static Term cumulativeSum(CallSite call) {
    Term vector = call.vector(0);
    return call.kernel(WholeVectorFunctions::sumUp, vector.type(), vector);
  }

  private static void sumUp(KernelArguments arguments, double[] result) {
    double[] vector = arguments.vector(0);
    double sum = 0;
    for (int i = 0; i < vector.length; i++) {
      sum += vector[i];
      result[i] = sum;
    }
  }

  private static Term shift(CallSite call) {
    Term vector = call.vector(0);
    Term by = call.number(1);
    if (by instanceof Term.Constant constant && constant.value() != Math.rint(constant.value())) {
      throw call.errorAt(1, "a shift must be a whole number");
    }
    return call.kernel(WholeVectorFunctions::moveEntries, vector.type(), vector, by);
  }

  private static void moveEntries(KernelArguments arguments, double[] result) {
    double[] vector = arguments.vector(0);
    double by = arguments.number(1);
    if (by != Math.rint(by)) {
      throw new ArithmeticException("a formula asked for a shift by " + by);
    }
    int lost = (int) Math.min(Math.abs(by), result.length);
    int kept = result.length - lost;
    System.arraycopy(vector, by > 0 ? lost : 0, result, by > 0 ? 0 : lost, kept);
    Arrays.fill(result, by > 0 ? kept : 0, by > 0 ? result.length : lost, 0);
  }

  private static Term transpose(CallSite call) {
    if (!(call.argument(0) instanceof Term.Matrices matrix)) {
      throw call.syntax()
          .place()
          .error("transpose takes a matrix; for two vectors, write dot(u, v)");
    }
    List<Term.Factor> factors = new ArrayList<>();
    for (Term.Factor factor : matrix.factors()) {
      factors.add(0, new Term.Factor(factor.matrix(), !factor.isTransposed()));
    }
    return new Term.Matrices(matrix.scale(), factors);
  }
}
