package org.visweep.formula.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/**
 * Takes out of statements what does not change from one iteration to the next, and is worth
 * keeping. The same operations are done on the same values, so no bit changes.
 */
final class Hoisting {
  /** The size from which an operation is worth doing just once, as an elementary function is. */
  private static final int FUNCTION_SIZE = 16;

  private final Predicate<String> varies;
  private final List<Invariant> invariants = new ArrayList<>();
  private final Map<String, Set<String>> sources = new HashMap<>();
  private final Map<String, Integer> assignments = new HashMap<>();

  /** For each variable and each name of a {@link Term.Let} that never changes, its invariant. */
  private final Map<String, Term.Name> constants = new HashMap<>();

  private final Set<String> read = new HashSet<>();
  private final Set<String> bound = new HashSet<>();
  private boolean isAlways = true;

  /** For the statements of one procedure. {@code varies} tells which of its inputs change. */
  Hoisting(List<Statement> all, Predicate<String> varies) {
    this.varies = varies;
    count(all);
  }

  /** Those that the statements so far read, directly or not, and those that are to be tried. */
  List<Invariant> invariants() {
    return invariants.stream()
        .filter(one -> one.isAlwaysNeeded() || read.contains(one.key()))
        .toList();
  }

  private void count(List<Statement> block) {
    Statement.written(block)
        .forEach(variable -> assignments.merge(variable.key(), 1, Integer::sum));
  }

  List<Statement> block(List<Statement> block) {
    return block.stream().map(this::statement).toList();
  }

  private Statement statement(Statement statement) {
    if (statement instanceof Statement.Assign assign
        && assignments.getOrDefault(assign.variable().key(), 0) == 1) {
      return new Statement.Assign(assign.variable(), define(assign.variable(), assign.value()));
    }
    boolean isEntered =
        statement instanceof Statement.For loop
            && loop.trips() instanceof Term.Constant trips
            && trips.value() >= 1
            && Statement.within(loop.body()).noneMatch(Statement.Break.class::isInstance);
    if (statement instanceof Statement.Update update && !update.variable().type().isSparse()) {
      tryEarly(update.call());
    }
    return statement.map(this::term, inner -> guarded(isEntered, () -> block(inner)));
  }

  /** Notes whether {@code name} stands for a {@code value} that never changes, and hoists that. */
  private Term define(Term.Name name, Term value) {
    if (!isConstant(value)) {
      constants.remove(name.key());
      return term(value);
    }
    Term.Name invariant = hoist(value, isAlways && isCostly(value));
    constants.put(name.key(), invariant);
    return isCostly(value) ? reading(invariant) : term(value);
  }

  private Term term(Term term) {
    if (term instanceof Term.Name name) {
      Term.Name constant = constants.get(name.key());
      return constant != null && name.type().isMatrix() ? reading(constant) : name;
    }
    if (isCostly(term) && isConstant(term)) {
      return reading(hoist(term, isAlways));
    }
    if (term instanceof Term.Let let) {
      bound.add(let.name().key());
      Term value = define(let.name(), let.value());
      return new Term.Let(let.name(), value, term(let.body()));
    }
    if (term instanceof Term.Block script) {
      count(script.body());
    }
    if (term instanceof Term.Choice choice) {
      return new Term.Choice(
          term(choice.condition()),
          guarded(false, () -> term(choice.then())),
          guarded(false, () -> term(choice.otherwise())));
    }
    Term rest = term.map(this::term, this::block);
    if (rest instanceof Term.KernelCall call) {
      tryEarly(call);
    }
    return rest;
  }

  /**
   * A vector is copied where it is used as a point, so that its F is not cached across iterations
   * for free.
   */
  private Term reading(Term.Name invariant) {
    read.add(invariant.key());
    Type type = invariant.type();
    return type.isVector()
        ? new Term.Pointwise(Operation.SAME, List.of(invariant), type)
        : invariant;
  }

  /**
   * If constant arguments decide whether a call fails, it is tried in advance with zeros for the
   * others.
   */
  private void tryEarly(Term.KernelCall call) {
    List<Integer> risks = call.kernel().risks();
    if (!isAlways || risks.stream().noneMatch(k -> call.operands().get(k).type().isArray())) {
      return;
    }
    List<Term> operands = new ArrayList<>(call.operands());
    for (int k = 0; k < operands.size(); k++) {
      Type type = operands.get(k).type();
      if (!isConstant(operands.get(k))) {
        if (risks.contains(k) || type.isSparse()) {
          return;
        }
        operands.set(k, Term.Pointwise.recast(Term.Constant.of(0), type));
      }
    }
    hoist(call.withOperands(operands), true);
  }

  private boolean isConstant(Term term) {
    return term.type().isValue()
        && !term.has(Effect.ORACLE)
        && !term.has(Effect.RANDOM)
        && term.reads().stream()
            .allMatch(
                key ->
                    constants.containsKey(key)
                        || !(assignments.containsKey(key)
                            || bound.contains(key)
                            || varies.test(key)));
  }

  /** Plain arithmetic on numbers and vectors costs no more than reading its result would. */
  private static boolean isCostly(Term term) {
    return term.contains(
        part -> {
          if (part instanceof Term.Pointwise pointwise) {
            Operation operation = pointwise.operation();
            boolean isFunction = operation.size() >= FUNCTION_SIZE;
            return part.type().isArray()
                && (isFunction || (part.type().isMatrix() && !operation.equals(Operation.SAME)));
          }
          return part instanceof Term.KernelCall
              || part instanceof Term.Product
              || part instanceof Term.Reduction
              || part instanceof Term.Norm
              || part instanceof Term.Block;
        });
  }

  private Term.Name hoist(Term term, boolean isAlwaysNeeded) {
    Term closed = term;
    for (String key : term.reads()) {
      Term.Name constant = constants.get(key);
      closed =
          constant == null
              ? closed
              : new Term.Let(new Term.Name(key, constant.type()), constant, closed);
    }
    read.addAll(closed.reads());
    Set<String> from = new HashSet<>();
    closed.reads().forEach(key -> from.addAll(sources.getOrDefault(key, Set.of(key))));
    Term.Name name = new Term.Name("fixed." + (invariants.size() + 1), term.type());
    sources.put(name.key(), from);
    invariants.add(new Invariant(name.key(), Procedure.of(closed), from, isAlwaysNeeded));
    return name;
  }

  private <T> T guarded(boolean isEntered, Supplier<T> change) {
    boolean before = isAlways;
    isAlways &= isEntered;
    T result = change.get();
    isAlways = before;
    return result;
  }
}
