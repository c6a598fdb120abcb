package org.visweep.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.check.Scope;
import org.visweep.formula.check.StatementChecker;
import org.visweep.formula.ir.Procedure;
import org.visweep.formula.runtime.Oracle;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.scalar.CompiledProcedure;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.Statement.Assign;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.linalg.Lazy;
import org.visweep.problem.SeededInstance;

/** A method's statements, checked, and completed with those that move from iterate to iterate. */
final class CompiledMethod {
  private static final Term.Name N = new Term.Name("n", Type.NUMBER);
  private static final Term.Name RECORDED_STEP = new Term.Name("recorded.step", Type.NUMBER);
  private static final Term.Name MEASURED_GAP = new Term.Name("measured.gap", Type.NUMBER);
  private static final Term.Name GAP = new Term.Name("gap", Type.NUMBER);

  private final StatementChecker checker;
  private final Type vector;
  private final Map<String, Type> variables = new HashMap<>();
  private final @Nullable Term step;
  private final boolean hasGap;
  private final boolean skipsGap;
  private final Supplier<Procedure> procedure;
  private final Supplier<FormulaStepper.Places> places;
  private final Supplier<CompiledProcedure> compiled;

  CompiledMethod(MethodDefinition.Statements statements, Parameters parameters) {
    vector = parameters.scope().vector();
    checker =
        new StatementChecker(
            given(parameters), Map.of("x_next", vector, "gap", Type.NUMBER, "step", Type.NUMBER));
    List<Statement> setup = checker.check(statements.setup());
    if (checker.variables().containsKey("x_next")) {
      throw statements
          .setup()
          .error("setup cannot assign x_next; give the problem a 'start' instead");
    }
    List<Statement> iterate = checker.check(statements.iterate());
    if (!checker.alwaysAssigns("x_next")) {
      throw statements
          .iterate()
          .error("iterate must assign x_next, the next iterate, on every path");
    }
    hasGap = checker.alwaysAssigns("gap") && assignsGap(iterate, Boolean::logicalOr);
    skipsGap = hasGap && !assignsGap(iterate, Boolean::logicalAnd);
    variables.putAll(checker.variables());
    variables.putAll(Map.of("x", vector, "x_prev", vector));
    Set<String> used = new LinkedHashSet<>(names(statements));
    step = step(parameters);
    used.addAll(List.of("step", "lambda"));
    List<Statement> updates = parameters.updates(parameters.reach(used));
    procedure = Lazy.of(() -> Procedure.of(firstPass(updates, setup), laterPass(updates, iterate)));
    compiled = Lazy.of(() -> new CompiledProcedure(procedure.get(), vector.rows()));
    places = Lazy.of(this::findPlaces);
  }

  /** The names that every method is given. */
  static Scope given(Parameters parameters) {
    Type point = parameters.scope().vector();
    return parameters
        .scope()
        .with("x", point)
        .with("x_prev", point)
        .with("x_start", point)
        .allowing(Effect.ORACLE);
  }

  static Set<String> names(MethodDefinition.Statements statements) {
    Set<String> names = new LinkedHashSet<>(statements.setup().names());
    names.addAll(statements.iterate().names());
    return names;
  }

  /** Whether {@code block} assigns the gap on some path or on all, as {@code both} joins two. */
  private static boolean assignsGap(List<Statement> block, BinaryOperator<Boolean> both) {
    return block.stream()
        .anyMatch(
            statement -> {
              if (statement instanceof Statement.If choice) {
                return both.apply(
                    assignsGap(choice.then(), both), assignsGap(choice.otherwise(), both));
              }
              return statement instanceof Statement.While loop
                  ? both.apply(assignsGap(loop.body(), both), false)
                  : ((Assign) statement).variable().equals(GAP);
            });
  }

  private @Nullable Term step(Parameters parameters) {
    if (variables.containsKey("step") || parameters.numbers().contains("step")) {
      return new Term.Name("step", Type.NUMBER);
    }
    boolean hasLambda =
        parameters.numbers().contains("lambda") || Type.NUMBER.equals(variables.get("lambda"));
    return hasLambda ? new Term.Name("lambda", Type.NUMBER) : null;
  }

  /** The setup leaves the iterates as an iteration 0 would have left them. */
  private List<Statement> firstPass(List<Statement> updates, List<Statement> setup) {
    List<Statement> all = new ArrayList<>();
    all.addAll(
        List.of(
            new Assign(N, Term.Constant.of(1)),
            copy("x", "x_start"),
            copy("x_prev", SeededInstance.PREVIOUS)));
    all.addAll(updates);
    all.addAll(setup);
    all.addAll(
        List.of(new Assign(N, Term.Constant.of(0)), copy("x_next", "x"), copy("x", "x_prev")));
    return all;
  }

  private List<Statement> laterPass(List<Statement> updates, List<Statement> iterate) {
    List<Statement> all = new ArrayList<>();
    all.addAll(List.of(Statement.increment(N), copy("x_prev", "x"), copy("x", "x_next")));
    all.addAll(updates);
    all.addAll(recording(iterate));
    return all;
  }

  private Statement copy(String variable, String value) {
    return new Assign(new Term.Name(variable, vector), new Term.Name(value, vector));
  }

  /**
   * The trace wants the step as it was when {@code x_next} was assigned, not its later update; and
   * the stop rule wants a gap that an iteration has assigned, not the one from the setup.
   */
  private List<Statement> recording(List<Statement> block) {
    List<Statement> all = new ArrayList<>();
    for (Statement statement : block) {
      if (statement instanceof Statement.If choice) {
        all.add(
            new Statement.If(
                choice.condition(), recording(choice.then()), recording(choice.otherwise())));
      } else if (statement instanceof Statement.While loop) {
        all.add(new Statement.While(loop.condition(), recording(loop.body())));
      } else {
        all.add(statement);
        if (step != null && ((Assign) statement).variable().key().equals("x_next")) {
          all.add(new Assign(RECORDED_STEP, step));
        }
        if (skipsGap && ((Assign) statement).variable().equals(GAP)) {
          all.add(new Assign(MEASURED_GAP, GAP));
        }
      }
    }
    return all;
  }

  /** The names that can be read at the end of an iteration. */
  Scope scope() {
    return checker.scope();
  }

  boolean hasGap() {
    return hasGap;
  }

  boolean skipsGap() {
    return skipsGap;
  }

  /** The whole method in the intermediate form. */
  Procedure procedure() {
    return procedure.get();
  }

  Stepper start(Values inputs, Oracle oracle) {
    return new FormulaStepper(compiled.get().start(inputs, oracle), places.get());
  }

  private FormulaStepper.Places findPlaces() {
    Procedure form = procedure.get();
    return new FormulaStepper.Places(
        form.indexOf("x_next"),
        form.indexOf("x"),
        form.indexOf(GAP.key()),
        form.indexOf((skipsGap ? MEASURED_GAP : GAP).key()),
        form.indexOf(RECORDED_STEP.key()),
        variables.keySet().stream().map(name -> form.slots().get(form.indexOf(name))).toList());
  }
}
