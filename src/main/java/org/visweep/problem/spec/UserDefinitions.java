package org.visweep.problem.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visweep.formula.Functions;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;
import org.visweep.linalg.Lazy;
import org.visweep.problem.Space;

/**
 * The names that a problem defines, as written: its {@code params}, {@code data}, {@code functions}
 * and {@code sets}. Their meaning depends on the space, which in turn may depend on them.
 */
public final class UserDefinitions {
  /** The keys whose own keys are names. */
  public static final List<String> SECTIONS = List.of("params", "data", "functions", "sets");

  private static final int MAX_NAMES = 1000;

  final ProblemKeys params;
  final ProblemKeys data;
  final ProblemKeys sets;
  final Map<String, Formula> functions;
  final Map<String, StoredData> stored = new HashMap<>();

  private final Map<Space, CheckedDefinitions> bySpace = new HashMap<>();
  private final Supplier<CheckedDefinitions> withoutSpace =
      Lazy.of(() -> new CheckedDefinitions(this, null));

  UserDefinitions(ProblemKeys keys) {
    requireFreeNames(keys.mapping());
    params = keys.within("params", keys.mapping().section("params"));
    data = keys.within("data", keys.mapping().section("data"));
    sets = keys.within("sets", keys.mapping().section("sets"));
    functions = Functions.read(keys.mapping().section("functions"));
    functions.forEach(
        (name, function) ->
            keys.keep("functions." + name, new KeyValue.Text(function.canonical())));
    for (String name : data.mapping().entries().keySet()) {
      StoredData.read(this, name).ifPresent(value -> stored.put(name, value));
    }
  }

  private static void requireFreeNames(Node.Mapping problem) {
    Map<String, String> sections = new HashMap<>();
    for (String section : SECTIONS) {
      problem
          .section(section)
          .entries()
          .forEach(
              (name, entry) -> {
                requireName(name, entry.key(), section);
                String earlier = sections.put(name, section);
                if (earlier != null) {
                  throw entry
                      .key()
                      .error(
                          "'%s' is also under '%s'; give each its own name"
                              .formatted(name, earlier));
                }
                if (!section.equals("data") && sections.size() > MAX_NAMES) {
                  throw entry
                      .key()
                      .error("a problem can have " + MAX_NAMES + " names; use vectors");
                }
              });
    }
  }

  private static void requireName(String name, Node key, String section) {
    String reason =
        switch (name) {
          case "x" -> "it is the point at which the operator is taken";
          case "dim" -> "it is the number of a point's entries";
          default -> Formula.isName(name) ? null : "a formula could not refer to it";
        };
    if (reason != null) {
      throw key.error(
          "'%s' cannot name %s, as %s; choose a name that is free, like A or c"
              .formatted(name, section, reason));
    }
  }

  /** Whether the problem gives {@code name} a meaning. */
  boolean has(String name) {
    return functions.containsKey(name)
        || Stream.of(params, data, sets).anyMatch(keys -> keys.mapping().find(name).isPresent());
  }

  /** The meanings in the problem whose {@code space}, or whose part's, this is. */
  public CheckedDefinitions in(Space space) {
    return bySpace.computeIfAbsent(space.whole(), whole -> new CheckedDefinitions(this, whole));
  }

  /** The meanings while {@code dim} is not known, in which whatever needs it is an error. */
  public CheckedDefinitions withoutSpace() {
    return withoutSpace.get();
  }

  /** The one size that all files and rows under {@code data} have, if there is one. */
  public OptionalInt onlyStoredSize() {
    int[] sizes =
        stored.values().stream()
            .map(StoredData::type)
            .flatMapToInt(
                type -> IntStream.of(type.rows(), type.isMatrix() ? type.columns() : type.rows()))
            .distinct()
            .toArray();
    return sizes.length == 1 ? OptionalInt.of(sizes[0]) : OptionalInt.empty();
  }
}
