package org.visweep.problem.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visweep.formula.term.Type;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.problem.Space;

/**
 * Finds the {@code dim} of a user's problem that gives none: the one for which everything checks.
 */
final class DimSearch {
  private static final int MOST_SIZES = 12;

  private DimSearch() {}

  /** The length of an operator that is a list, or else the one size of all files and rows. */
  static OptionalInt obvious(ProblemKeys keys) {
    return keys.mapping().find("operator").orElse(null) instanceof Node.Sequence list
        ? OptionalInt.of(Math.max(1, list.items().size()))
        : keys.names().onlyStoredSize();
  }

  /** What {@code reader} makes of that {@code dim}, given the problem's {@code keys}. */
  static <T> T settle(ProblemKeys keys, IntFunction<T> reader) {
    Map<Integer, T> fitting = new TreeMap<>();
    Map<String, InputException> refusals = new LinkedHashMap<>();
    OptionalInt obvious = obvious(keys);
    List<Integer> candidates = new ArrayList<>(obvious.stream().boxed().toList());
    Set<Integer> sizes = sizes(keys);
    combinations(sizes, keys).filter(dim -> !candidates.contains(dim)).forEach(candidates::add);
    for (int dim : candidates) {
      try {
        fitting.put(dim, reader.apply(dim));
      } catch (InputException e) {
        refusals.putIfAbsent(e.getMessage(), e);
      }
    }
    if (fitting.size() == 1) {
      return fitting.values().iterator().next();
    }
    if (fitting.isEmpty() && !refusals.isEmpty()) {
      InputException first = refusals.values().iterator().next();
      boolean isSure = obvious.isPresent() || refusals.size() == 1;
      String doubt =
          "%s\nthis is for dim %s, and no other size of the data fits either; give 'dim'";
      throw isSure
          ? first
          : new InputException(doubt.formatted(first.getMessage(), candidates.get(0)));
    }
    String some =
        fitting.keySet().stream()
            .limit(4)
            .map(String::valueOf)
            .collect(Collectors.joining(" and "));
    String found = some.isEmpty() ? "" : ", as " + some + " would all fit";
    throw keys.mapping().error("'dim' is missing" + found + "; give the number of entries of x");
  }

  /** The sides of the data, columns first, and the lengths of the points that are lists. */
  private static Set<Integer> sizes(ProblemKeys keys) {
    Set<Integer> sizes = new LinkedHashSet<>();
    for (String key : List.of("start", "solution")) {
      keys.mapping().find(key).ifPresent(point -> sizes.add(point.items().size()));
    }
    for (Type type : keys.names().withoutSpace().dataTypes()) {
      sizes.addAll(List.of(type.columns(), type.rows()));
    }
    sizes.removeIf(size -> size <= 1);
    return sizes.stream().limit(MOST_SIZES).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A point may also hold two vectors, as in a game, or a whole matrix. */
  private static Stream<Integer> combinations(Set<Integer> sizes, ProblemKeys keys) {
    Stream<Long> sums =
        sizes.stream().flatMap(first -> sizes.stream().map(second -> (long) first + second));
    Stream<Long> areas =
        keys.names().withoutSpace().dataTypes().stream()
            .filter(type -> type.isMatrix() && !type.isSparse())
            .map(Type::size)
            .limit(MOST_SIZES);
    return Stream.of(sizes.stream().map(Integer::longValue), sums, areas)
        .flatMap(dims -> dims)
        .filter(dim -> dim <= Space.MAX_DIM)
        .map(Long::intValue)
        .distinct();
  }
}
