package org.visweep.formula.term;

/** The value of an operation on numbers. Operands that the operation does not have are ignored. */
@FunctionalInterface
public interface ScalarFunction {
  double apply(double a, double b, double c);
}
