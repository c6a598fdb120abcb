package org.visweep.formula.term;

import java.util.List;

/** A checked statement of a method. */
public sealed interface Statement {
  /** Gives a variable a value of its type. */
  record Assign(Term.Name variable, Term value) implements Statement {}

  /** Adds 1 to a number. */
  static Statement increment(Term.Name number) {
    List<Term> operands = List.of(number, Term.Constant.of(1));
    return new Assign(number, new Term.Pointwise(Operation.ADD, operands, Type.NUMBER));
  }

  /** Runs one of two blocks. */
  record If(Term condition, List<Statement> then, List<Statement> otherwise) implements Statement {}

  /** Repeats a block, as long as the condition holds. */
  record While(Term condition, List<Statement> body) implements Statement {}
}
