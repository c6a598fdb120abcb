package org.visweep.formula.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.visweep.formula.builtin.Conversions;
import org.visweep.formula.syntax.Syntax;
import org.visweep.formula.term.MatlabShape;
import org.visweep.formula.term.Statement;
import org.visweep.formula.term.StaticFacts;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;

/** The variables of some statements: the one type of each, and which surely have a value by now. */
final class Variables {
  private static final int MAX_VARIABLES = 100;

  private final Scope given;
  private final UnaryOperator<String> keyOf;
  private final Map<String, Integer> assignments = new LinkedHashMap<>();
  private final Map<String, Type> types;
  private final Set<String> fixed;
  private final Map<String, Term.Name> current = new HashMap<>();
  private Set<String> assigned = new HashSet<>();

  /** No variables yet among the {@code given} names; some names may have fixed {@code types}. */
  Variables(Scope given, Map<String, Type> types, UnaryOperator<String> keyOf) {
    this.given = given;
    this.types = new HashMap<>(types);
    this.fixed = Set.copyOf(types.keySet());
    this.keyOf = keyOf;
  }

  /** Counts a statement that assigns a variable; all are counted before any is checked. */
  void declare(Syntax assignment) {
    assignments.merge(assignment.text(), 1, Integer::sum);
    if (assignments.size() > MAX_VARIABLES) {
      throw assignment.place().error("more than " + MAX_VARIABLES + " variables; reuse some");
    }
  }

  /** The statement that gives {@code name}, which is written {@code at}, a {@code value}. */
  Statement assign(String name, Operand operand, Syntax at) {
    Operand turned = turned(name, operand, at);
    Term value = turned.term();
    Type given = value.type();
    if (!given.isValue() && !given.equals(Type.HALFSPACE)) {
      throw at.place().error("a variable cannot hold " + given + "; use it directly");
    }
    Type type = types.computeIfAbsent(name, unused -> given);
    boolean fits =
        given.element() == type.element()
            || (given.isValue() && type.element() == Type.Element.NUMBER);
    if (!fits || !given.hasSizeOf(type)) {
      throw at.place()
          .error(
              "'%s' must be %s, but here it is given %s; check the formula, or use another name"
                  .formatted(name, type, given));
    }
    boolean isLasting = assignments.getOrDefault(name, 0) == 1;
    boolean isVector =
        fixed.contains(name) || (!isLasting && turned.isAmbiguous() && isZeros(value));
    StaticFacts traits =
        isLasting && type.isScalar()
            ? turned.traits()
            : StaticFacts.of(isVector ? MatlabShape.SAME : turned.shape());
    Term.Name variable =
        new Term.Name(current.containsKey(name) ? read(name).key() : keyOf.apply(name), type);
    current.put(name, variable);
    describe(name, traits);
    assigned.add(name);
    return new Statement.Assign(variable, Conversions.fit(value, type, at));
  }

  /** A row is stored as the first one was: as a vector, or as a matrix of one row. */
  private Operand turned(String name, Operand value, Syntax at) {
    if (!current.containsKey(name)) {
      return value;
    }
    if (read(name).type().isRow() && value.isRow()) {
      return Operand.of(value.asInMatlab(at));
    }
    return Operand.named(read(name)).isRow() && value.type().isRow() && !value.isAmbiguous()
        ? Operand.listLike(value.term(), at)
        : value;
  }

  /** Such a value only preallocates. The later assignments give the variable its true shape. */
  private static boolean isZeros(Term value) {
    return value.equals(Term.Pointwise.recast(Term.Constant.of(0), value.type()));
  }

  /** The shape of each array that has been assigned on some path so far. */
  Map<String, MatlabShape> shapes() {
    Map<String, MatlabShape> shapes = new HashMap<>();
    current.forEach(
        (name, variable) -> {
          if (variable.type().isArray()) {
            shapes.put(name, variable.traits().shape());
          }
        });
    return shapes;
  }

  /** Goes back to these {@code shapes}, for another path from where they were taken. */
  void setShapes(Map<String, MatlabShape> shapes) {
    shapes.forEach((name, shape) -> describe(name, StaticFacts.of(shape)));
  }

  /** Joins another path; a variable whose {@code shapes} differ on the two has that of its type. */
  void joinShapes(Map<String, MatlabShape> shapes) {
    shapes.forEach(
        (name, shape) -> {
          if (!shape.equals(read(name).traits().shape())) {
            describe(name, StaticFacts.NONE);
          }
        });
  }

  /** Says what is known of {@code name}, which has been assigned, from here on. */
  void describe(String name, StaticFacts traits) {
    current.put(name, new Term.Name(read(name).key(), read(name).type(), traits));
  }

  private Term.Name read(String name) {
    return Objects.requireNonNull(current.get(name));
  }

  /** Those that have a value on every path to here. */
  Set<String> assigned() {
    return new HashSet<>(assigned);
  }

  void setAssigned(Set<String> names) {
    assigned = new HashSet<>(names);
  }

  /** This code is unreachable, so every variable counts as assigned here. */
  void endPath() {
    assigned = new HashSet<>(assignments.keySet());
  }

  /** The types of those that are assigned on some path so far. */
  Map<String, Type> types() {
    Map<String, Type> known = new HashMap<>(types);
    known.keySet().retainAll(current.keySet());
    return known;
  }

  /** The names that can be read here. */
  Scope scope() {
    Scope scope = given;
    for (String name : assignments.keySet()) {
      Term.Name variable = current.get(name);
      scope =
          variable != null && assigned.contains(name)
              ? scope.with(name, variable)
              : scope.refusing(
                  name,
                  "'" + name + "' may not have a value yet; assign it before, or under setup");
    }
    return scope;
  }
}
