package org.visweep.formula.term;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.visweep.formula.runtime.IndexBound;

/** A checked statement of a method, a function or an operator. */
public sealed interface Statement {
  /** The terms that it computes itself. */
  List<Term> terms();

  /** The blocks inside it. */
  default List<List<Statement>> blocks() {
    return List.of();
  }

  /** The same with each of its own terms, and each block inside it, changed. */
  Statement map(UnaryOperator<Term> terms, UnaryOperator<List<Statement>> blocks);

  /** The statements of a {@code block} at any depth, apart from those inside terms. */
  static Stream<Statement> within(List<Statement> block) {
    return block.stream()
        .flatMap(
            one -> Stream.concat(Stream.of(one), one.blocks().stream().flatMap(Statement::within)));
  }

  /** The variable of each statement {@link #within} a {@code block} that writes one. */
  static List<Term.Name> written(List<Statement> block) {
    return within(block)
        .filter(Write.class::isInstance)
        .map(one -> ((Write) one).variable())
        .toList();
  }

  /** Adds 1 to a number. */
  static Statement increment(Term.Name number) {
    return new Assign(number, Term.Pointwise.of(Operation.ADD, number, Term.Constant.of(1)));
  }

  /** A statement that changes one variable. */
  sealed interface Write extends Statement {
    /** The variable. */
    Term.Name variable();
  }

  /** Gives a variable a value of its type. */
  record Assign(Term.Name variable, Term value) implements Write {
    @Override
    public List<Term> terms() {
      return List.of(value);
    }

    @Override
    public Statement map(UnaryOperator<Term> terms, UnaryOperator<List<Statement>> blocks) {
      return new Assign(variable, terms.apply(value));
    }
  }

  /** Sets one entry; the {@code index} counts from 1, column by column, and is in range. */
  record SetEntry(Term.Name variable, Term index, Term value) implements Write {
    @Override
    public List<Term> terms() {
      return List.of(index, value);
    }

    @Override
    public Statement map(UnaryOperator<Term> terms, UnaryOperator<List<Statement>> blocks) {
      return new SetEntry(variable, terms.apply(index), terms.apply(value));
    }
  }

  /** Lets a kernel write a part of a variable, whose other entries stay as they are. */
  record Update(Term.Name variable, Term.KernelCall call) implements Write {
    @Override
    public List<Term> terms() {
      return call.operands();
    }

    @Override
    public Statement map(UnaryOperator<Term> terms, UnaryOperator<List<Statement>> blocks) {
      return new Update(variable, call.withOperands(call.operands().stream().map(terms).toList()));
    }
  }

  /** Runs one of two blocks. */
  record If(Term condition, List<Statement> then, List<Statement> otherwise) implements Statement {
    @Override
    public List<Term> terms() {
      return List.of(condition);
    }

    @Override
    public List<List<Statement>> blocks() {
      return List.of(then, otherwise);
    }

    @Override
    public Statement map(UnaryOperator<Term> terms, UnaryOperator<List<Statement>> blocks) {
      return new If(terms.apply(condition), blocks.apply(then), blocks.apply(otherwise));
    }
  }

  /** Repeats a block, as long as the condition holds. */
  record While(Term condition, List<Statement> body) implements Statement {
    @Override
    public List<Term> terms() {
      return List.of(condition);
    }

    @Override
    public List<List<Statement>> blocks() {
      return List.of(body);
    }

    @Override
    public Statement map(UnaryOperator<Term> terms, UnaryOperator<List<Statement>> blocks) {
      return new While(terms.apply(condition), blocks.apply(body));
    }
  }

  /**
   * Runs a block with the {@code variable} at 0, 1 and so on, for a number of {@code trips} that is
   * computed first.
   *
   * @param limit on its trips in one iteration, however often it is entered
   */
  record For(Term.Name variable, Term trips, IndexBound limit, List<Statement> body)
      implements Write {
    @Override
    public List<Term> terms() {
      return List.of(trips);
    }

    @Override
    public List<List<Statement>> blocks() {
      return List.of(body);
    }

    @Override
    public Statement map(UnaryOperator<Term> terms, UnaryOperator<List<Statement>> blocks) {
      return new For(variable, terms.apply(trips), limit, blocks.apply(body));
    }
  }

  /** Leaves the innermost loop. */
  record Break() implements Statement {
    @Override
    public List<Term> terms() {
      return List.of();
    }

    @Override
    public Statement map(UnaryOperator<Term> terms, UnaryOperator<List<Statement>> blocks) {
      return this;
    }
  }
}
