package org.visweep.formula;

import java.util.Locale;
import org.visweep.formula.check.Scope;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.FormulaFault;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.AffineForm;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** The values of formulas that are needed just once, while a job is read. */
public final class Constants {
  private Constants() {}

  /** The value of a formula that is a number and belongs to no problem. */
  public static double number(Formula formula) {
    return number(formula, Scope.plain());
  }

  /** The value of a formula that is a number, in a {@code scope} that holds only constants. */
  public static double number(Formula formula, Scope scope) {
    Term term = scope.check(formula, Type.NUMBER);
    try {
      return AffineForm.valueOf(term)
          .orElseGet(() -> Interpreter.of(new Values()).number(Procedure.of(term)));
    } catch (FormulaFault fault) {
      throw fault.asInputError();
    }
  }

  /** The value of a formula that must be an integer from {@code least} to {@code most}. */
  public static long wholeNumber(Formula formula, long least, long most) {
    return wholeNumber(formula, number(formula), least, most);
  }

  /** The {@code value} of such a formula. */
  public static long wholeNumber(Formula formula, double value, long least, long most) {
    if (!(value == Math.rint(value) && value >= least && value <= most)) {
      throw formula.error(
          String.format(Locale.ROOT, "expected a whole number from %,d to %,d", least, most));
    }
    return (long) value;
  }
}
