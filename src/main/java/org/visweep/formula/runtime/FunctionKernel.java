package org.visweep.formula.runtime;

/** The code of a function that needs its arguments whole, which every back end calls as it is. */
@FunctionalInterface
public interface FunctionKernel {
  /** Writes every entry of {@code result}, which is none of the arguments. */
  void apply(KernelArguments arguments, double[] result);
}
