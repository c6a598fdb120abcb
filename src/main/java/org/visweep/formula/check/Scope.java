package org.visweep.formula.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.builtin.Builtins;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.InputException;

/** The names that a formula may use where it stands. A scope never changes; it is extended. */
public final class Scope {
  /** What a name stands for. */
  sealed interface Meaning {}

  record Value(Term term) implements Meaning {}

  /** A vector that was given as one row, and so may have been meant as a matrix. */
  record Row(Term term, boolean isWrittenAsMatrix) implements Meaning {}

  /** A map, or for {@code T} several that take turns, with the names that their bodies see. */
  record Maps(List<Formula> formulas, Scope scope) implements Meaning {}

  /** A name that means something elsewhere, with the reason why it cannot stand here. */
  record Refusal(String reason) implements Meaning {}

  private static final Scope PLAIN =
      new Scope(0, 1, Map.of(), null)
          .with("pi", Term.Constant.of(Math.PI))
          .with("inf", Term.Constant.of(Double.POSITIVE_INFINITY));

  private final int dim;
  private final double weight;
  private final Map<String, Meaning> meanings;
  private final @Nullable Effect allowed;

  private Scope(int dim, double weight, Map<String, Meaning> meanings, @Nullable Effect allowed) {
    this.dim = dim;
    this.weight = weight;
    this.meanings = meanings;
    this.allowed = allowed;
  }

  /** The scope of a number that belongs to no problem: {@code pi} and {@code inf}. */
  public static Scope plain() {
    return PLAIN;
  }

  /** The scope of a space of {@code dim} entries whose inner product carries {@code weight}. */
  public static Scope of(int dim, double weight) {
    return new Scope(dim, weight, plain().meanings, null).with("dim", Term.Constant.of(dim));
  }

  /** Whether the language itself gives {@code name} a meaning. */
  public static boolean isReserved(String name) {
    return Builtins.names().contains(name)
        || Set.of("pi", "inf", "dim", "L", "modulus", "C", "T").contains(name);
  }

  /** This scope with {@code name} standing for {@code term}. */
  public Scope with(String name, Term term) {
    return extended(name, new Value(term));
  }

  /** This scope with a value that is supplied later, under its own name. */
  public Scope with(String name, Type type) {
    return with(name, new Term.Name(name, type));
  }

  /**
   * This scope with a vector that was given as one row.
   *
   * @param isWrittenAsMatrix whether it stood in two pairs of brackets, which no vector needs
   */
  public Scope withRow(String name, Term vector, boolean isWrittenAsMatrix) {
    return extended(name, new Row(vector, isWrittenAsMatrix));
  }

  /** This scope with a matrix that is supplied later, as {@code input}. */
  public Scope withMatrix(String name, Term.Name input) {
    List<Term.Factor> factors = List.of(new Term.Factor(input, false));
    return with(name, new Term.Matrices(Term.Constant.of(1), factors));
  }

  /** This scope with maps that take turns as {@code n} grows, and see the names of {@code home}. */
  public Scope withMaps(String name, List<Formula> maps, Scope home) {
    return extended(name, new Maps(maps, home));
  }

  /** This scope in which {@code name} is an error, for the {@code reason} given. */
  Scope refusing(String name, String reason) {
    return extended(name, new Refusal(reason));
  }

  /** This scope in which formulas may have one {@code effect}, or none. */
  public Scope allowing(@Nullable Effect effect) {
    return new Scope(dim, weight, meanings, effect);
  }

  /** Checks an expression. */
  public Term check(Formula formula) {
    return new ExpressionChecker(this).term(formula.syntax());
  }

  /** Checks an expression that must have a {@code type}; a number spreads over a vector. */
  public Term check(Formula formula, Type type) {
    return new ExpressionChecker(this).term(formula.syntax(), type);
  }

  /** Whether some part of {@code formula} is a vector, as far as it can be checked here. */
  public boolean meetsVector(Formula formula) {
    ExpressionChecker checker = new ExpressionChecker(this);
    try {
      checker.term(formula.syntax());
    } catch (InputException e) {
      // A true mistake is reported when the formula is checked in its own scope.
    }
    return checker.hasMetVector();
  }

  /** Checks that {@code map} takes a point of the space to another. */
  public void checkMap(Formula map) {
    if (!map.isMap()) {
      throw map.error("expected a map, such as v -> P(v)");
    }
    Term point = new Term.Name("point", vector());
    new ExpressionChecker(allowing(Effect.ORACLE)).expand(map, this, point);
  }

  /** The two or more sides of a comparison; nothing for any other formula. */
  public List<Term> sides(Formula comparison) {
    Syntax chain = comparison.syntax();
    int parts = chain.form() == Syntax.Form.CHAIN ? chain.parts().size() : 0;
    return IntStream.iterate(0, i -> i < parts, i -> i + 2)
        .mapToObj(i -> new ExpressionChecker(this).term(chain.part(i)))
        .toList();
  }

  /** Whether {@code name} is a function, a map, the set, a number, a truth or a vector here. */
  public boolean canInterpret(String name) {
    return find(name) instanceof Value value
        ? !value.term().type().equals(Type.HALFSPACE)
        : find(name) instanceof Maps || Builtins.names().contains(name) || name.equals("C");
  }

  /** The type of the space's points. */
  public Type vector() {
    return Type.vector(dim);
  }

  double weight() {
    return weight;
  }

  @Nullable Effect allowed() {
    return allowed;
  }

  @Nullable Meaning find(String name) {
    return meanings.get(name);
  }

  /** The names that can be used, for suggestions. */
  Set<String> names() {
    Set<String> names = new TreeSet<>(meanings.keySet());
    names.removeIf(name -> meanings.get(name) instanceof Refusal);
    return names;
  }

  private Scope extended(String name, Meaning meaning) {
    Map<String, Meaning> more = new HashMap<>(meanings);
    more.put(name, meaning);
    return new Scope(dim, weight, more, allowed);
  }
}
