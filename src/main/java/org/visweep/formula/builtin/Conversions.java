package org.visweep.formula.builtin;

import java.util.List;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** Fits a term to the type that its place wants, or says why it does not fit. */
public final class Conversions {
  private Conversions() {}

  /**
   * {@code term}, written {@code at}, as the {@code wanted} type; a number spreads over a vector.
   */
  public static Term fit(Term term, Type wanted, Syntax at) {
    if (term.type().equals(wanted)) {
      return term;
    }
    if (wanted.isVector() && term.type().equals(Type.NUMBER)) {
      return new Term.Pointwise(Operation.SAME, List.of(term), wanted);
    }
    String advice = "";
    if (wanted.equals(Type.NUMBER) && term.type().isVector()) {
      advice = "; norm(v), dot(u, v), sum(v) and v[1] each make a number";
    } else if (wanted.equals(Type.TRUTH)) {
      advice = "; compare two numbers, as in a > 0";
    }
    throw at.place().error("expected " + wanted + ", but this is " + term.type() + advice);
  }

  /** {@code term}, written {@code at}, which must be a vector of some length. */
  public static Term vector(Term term, Syntax at) {
    if (!term.type().isVector()) {
      throw at.place().error("expected a vector, but this is " + term.type());
    }
    return term;
  }
}
