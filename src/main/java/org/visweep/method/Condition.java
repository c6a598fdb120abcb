package org.visweep.method;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.visweep.formula.interpret.Interpreter;
import org.visweep.formula.interpret.Precision;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** One condition under which a method's source proves convergence. */
final class Condition {
  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  private final Formula formula;
  private final Parameters parameters;
  private final Procedure test;
  private final List<String> constants;
  private final boolean changesWithN;

  Condition(Formula formula, Parameters parameters) {
    this.formula = formula;
    this.parameters = parameters;
    this.test =
        Procedure.hoisted(
            parameters.scope().lenient().check(formula, Type.BOOLEAN), key -> !key.contains("."));
    Set<String> sources = parameters.reach(formula.names());
    this.constants = CheckedMethod.CONSTANTS.stream().filter(sources::contains).toList();
    this.changesWithN = sources.contains("n");
  }

  boolean changesWithN() {
    return changesWithN;
  }

  /** Whether the problem knows the constants that the condition needs. */
  boolean isDecidable(Values values) {
    for (String constant : constants) {
      if (Double.isNaN(values.number(constant))) {
        return false;
      }
    }
    return true;
  }

  boolean holds(Values values) {
    return Interpreter.of(values).number(test) != 0;
  }

  /** Whether the condition is false at {@code values} only because doubles cannot tell. */
  boolean failsByRounding(Values values, Precision precision) {
    return Interpreter.of(values, precision).number(test) == 0 && precision.isExhausted();
  }

  /** The condition with its numbers, such as {@code 0 < gamma < 2 (gamma = 3)}. */
  String explain(Values values) {
    Interpreter interpreter = Interpreter.of(values);
    List<String> numbers = parameters.numbers();
    String named =
        formula.names().stream()
            .filter(name -> numbers.contains(name) || CheckedMethod.CONSTANTS.contains(name))
            .map(name -> name + " = " + shown(values.number(name)))
            .collect(Collectors.joining(", "));
    List<Term> sides = parameters.scope().lenient().sides(formula);
    String compared =
        sides.stream().allMatch(side -> side instanceof Term.Name || side instanceof Term.Constant)
            ? ""
            : sides.stream()
                .map(side -> shown(interpreter.entries(Procedure.of(side))[0]))
                .collect(Collectors.joining(", ", "; it compares ", ""));
    String when = changesWithN ? " at n = " + (long) values.number("n") : "";
    return formula + " fails" + when + ": " + named + compared;
  }

  private static String shown(double value) {
    if (!Double.isFinite(value)) {
      return "" + value;
    }
    BigDecimal rounded = new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
  }
}
