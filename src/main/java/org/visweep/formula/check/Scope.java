package org.visweep.formula.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.builtin.Builtins;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.ProblemContext;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.InputException;
import org.visweep.input.Suggestions;

/** The names that a formula may use where it stands. A scope never changes; it is extended. */
public final class Scope {
  /**
   * A method cannot define these names, because its sizes, steps and theory depend on the problem's
   * values.
   */
  private static final Set<String> RESERVED = Set.of("dim", "L", "modulus");

  private static final Scope PLAIN =
      new Scope()
          .with("true", ExpressionChecker.TRUE)
          .with("false", ExpressionChecker.FALSE)
          .with("pi", Term.Constant.of(Math.PI))
          .with("inf", Term.Constant.of(Double.POSITIVE_INFINITY))
          .open();

  private Map<String, Binding> meanings = Map.of();

  /** In a method, those of the problem's names that the language has too. */
  private Map<String, Binding> clashes = Map.of();

  /** The names that a method's own may hide. */
  private Set<String> hideable = Set.of();

  private ProblemContext setting = new ProblemContext(0, 1);
  private Set<Effect> allowed = Set.of();

  private AtomicInteger keys = new AtomicInteger();
  private String problem = "";
  private boolean isLenient;

  private Scope() {}

  /** The scope of a number that belongs to no problem: {@code pi} and {@code inf}. */
  public static Scope plain() {
    return PLAIN;
  }

  /** The scope of a space of {@code dim} entries whose inner product carries {@code weight}. */
  public static Scope of(int dim, double weight) {
    return plain().in(new ProblemContext(dim, weight)).with("dim", Term.Constant.of(dim));
  }

  /** Whether {@code name} is a fact of the problem, which no name of a method's may hide. */
  public static boolean isReserved(String name) {
    return RESERVED.contains(name);
  }

  /** Whether {@code name} is a constant or a function of the language that needs no problem. */
  public static boolean isPlain(String name) {
    return PLAIN.meanings.containsKey(name)
        || Builtins.find(name).filter(function -> function.effect() == null).isPresent();
  }

  /** This scope with {@code name} standing for {@code term}. */
  public Scope with(String name, Term term) {
    return withDeferred(name, () -> term);
  }

  /** The same, unless {@code name} has a meaning already. */
  public Scope withUnlessTaken(String name, Term term) {
    return meanings.containsKey(name) ? this : with(name, term);
  }

  /** This scope with a value that is supplied later, under its own name. */
  public Scope with(String name, Type type) {
    return with(name, new Term.Name(name, type));
  }

  /** This scope with a {@code term} that is asked for whenever a formula has its name. */
  public Scope withDeferred(String name, Supplier<Term> term) {
    return extended(name, new Binding.Value(term));
  }

  /** This scope with maps that take turns as {@code n} grows, and see the names of {@code home}. */
  public Scope withMaps(String name, List<Formula> maps, Scope home) {
    return extended(name, new Binding.Maps(maps, home));
  }

  /** This scope with a user's {@code function}, which sees the names of {@code home}. */
  public Scope withFunction(String name, Formula function, Supplier<Scope> home) {

    return extended(name, new Binding.Defined(function, home));
  }

  /** This scope in which {@code name} is an error, for the {@code reason} given. */
  public Scope refusing(String name, String reason) {
    return extended(name, new Binding.Refusal(reason));
  }

  /** This scope in which formulas may have just these {@code effects}. */
  public Scope allowing(Effect... effects) {
    return changed(copy -> copy.allowed = Set.of(effects));
  }

  /** The same names in another {@code setting}. */
  public Scope in(ProblemContext setting) {
    return changed(copy -> copy.setting = setting);
  }

  /** This scope for the formulas of another problem or method, which number their keys anew. */
  public Scope withOwnKeys() {
    return changed(copy -> copy.keys = new AtomicInteger());
  }

