package org.visweep.formula.operation;

/** The value of an operation on numbers. Operands that the operation does not have are ignored. */
@FunctionalInterface
public interface Rule {
  double apply(double a, double b, double c);
}
