package org.visweep.formula.builtin;

import org.visweep.formula.kernel.MatrixKernels;
import org.visweep.formula.runtime.KernelArguments;
import org.visweep.formula.runtime.VectorBuffer;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.linalg.MatrixMath;
import org.visweep.linalg.VectorMath;

/**
 * The rules of {@code norm} and {@code frobenius}. Only a vector's norm carries the space's weight.
 */
final class Norms {
  private Norms() {}

  static Term of(CallSite call) {
    if (call.hasText(1, "fro")) {
      return frobenius(call);
    }
    double order = call.count() == 1 ? 2 : Sizes.known(call.number(1), call.syntax.part(1));
    if (!(order >= 1)) {
      throw call.errorAt(
          1, "a norm's order is 1 or more, or inf; sum(v != 0) counts the entries that are not 0");
    }
    Type type = call.array(0).type();
    return type.isVector() || type.isRow() ? ofVector(call, order) : ofMatrix(call, order);
  }

  private static Term ofVector(CallSite call, double order) {
    Term vector = call.vector(0);
    if (order == 2) {
      return new Term.Norm(vector, call.setting.weight());
    }
    Term sizes = Broadcasting.of(Operation.ABSOLUTE, call.syntax, vector);
    if (order == Double.POSITIVE_INFINITY) {
      return new Term.Reduction(Operation.MAX, 0, sizes);
    }
    Term weight = Term.Constant.of(call.setting.weight());
    if (order == 1) {
      return Arithmetic.scaled(weight, new Term.Reduction(Operation.ADD, 0, sizes));
    }
    return call.binder.let(
        sizes,
        all ->
            call.binder.let(
                new Term.Reduction(Operation.MAX, 0, all),
                largest -> scaledNorm(call, all, largest, order)));
  }

  /**
   * After scaling by the {@code largest} entry, no power can overflow, and that entry's power
   * cannot underflow.
   */
  private static Term scaledNorm(CallSite call, Term sizes, Term largest, double order) {
    Term scale =
        Term.Pointwise.of(
            Operation.MIN,
            Term.Pointwise.of(Operation.MAX, largest, Term.Constant.of(Double.MIN_VALUE)),
            Term.Constant.of(Double.MAX_VALUE));
    Term shares = Broadcasting.of(Operation.DIVIDE, call.syntax, sizes, scale);
    Term powers = Broadcasting.of(Operation.POWER, call.syntax, shares, Term.Constant.of(order));
    Term sum =
        Arithmetic.scaled(
            Term.Constant.of(call.setting.weight()), new Term.Reduction(Operation.ADD, 0, powers));
    return Arithmetic.scaled(
        scale, Term.Pointwise.of(Operation.POWER, sum, Term.Constant.of(1 / order)));
  }

  private static Term ofMatrix(CallSite call, double order) {
    Term matrix = call.array(0);
    if (order == 2) {
      return call.kernel(MatrixKernels.norm(matrix.type()), Type.NUMBER, matrix);
    }
    if (order != 1 && order != Double.POSITIVE_INFINITY) {
      throw call.errorAt(
          1, "a matrix has the norms 1, 2 and inf; for its entries write norm(A[:], p)");
    }
    Term sizes = Broadcasting.of(Operation.ABSOLUTE, call.syntax, matrix);
    return new Term.Reduction(
        Operation.MAX, 0, WholeArrayFunctions.sums(call.syntax, sizes, order != 1));
  }

  static Term frobenius(CallSite call) {
    Term array = call.array(0);
    return array.type().isSparse()
        ? call.kernel(
            (KernelArguments arguments, VectorBuffer result) ->
                result.values()[0] =
                    VectorMath.norm(MatrixMath.storedValues(arguments.sparse(0).matrix())),
            Type.NUMBER,
            array)
        : new Term.Norm(array, 1);
  }
}
