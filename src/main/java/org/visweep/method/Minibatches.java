package org.visweep.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.Term;

/**
 * Lets each call of {@code F} in a minibatch loop draw its own noise. Otherwise {@code F} of a
 * variable is cached, and every trip of the loop would get the same draw.
 *
 * <p>A line search keeps the cached draw. It is a loop that ends on a condition, and that also
 * evaluates {@code F} at a point which it changes.
 */
final class Minibatches {
  private Minibatches() {}

  static List<Statement> drawAnew(List<Statement> block) {
    return block(block, key -> false);
  }

  private static List<Statement> block(List<Statement> block, Predicate<String> redraws) {
    return block.stream().map(statement -> statement(statement, redraws)).toList();
  }

  private static Statement statement(Statement statement, Predicate<String> outer) {
    boolean isLoop = statement instanceof Statement.While || statement instanceof Statement.For;
    Predicate<String> redraws = isLoop ? fixedPoints(statement) : outer;
    return statement.map(term -> term(term, redraws), inner -> block(inner, redraws));
  }

  private static Term term(Term term, Predicate<String> redraws) {

    if (term instanceof Term.Evaluation call
        && call.point() instanceof Term.Name point
        && redraws.test(point.key())) {
      return new Term.Evaluation(new Term.Pointwise(Operation.SAME, List.of(point), point.type()));
    }
    return term.map(part -> term(part, redraws), inner -> block(inner, redraws));
  }

  /**
   * The names at which a {@code loop} draws again: none in a line search, and otherwise all that it
   * does not change.
   */
  private static Predicate<String> fixedPoints(Statement loop) {
    List<Term> terms =
        Statement.within(List.of(loop))
            .flatMap(one -> one.terms().stream())
            .flatMap(Term::within)
            .toList();
    Set<String> changed = changed(loop, terms);
    boolean endsOnCondition =
        loop instanceof Statement.While
            || Statement.within(List.of(loop)).anyMatch(Statement.Break.class::isInstance);
    boolean isSearch =
        endsOnCondition
            && terms.stream()
                .anyMatch(
                    term ->
                        term instanceof Term.Evaluation call
                            && !Collections.disjoint(call.reads(), changed));
    return key -> !isSearch && !changed.contains(key);
  }

  /**
   * The names that a {@code loop} assigns, apart from plain copies of names that it does not
   * change.
   */
  private static Set<String> changed(Statement loop, List<Term> terms) {
    List<Statement> all = new ArrayList<>(Statement.within(List.of(loop)).toList());
    for (Term term : terms) {
      if (term instanceof Term.Let let) {
        all.add(new Statement.Assign(let.name(), let.value()));
      } else if (term instanceof Term.Block script) {
        all.addAll(Statement.within(script.body()).toList());
      }
    }
    Set<String> changed = new HashSet<>();
    for (int size = -1; size < changed.size(); ) {
      size = changed.size();
      for (Statement statement : all) {
        boolean copiesKept =
            statement instanceof Statement.Assign assign
                && assign.value() instanceof Term.Name source
                && !changed.contains(source.key());
        if (statement instanceof Statement.Write write && !copiesKept) {
          changed.add(write.variable().key());
        }
      }
    }
    return changed;
  }
}
