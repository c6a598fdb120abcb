package org.visweep.formula.interpret;

import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.Execution;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.Values;

/**
 * Runs procedures directly, for formulas that are used too seldom to be worth compiling:
 * parameters, conditions, a problem's vectors and watched values.
 */
public final class Interpreter {
  final Values inputs;
  final @Nullable Oracle oracle;
  final @Nullable Random random;
  final @Nullable Precision precision;

  private Interpreter(
      Values inputs,
      @Nullable Oracle oracle,
      @Nullable Random random,
      @Nullable Precision precision) {
    this.inputs = inputs;
    this.oracle = oracle;
    this.random = random;
    this.precision = precision;
  }

  /** For formulas without an effect. An input is asked for only when it is needed. */
  public static Interpreter of(Values inputs) {
    return new Interpreter(inputs, null, null, null);
  }

  /**
   * For formulas that use {@code F} or project. The {@code oracle} must be one that never waits.
   */
  public static Interpreter of(Values inputs, Oracle oracle) {
    return new Interpreter(inputs, oracle, null, null);
  }

  /** For formulas that draw. */
  public static Interpreter of(Values inputs, Random random) {
    return new Interpreter(inputs, null, random, null);
  }

  /** As {@link #of(Values)}, with {@code precision} following its arithmetic on numbers. */
  public static Interpreter of(Values inputs, Precision precision) {
    return new Interpreter(inputs, null, null, precision);
  }

  /** A run of {@code procedure}, before its setup. It never pauses. */
  public Execution start(Procedure procedure) {
    return new InterpretedExecution(procedure, this);
  }

  /** The value of the procedure of a term that is a number; 1 or 0 for a truth. */
  public double number(Procedure formula) {
    return once(formula).number(Procedure.RESULT);
  }

  /** The entries of such a value, which the caller must not change; a number has one. */
  public double[] entries(Procedure formula) {
    return formula.slots().get(Procedure.RESULT).type().isVector()
        ? once(formula).vector(Procedure.RESULT).values()
        : new double[] {number(formula)};
  }

  private Execution once(Procedure formula) {
    Execution execution = start(formula);
    execution.resume();
    execution.resume();
    return execution;
  }
}
