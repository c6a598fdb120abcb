package org.visweep.formula.runtime;

import org.visweep.formula.syntax.FormulaPlace;
import org.visweep.input.Node;

/** The {@code kernel} of the function {@code name}, as one {@code place} in a formula calls it. */
public record KernelSite(String name, FunctionKernel kernel, FormulaPlace place) {
  /** A call that no formula has written. */
  public static KernelSite of(String name, FunctionKernel kernel) {
    return new KernelSite(name, kernel, new FormulaPlace(Node.Scalar.of(name, ""), 0));
  }

  /**
   * The code for one run. It drops its result's cached {@code F}, and a failure names the place.
   */
  public FunctionKernel.Code forRun(Values inputs) {
    FunctionKernel.Code code = kernel.forRun(inputs);
    return (arguments, result) -> {
      result.overwrite();
      try {
        code.apply(arguments, result);
      } catch (FormulaFault placed) {
        throw placed;
      } catch (ArithmeticException e) {
        throw new FormulaFault(place, "" + e.getMessage());
      }
    };
  }
}
