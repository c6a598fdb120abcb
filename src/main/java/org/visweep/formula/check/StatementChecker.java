package org.visweep.formula.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/**
 * Checks blocks of statements in the order in which they first run: that each variable keeps one
 * type, and is read only where it has surely been assigned.
 */
public final class StatementChecker {
  private static final int MAX_VARIABLES = 100;

  private final Scope given;
  private final ExpressionChecker checker;
  private final Map<String, Type> types;
  private final Set<String> variables = new HashSet<>();
  private Set<String> assigned = new HashSet<>();

  /**
   * A checker for statements that can read, but not assign, the names in {@code given}.
   *
   * @param fixedTypes the types of variables that have a meaning for the solver
   */
  public StatementChecker(Scope given, Map<String, Type> fixedTypes) {
    this.given = given;
    this.checker = new ExpressionChecker(given);
    this.types = new HashMap<>(fixedTypes);
  }

  /** Checks the next block. */
  public List<Statement> check(Formula statements) {
    declare(statements.syntax());
    return block(statements.syntax());
  }

  /** Whether the blocks so far assign {@code name} on every path. */
  public boolean alwaysAssigns(String name) {
    return assigned.contains(name);
  }

  /** The types of the names that the blocks so far assign on some path. */
  public Map<String, Type> variables() {
    Map<String, Type> known = new HashMap<>(types);
    known.keySet().retainAll(variables);
    return known;
  }

  /** The names that can be read after the blocks so far. */
  public Scope scope() {
    Scope scope = given;
    for (String name : variables) {
      Type type = types.get(name);
      scope =
          type != null && assigned.contains(name)
              ? scope.with(name, type)
              : scope.refusing(
                  name,
                  "'" + name + "' may not have a value yet; assign it before, or under setup");
    }
    return scope;
  }

  private void declare(Syntax syntax) {
    if (syntax.form() != Syntax.Form.ASSIGNMENT) {
      syntax.parts().forEach(this::declare);
      return;
    }
    String name = syntax.text();
    if (given.find(name) != null || Scope.isReserved(name)) {
      String advice = name.equals("x") ? "assign x_next" : "choose another name";
      throw syntax
          .place()
          .error("'" + name + "' is a parameter or a given name and cannot be assigned; " + advice);
    }
    if (variables.add(name) && variables.size() > MAX_VARIABLES) {
      throw syntax.place().error("more than " + MAX_VARIABLES + " variables; reuse some");
    }
  }

  private List<Statement> block(Syntax block) {
    List<Statement> statements = new ArrayList<>();
    for (Syntax statement : block.parts()) {
      checker.enter(scope());
      statements.add(
          switch (statement.form()) {
            case IF -> choice(statement);
            case WHILE -> loop(statement);
            default -> assignment(statement);
          });
    }
    return statements;
  }

  private Statement assignment(Syntax assignment) {
    String name = assignment.text();
    Term value = checker.term(assignment.part(0));
    if (value.type().isMatrix() || value.type().equals(Type.FEASIBLE_SET)) {
      throw assignment
          .place()
          .error("a variable cannot hold " + value.type() + "; use it directly");
    }
    Type type = types.computeIfAbsent(name, unused -> value.type());
    if (!type.equals(value.type())) {
      throw assignment
          .place()
          .error(
              "'%s' must be %s, but here it is given %s; check the formula, or use another name"
                  .formatted(name, type, value.type()));
    }
    assigned.add(name);
    return new Statement.Assign(new Term.Name(name, type), value);
  }

  private Statement choice(Syntax choice) {
    Term condition = checker.term(choice.part(0), Type.TRUTH);
    Set<String> before = new HashSet<>(assigned);
    List<Statement> then = block(choice.part(1));
    Set<String> afterThen = assigned;
    assigned = before;
    List<Statement> otherwise = block(choice.part(2));
    assigned.retainAll(afterThen);
    return new Statement.If(condition, then, otherwise);
  }

  private Statement loop(Syntax loop) {
    Term condition = checker.term(loop.part(0), Type.TRUTH);
    Set<String> before = new HashSet<>(assigned);
    List<Statement> body = block(loop.part(1));
    assigned = before;
    return new Statement.While(condition, body);
  }
}
