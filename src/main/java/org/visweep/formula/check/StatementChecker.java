package org.visweep.formula.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.visweep.formula.builtin.Conversions;
import org.visweep.formula.runtime.IndexBound;
import org.visweep.formula.runtime.Scalars;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.AffineForm;
import org.visweep.formula.term.MatlabShape;
import org.visweep.formula.term.Operation;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.StaticFacts;
import org.visweep.formula.term.Symbolic;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/**
 * Checks blocks of statements in the order in which they first run: that each variable keeps one
 * type, and is read only where it has surely been assigned.
 */
public final class StatementChecker {
  /** The most trips of one {@code for} in one iteration, or in one evaluation of a formula. */
  private static final int MAX_TRIPS = 10_000_000;

  /** The variable to which {@code charge} adds; whoever runs the statements sets it to 0 first. */
  public static final Term.Name CHARGED = new Term.Name("counted.charges", Type.NUMBER);

  private static final Operation COST =
      Operation.of("cost", Symbolic.call((a, b, c) -> Scalars.cost(a), Symbolic.Operand.A));

  private final ExpressionChecker checker;
  private final Variables variables;

  /** For each loop that is open, the variables that have a value at each {@code break} so far. */
  private final Deque<List<Set<String>>> exits = new ArrayDeque<>();

  /** How often the statements here run, at least. */
  private double trips = 1;

  /**
   * A checker for the {@code blocks} of a method, which can read but not assign its {@code given}
   * names.
   *
   * @param fixedTypes the types of variables that have a meaning for the solver
   */
  public StatementChecker(Scope given, Map<String, Type> fixedTypes, List<Formula> blocks) {
    this(new ExpressionChecker(given), new Variables(given, fixedTypes, name -> name));
    blocks.forEach(block -> declare(block.syntax(), given::keeps));
  }

  private StatementChecker(ExpressionChecker checker, Variables variables) {
    this.checker = checker;
    this.variables = variables;
  }

  /** The value of a {@code script}. If it assigns one of its {@code arguments}, that is a copy. */
  static Operand script(
      Syntax script, Scope scope, Set<String> arguments, ExpressionChecker checker) {
    Optional<Syntax> charge = script.first(part -> part.form() == Syntax.Form.CHARGE);
    if (charge.isPresent()) {
      throw charge
          .get()
          .place()
          .error("charge stands under a method's 'setup' or 'iterate'; move it there");
    }
    Variables variables = new Variables(scope, Map.of(), checker::newKey);
    StatementChecker own = new StatementChecker(checker, variables);
    own.declare(script, name -> false);
    List<Statement> body = new ArrayList<>();
    for (Syntax assignment : script.assignments().toList()) {
      String name = assignment.text();
      if (arguments.contains(name)
          && !variables.assigned().contains(name)
          && scope.find(assignment) instanceof Binding.Value argument) {
        variables.declare(assignment);
        body.add(variables.assign(name, Operand.named(argument.term().get()), assignment));
      }
    }
    body.addAll(own.block(script.part(0)));
    Operand value = checker.within(variables.scope(), () -> checker.operand(script.part(1)));
    return new Operand(new Term.Block(body, value.term()), value.shape());
  }

  /** Checks the next block. */
  public List<Statement> check(Formula statements) {
    return block(statements.syntax());
  }

  /** Whether the blocks so far assign {@code name} on every path. */
  public boolean alwaysAssigns(String name) {
    return variables.assigned().contains(name);
  }

  /** The types of the names that the blocks so far assign on some path. */
  public Map<String, Type> variables() {
    return variables.types();
  }

  /** The names that can be read after the blocks so far. */
  public Scope scope() {
    return variables.scope();
  }

  private void declare(Syntax statements, Predicate<String> isTaken) {
    for (Syntax assignment : statements.assignments().toList()) {
      String name = assignment.text();
      if (isTaken.test(name)) {
        String advice = name.equals("x") ? "assign x_next" : "choose another name";
        throw assignment
            .place()
            .error(
                "'" + name + "' is a parameter or a given name and cannot be assigned; " + advice);
      }
      variables.declare(assignment);
    }
  }

  private List<Statement> block(Syntax block) {
    List<Statement> statements = new ArrayList<>();
    for (Syntax statement : block.parts()) {
      statements.addAll(checker.within(variables.scope(), () -> statement(statement)));
    }
    return statements;
  }

  private List<Statement> statement(Syntax statement) {
    return switch (statement.form()) {
      case IF -> List.of(choice(statement));
      case WHILE -> List.of(loop(statement));
      case FOR -> countedLoop(statement);
      case BREAK -> List.of(exit(statement));
      case UPDATE -> List.of(update(statement));
      case CHARGE -> List.of(charge(statement));
      default ->
          List.of(
              variables.assign(
                  statement.text(), checker.wholeOperand(statement.part(0)), statement));
    };
  }

