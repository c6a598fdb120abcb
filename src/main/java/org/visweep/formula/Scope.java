package org.visweep.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  /** The groups of functions that only some formulas may call. */
  public enum Power {
    /** {@code F}, {@code P} and {@code project}. */
    ORACLE,
    /** {@code uniform} and {@code normal}. */
    RANDOM
  }

  private static final Scope PLAIN =
      new Scope(0, 1, Map.of(), null)
          .with("pi", Term.Constant.of(Math.PI))
          .with("inf", Term.Constant.of(Double.POSITIVE_INFINITY));

  private final int dim;
  private final double weight;
  private final Map<String, Meaning> meanings;
  private final @Nullable Power power;

  private Scope(int dim, double weight, Map<String, Meaning> meanings, @Nullable Power power) {
    this.dim = dim;
    this.weight = weight;
    this.meanings = meanings;
    this.power = power;
  }

  /** The scope of a number that belongs to no problem: {@code pi} and {@code inf}. */
  static Scope plain() {
    return PLAIN;
  }

  /** The scope of a space of {@code dim} entries whose inner product carries {@code weight}. */
  public static Scope of(int dim, double weight) {
    return new Scope(dim, weight, plain().meanings, null).with("dim", Term.Constant.of(dim));
  }

  /** Whether the language itself gives {@code name} a meaning. */
  public static boolean isReserved(String name) {
    return Functions.NAMES.contains(name)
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

  /** This scope with a matrix. */
  public Scope with(String name, DataMatrix matrix) {
    return with(name, new Term.Matrices(Term.Constant.of(1), List.of(matrix)));
  }

  /** This scope with maps that take turns as {@code n} grows, and see the names of {@code home}. */
  public Scope withMaps(String name, List<Formula> maps, Scope home) {
    return extended(name, new Maps(maps, home));
  }

  /** This scope in which {@code name} is an error, for the {@code reason} given. */
  Scope refusing(String name, String reason) {
    return extended(name, new Refusal(reason));
  }

  /** This scope with one group of restricted functions allowed. */
  public Scope allowing(@Nullable Power allowed) {
    return new Scope(dim, weight, meanings, allowed);
  }

  /** Checks an expression. */
  public Term check(Formula formula) {
    return new Checker(this).term(formula.syntax());
  }

  /** Checks an expression that must have a {@code type}; a number spreads over a vector. */
  public Term check(Formula formula, Type type) {
    return new Checker(this).term(formula.syntax(), type);
  }

  /** Checks that {@code map} takes a point of the space to another. */
  public void checkMap(Formula map) {
    if (!map.isMap()) {
      throw map.error("expected a map, such as v -> P(v)");
    }
    Term point = new Term.Name("point", vector());
    new Checker(allowing(Power.ORACLE)).expand(map, this, point);
  }

  /** The two or more sides of a comparison; nothing for any other formula. */
  public List<Term> sides(Formula comparison) {
    Syntax chain = comparison.syntax();
    int parts = chain.form() == Syntax.Form.CHAIN ? chain.parts().size() : 0;
    return IntStream.iterate(0, i -> i < parts, i -> i + 2)
        .mapToObj(i -> new Checker(this).term(chain.part(i)))
        .toList();
  }

  /** Whether {@code name} is a function, a map, the set, a number, a truth or a vector here. */
  public boolean canInterpret(String name) {
    return find(name) instanceof Value value
        ? !value.term().type().equals(Type.HALFSPACE)
        : find(name) instanceof Maps || Functions.NAMES.contains(name) || name.equals("C");
  }

  /** The type of the space's points. */
  public Type vector() {
    return Type.vector(dim);
  }

  double weight() {
    return weight;
  }

  @Nullable Power power() {
    return power;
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
    return new Scope(dim, weight, more, power);
  }
}