  /**
   * This scope as the problem with this {@code label} gives it to a method, whose names hide it.
   */
  public Scope givenBy(String label) {
    Map<String, Binding> given = new HashMap<>(meanings);
    Map<String, Binding> shared = new HashMap<>(meanings);
    shared
        .entrySet()
        .removeIf(one -> !NameClashes.isOfLanguage(one.getKey()) || isLanguages(one.getKey()));
    given.keySet().removeAll(shared.keySet());
    given.putAll(PLAIN.meanings);
    return changed(
            copy -> {
              copy.meanings = given;
              copy.clashes = shared;
              copy.problem = label;
            })
        .open();
  }

  /**
   * This scope for formulas that may never be evaluated, so that a bad index is an error only at
   * run time.
   */
  public Scope lenient() {
    return changed(copy -> copy.isLenient = true);
  }

  /** Checks a formula. */
  public Term check(Formula formula) {
    return checkOperand(formula).term();
  }

  /** Checks a formula for a place where a row, a column and a square are different things. */
  public Operand checkOperand(Formula formula) {
    return new ExpressionChecker(this).wholeOperand(formula.syntax());
  }

  /** Checks a formula that must have a {@code type}. A scalar is broadcast to a vector. */
  public Term check(Formula formula, Type type) {
    return checkOperand(formula).fitted(type, formula.syntax());
  }

  /** Checks a {@code function} on these {@code arguments}, which are names, for a {@code type}. */
  public Term check(Formula function, List<Term> arguments, Type type) {
    return new ExpressionChecker(this)
        .wholeCall(function, arguments)
        .fitted(type, function.syntax().part(0));
  }

  /** Whether some part of {@code formula} is an array, as far as it can be checked here. */
  public boolean meetsArray(Formula formula) {
    ExpressionChecker checker = new ExpressionChecker(this);
    try {
      checker.term(formula.syntax());
    } catch (InputException e) {
      // A true mistake is reported when the formula is checked in its own scope.
    }
    return checker.hasMetArray();
  }

  /** Checks that {@code map} takes a point of the space to another. */
  public void checkMap(Formula map) {
    if (!map.isMap() || map.syntax().parameters().size() != 1) {
      throw map.error(
          "expected a map of one point, such as v -> P(v); other functions stand under"
              + " 'functions'");
    }
    allowing(Effect.ORACLE)
        .lenient()
        .check(map, List.of(new Term.Name("point", vector())), vector());
  }

  /** Refuses a name in the {@code function} that means nothing here, whatever its arguments are. */
  public void checkNames(Formula function) {
    for (String name : function.names()) {
      if (!meanings.containsKey(name)
          && !clashes.containsKey(name)
          && !name.equals("C")
          && Builtins.find(name).isEmpty()) {
        Syntax use = function.syntax().first(part -> part.text().equals(name)).orElseThrow();
        throw use.place().error(unknown(name, use.form() == Syntax.Form.CALL));
      }
    }
  }

  /** The two or more sides of a comparison; nothing for any other formula. */
  public List<Term> sides(Formula comparison) {
    Syntax chain = comparison.syntax();
    int parts = chain.form() == Syntax.Form.CHAIN ? chain.parts().size() : 0;
    return IntStream.iterate(0, i -> i < parts, i -> i + 2)
        .mapToObj(i -> new ExpressionChecker(this).whole(chain.part(i)))
        .toList();
  }

  /**
   * Whether each name in {@code formula} is a function, a set, or a value that can be read here.
   */
  public boolean canInterpret(Formula formula) {
    Set<String> free = formula.names();
    return !formula.syntax().contains(use -> free.contains(use.text()) && !canInterpret(use));
  }

  private boolean canInterpret(Syntax use) {
    if (use.form() != Syntax.Form.NAME && use.form() != Syntax.Form.CALL) {
      return true;
    }
    Binding meaning = find(use);
    if (meaning == null) {
      return use.form() == Syntax.Form.NAME
          ? use.text().equals("C")
          : Builtins.find(use.text()).isPresent();
    }
    return meaning instanceof Binding.Value value
        ? !value.term().get().type().equals(Type.HALFSPACE)
        : !(meaning instanceof Binding.Refusal) || clashes(use.text());
  }

