package org.visweep.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.visweep.input.Greek;
import org.visweep.job.Selection;
import org.visweep.report.table.Words;

/** Finds the keys along which configurations differ, and selects, orders and names by them. */
final class Axes {
  private record Branch(int group, String value) {}

  private final Map<String, List<String>> order;
  private final Predicate<String> isParameter;

  Axes(Map<String, List<String>> order, Predicate<String> isParameter) {
    this.order = order;
    this.isParameter = isParameter;
  }

  /** Whether {@code key} is the method's label, its name or one of its parameters. */
  boolean ofMethod(String key) {
    return isParameter.test(key) || key.equals("config_id");
  }

  /** A method that lacks a parameter is kept whatever value of it is asked for. */
  List<Configuration> select(List<Configuration> all, Selection only) {
    List<Configuration> kept = new ArrayList<>(all);
    only.values()
        .forEach(
            (key, values) -> {
              if (!key.equals("seed") && !key.equals("iteration")) {
                Set<String> wanted = values.stream().map(Axes::plain).collect(Collectors.toSet());
                boolean lacking = ofMethod(key);
                kept.removeIf(
                    c -> c.key(key).isEmpty() ? !lacking : !wanted.contains(plain(c.key(key))));
              }
            });
    return kept;
  }

  /**
   * The further keys that tell {@code configurations} apart once {@code given} is known: first the
   * problem's, then the method's. A key that earlier ones fix is not among them.
   */
  List<String> varying(List<Configuration> configurations, List<String> given) {
    int[] groups = new int[configurations.size()];
    int count = 1;
    for (String key : given) {
      count = split(groups, configurations, key);
    }
    List<String> varying = new ArrayList<>();
    for (String key : candidates(configurations)) {
      if (given.contains(key) || (count == groups.length && !Words.isName(key))) {
        continue;
      }
      int before = count;
      count = split(groups, configurations, key);
      if (count > before || needsNaming(key, configurations, given)) {
        varying.add(key);
      }
    }
    return varying;
  }

  /** Two methods are named even where their parameters happen to tell them apart. */
  private static boolean needsNaming(String key, List<Configuration> all, List<String> given) {
    return Words.isName(key)
        && !given.contains(key.equals("label") ? "method" : "problem")
        && all.stream().anyMatch(other -> !other.key(key).equals(all.get(0).key(key)));
  }

  /**
   * For each configuration of {@code pool}, {@code keys} less the parameters that its label fixes.
   */
  Function<Configuration, List<String>> telling(List<Configuration> pool, List<String> keys) {
    Map<String, List<String>> byLabel = new HashMap<>();
    for (List<Configuration> method : groups(pool, Configuration::label)) {
      Configuration any = method.get(0);
      Predicate<String> varies =
          key -> method.stream().anyMatch(c -> !c.key(key).equals(any.key(key)));
      byLabel.put(
          any.label(),
          keys.stream()
              .filter(key -> Words.isName(key) || !ofMethod(key) || varies.test(key))
              .toList());
    }
    return configuration -> byLabel.getOrDefault(configuration.label(), keys);
  }

  /** The parameters that tuning chooses among, once {@code given} is known, for each method. */
  Function<Configuration, List<String>> tuned(List<Configuration> pool, List<String> given) {
    return telling(
        pool,
        varying(pool, given).stream()
            .filter(key -> ofMethod(key) && !key.equals("label"))
            .toList());
  }

  /** Those of the {@link #varying} keys that belong to the problem. */
  List<String> problemKeys(List<Configuration> configurations, List<String> given) {
    return varying(configurations, given).stream().filter(key -> !ofMethod(key)).toList();
  }

  /** The keys by which to name a problem among those of {@code configurations}. */
  List<String> problemNames(List<Configuration> configurations) {
    List<String> keys = new ArrayList<>(problemKeys(configurations, List.of()));
    if (!keys.contains("problem_label")) {
      keys.add(0, "problem_label");
    }
    return keys;
  }

  private List<String> candidates(List<Configuration> configurations) {
    Set<String> present = new TreeSet<>();
    configurations.forEach(configuration -> present.addAll(configuration.keys().keySet()));
    Set<String> keys = new LinkedHashSet<>(List.of("problem_label", "dim", "label"));
    keys.addAll(order.keySet());
    keys.addAll(present);
    keys.retainAll(present);
    keys.removeAll(Set.of("problem", "method", "seed"));
    keys.add("config_id");
    return keys.stream().sorted(Comparator.comparing(this::ofMethod)).toList();
  }

  private static int split(int[] groups, List<Configuration> configurations, String key) {
    Map<Branch, Integer> branches = new HashMap<>();
    for (int i = 0; i < groups.length; i++) {
      Branch branch = new Branch(groups[i], configurations.get(i).key(key));
      branches.putIfAbsent(branch, branches.size());
      groups[i] = branches.getOrDefault(branch, 0);
    }
    return branches.size();
  }

  List<Configuration> sorted(List<Configuration> configurations) {
    List<String> keys = new ArrayList<>(varying(configurations, List.of()));
    keys.add("seed");
    return sorted(configurations, keys, configuration -> configuration.keys(keys));
  }

  /** {@code items} in the job's order of {@code keys}, whose values {@code values} gives. */
  <T> List<T> sorted(Collection<T> items, List<String> keys, Function<T, List<String>> values) {
    List<T> list = List.copyOf(items);
    List<List<String>> tuples = list.stream().map(values).toList();
    int[][] places = new int[list.size()][keys.size()];
    for (int k = 0; k < keys.size(); k++) {
      Map<String, Integer> ranks = ranks(keys.get(k), tuples, k);
      for (int i = 0; i < places.length; i++) {
        places[i][k] = ranks.getOrDefault(tuples.get(i).get(k), 0);
      }
    }
    return IntStream.range(0, places.length)
        .boxed()
        .sorted(Comparator.comparing(i -> places[i], Arrays::compare))
        .map(list::get)
        .toList();
  }

  private Map<String, Integer> ranks(String key, List<List<String>> tuples, int position) {
    Map<String, Integer> ranks = new HashMap<>();
    order.getOrDefault(key, List.of()).forEach(value -> ranks.putIfAbsent(value, ranks.size()));
    tuples.stream()
        .map(tuple -> tuple.get(position))
        .distinct()
        .filter(value -> !ranks.containsKey(value))
        .sorted(new NaturalOrder())
        .forEachOrdered(value -> ranks.put(value, ranks.size()));
    return ranks;
  }

  /** The groups of {@code configurations} that agree in {@code by}, in their order. */
  static <K> List<List<Configuration>> groups(
      List<Configuration> configurations, Function<Configuration, K> by) {
    return List.copyOf(
        configurations.stream()
            .collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  /** Such as {@code seg, gamma = 1}; {@code spell} prints keys and formulas. */
  static String describe(
      Configuration configuration, List<String> keys, UnaryOperator<String> spell) {
    return keys.stream()
        .filter(key -> !configuration.key(key).isEmpty())
        .map(
            key ->
                Words.isName(key)
                    ? configuration.key(key)
                    : spell.apply(key) + " = " + spell.apply(configuration.key(key)))
        .collect(Collectors.joining(", "));
  }

  /** The same text for values that differ only in spaces or in how a number is written. */
  private static String plain(String value) {
    OptionalDouble number = NaturalOrder.number(value);
    return number.isPresent()
        ? Double.toString(number.getAsDouble())
        : Greek.spellOut(value).replace(" ", "");
  }
}
