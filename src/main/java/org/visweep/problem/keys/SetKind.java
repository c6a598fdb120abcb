package org.visweep.problem.keys;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The built-in sets, as job files name them. */
public enum SetKind {
  SPACE("", "all points"),
  ORTHANT("", "x >= 0"),
  BOX("lower upper", "lower <= x <= upper"),
  BALL("center radius norm", "norm(x - center) <= radius, in the norm 1, 2 or inf"),
  HALFSPACE("normal offset", "dot(normal, x) <= offset"),
  HYPERPLANE("normal offset", "dot(normal, x) = offset"),
  SIMPLEX("total", "x >= 0 and sum(x) = total"),
  POLYHEDRON("A b Aeq beq lower upper constraints", "A x <= b, Aeq x = beq, lower <= x <= upper"),
  CONE("slope size", "norm(rest) <= slope * first entry, in each block of size entries"),
  PSD("", "x, as a square matrix by columns, is symmetric and positive semidefinite"),
  PRODUCT("parts", "each stretch of x lies in a set of its own");

  private final String keys;
  private final String meaning;

  SetKind(String keys, String meaning) {
    this.keys = keys;
    this.meaning = meaning;
  }

  /** The names of all. */
  public static List<String> names() {
    return Arrays.stream(values()).map(SetKind::toString).toList();
  }

  /** The kind of a {@code name}, if there is one. */
  public static Optional<SetKind> named(String name) {
    return Arrays.stream(values()).filter(kind -> kind.toString().equals(name)).findFirst();
  }

  /** The keys beside {@code name}. */
  public List<String> keys() {
    return keys.isEmpty() ? List.of() : List.of(keys.split(" "));
  }

  /** The condition on a point. */
  public String meaning() {
    return meaning;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