  /** The type of the space's points. */
  public Type vector() {
    return Type.vector(setting.dim());
  }

  /** What the functions know of the problem. */
  public ProblemContext setting() {
    return setting;
  }

  boolean allows(Effect effect) {
    return allowed.contains(effect);
  }

  /** A key that no other name has, in all formulas that may end up in one procedure. */
  String newKey(String stem) {
    return "own." + stem + "." + keys.incrementAndGet();
  }

  boolean isLenient() {
    return isLenient;
  }

  /** What the name in {@code use} stands for; null for a built-in function, and for {@code C}. */
  @Nullable Binding find(Syntax use) {
    String name = use.text();
    if (NameClashes.isBuiltIn(use, "problems") && isPlain(name)) {
      return PLAIN.meanings.get(name);
    }
    Binding problems = clashes.get(name);
    return problems != null && isLanguages(name)
        ? NameClashes.decide(use, meanings.get(name), problems)
        : meanings.get(name);
  }

  /** Whether the problem has {@code name} as well as the language, and the method has not. */
  boolean clashes(String name) {
    return clashes.containsKey(name) && isLanguages(name);
  }

  /** Whether {@code name} has here no meaning but what the language gives it. */
  private boolean isLanguages(String name) {
    Binding meaning = meanings.get(name);
    if (meaning instanceof Binding.Maps maps) {
      return maps.home().problem.isEmpty();
    }
    return meaning == null
        || meaning.equals(PLAIN.meanings.get(name))
        || (!problem.isEmpty()
            && isReserved(name)
            && meaning instanceof Binding.Value value
            && value.term().get().equals(new Term.Name(name, Type.NUMBER)));
  }

  /** Whether a method's variable cannot have this {@code name}. */
  boolean keeps(String name) {
    return isReserved(name) || !(isLanguages(name) || hideable.contains(name));
  }

  /** These names, for the body of a function that is called in the scope {@code caller}. */
  Scope calledFrom(Scope caller) {
    return caller.changed(
        copy -> {
          copy.meanings = meanings;
          copy.clashes = clashes;
        });
  }

  /** The message for a {@code name} that means nothing here. */
  String unknown(String name, boolean isCalled) {
    Set<String> known = new TreeSet<>(isCalled ? Builtins.names() : Set.of());
    meanings.forEach(
        (other, meaning) -> {
          boolean isFunction =
              meaning instanceof Binding.Maps || meaning instanceof Binding.Defined;
          if (isCalled ? isFunction : !(meaning instanceof Binding.Refusal)) {
            known.add(other);
          }
        });
    known.removeAll(Set.of("true", "false"));
    String lack =
        problem.isEmpty() ? "" : " (the problem '" + problem + "' has no such name either)";
    // Such names stand for the numbers of a search, and are never typed by a user.
    known.removeIf(one -> one.contains("__"));
    return ForeignFunctions.adviceOn(name)
        .filter(advice -> isCalled)
        .orElseGet(() -> Suggestions.unknown(isCalled ? "function" : "name", name, known) + lack);
  }

  private Scope open() {
    return changed(copy -> copy.hideable = meanings.keySet());
  }

  private Scope extended(String name, Binding meaning) {
    Scope more = changed(copy -> copy.meanings = new HashMap<>(meanings));
    more.meanings.put(name, meaning);
    if (hideable.contains(name)) {
      more.hideable = new HashSet<>(hideable);
      more.hideable.remove(name);
    }
    return more;
  }

  private Scope changed(Consumer<Scope> change) {
    Scope copy = new Scope();
    copy.meanings = meanings;
    copy.clashes = clashes;
    copy.hideable = hideable;
    copy.setting = setting;
    copy.allowed = allowed;

    copy.keys = keys;
    copy.problem = problem;
    copy.isLenient = isLenient;
    change.accept(copy);
    return copy;
  }
}
