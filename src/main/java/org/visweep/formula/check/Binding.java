package org.visweep.formula.check;

import java.util.List;
import java.util.function.Supplier;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Term;

/** What a name stands for. */
sealed interface Binding {
  /** A term, which may be checked only when a formula first names it. */
  record Value(Supplier<Term> term) implements Binding {}

  /** A map of points, or for {@code T} several that take turns, with the names that they see. */
  record Maps(List<Formula> formulas, Scope home) implements Binding {}

  /** A user's function of any arguments, with the names that it sees. */
  record Defined(Formula formula, Supplier<Scope> home) implements Binding {}

  /** A name that means something elsewhere, with the reason why it cannot stand here. */
  record Refusal(String reason) implements Binding {}
}