  private Statement update(Syntax update) {
    Syntax index = update.part(0);
    Operand whole = checker.operand(index.part(0));
    Statement statement =
        checker.subscripts().write((Term.Name) whole.term(), index, update.part(1));
    if (whole.isAmbiguous()) {
      variables.describe(update.text(), StaticFacts.NONE);
    }
    return statement;
  }

  private Statement charge(Syntax charge) {
    Term amount = Conversions.fit(checker.whole(charge.part(0)), Type.NUMBER, charge.part(0));
    OptionalDouble known = AffineForm.valueOf(amount);
    if (known.orElse(0) < 0) {
      throw charge.place().error("work cannot be negative; charge 0 or more epochs");
    }
    Term cost = known.isPresent() ? amount : Term.Pointwise.of(COST, amount);
    return new Statement.Assign(CHARGED, Term.Pointwise.of(Operation.ADD, CHARGED, cost));
  }

  private Term condition(Syntax syntax) {
    return Conversions.fit(checker.whole(syntax), Type.BOOLEAN, syntax);
  }

  private Statement choice(Syntax choice) {
    Term condition = condition(choice.part(0));
    Set<String> before = variables.assigned();
    Map<String, MatlabShape> shapesBefore = variables.shapes();
    List<Statement> then = checker.guarded(false, () -> block(choice.part(1)));
    Set<String> afterBoth = variables.assigned();
    Map<String, MatlabShape> shapesAfter = variables.shapes();
    variables.setAssigned(before);
    variables.setShapes(shapesBefore);
    List<Statement> otherwise = checker.guarded(false, () -> block(choice.part(2)));
    afterBoth.retainAll(variables.assigned());
    variables.setAssigned(afterBoth);
    variables.joinShapes(shapesAfter);
    return new Statement.If(condition, then, otherwise);
  }

  private Statement loop(Syntax loop) {
    Term condition = condition(loop.part(0));
    Set<String> before = variables.assigned();
    List<Statement> body = body(loop.part(1), false);
    if (AffineForm.valueOf(condition).orElse(0) == 0) {
      variables.setAssigned(before);
    }
    return new Statement.While(condition, body);
  }

  /**
   * Checks a loop's body. Afterwards a variable counts as assigned only if it is so on every way
   * out of the first trip.
   */
  private List<Statement> body(Syntax body, boolean isSure) {
    exits.push(new ArrayList<>());
    List<Statement> statements = checker.guarded(isSure, () -> block(body));
    Set<String> after = variables.assigned();
    exits.pop().forEach(after::retainAll);
    variables.setAssigned(after);
    return statements;
  }

  private Statement exit(Syntax exit) {
    if (exits.isEmpty()) {
      throw exit.place()
          .error("'break' leaves a 'for' or a 'while', and none is open here; remove it");
    }
    exits.getFirst().add(variables.assigned());
    variables.endPath();
    return new Statement.Break();
  }

  private List<Statement> countedLoop(Syntax loop) {
    LoopValues values = LoopValues.of(loop.part(0), checker, variables.types().keySet());
    Syntax inside = loop.part(1);
    boolean isEntered = values.count().orElse(0) >= 1;
    boolean isSure = isEntered && !inside.contains(part -> part.form() == Syntax.Form.BREAK);
    IndexBound limit =
        new IndexBound(
            MAX_TRIPS,
            loop.place(),
            "this loop reaches turn %s in one go, and the limit is %s; use whole vectors, or fewer"
                + " turns");
    double outerTrips = trips;
    trips = isSure && checker.isSure() ? trips * values.count().orElseThrow() : 0;
    if (trips > MAX_TRIPS) {
      throw limit.fault(trips).asInputError();
    }
    Set<String> before = variables.assigned();
    List<Statement> body =
        new ArrayList<>(List.of(variables.assign(loop.text(), Operand.of(values.current()), loop)));
    boolean isKept = inside.assignments().noneMatch(other -> other.text().equals(loop.text()));
    variables.describe(loop.text(), isKept ? values.traits() : StaticFacts.NONE);
    body.addAll(body(inside, isSure));
    variables.describe(loop.text(), StaticFacts.NONE);
    trips = outerTrips;
    if (!isEntered) {
      variables.setAssigned(before);
    }
    List<Statement> all = new ArrayList<>(values.preparation());
    all.add(new Statement.For(values.counter(), values.trips(), limit, body));
    return all;
  }
}
