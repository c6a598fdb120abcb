package org.visweep.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visweep.report.table.DisplayNames;

/** Finds the keys along which configurations differ. */
public final class VaryingKeys {
  private record Branch(int group, String value) {}

  /**
   * Caches the keys in which some configurations differ, because every part of a report asks for
   * them.
   */
  private record Differences(List<ConfigurationSummary> among, Set<String> keys) {
    @SuppressWarnings(
        "ReferenceEquality") // Compared by identity, because comparing the summaries would cost
    // more than the cache
    // saves.
    boolean isOf(List<ConfigurationSummary> others) {
      return among.size() == others.size()
          && IntStream.range(0, among.size()).allMatch(i -> among.get(i) == others.get(i));
    }
  }

  private final JobOrder order;
  private final Predicate<String> isParameter;
  private Differences largest = new Differences(List.of(), Set.of());

  VaryingKeys(JobOrder order, Predicate<String> isParameter) {
    this.order = order;
    this.isParameter = isParameter;
  }

  /** Whether {@code key} is the method's label, its name or one of its parameters. */
  public boolean ofMethod(String key) {
    return isParameter.test(key) || key.equals("config_id");
  }

  /**
   * The further keys that tell {@code configurations} apart once {@code given} is known: first the
   * problem's, then the method's. A key that earlier ones fix is not among them.
   */
  public List<String> varying(List<ConfigurationSummary> configurations, List<String> given) {
    return varying(configurations, given, key -> true);
  }

  /** The same among the keys that are {@code wanted}, which must come before all others. */
  private List<String> varying(
      List<ConfigurationSummary> configurations, List<String> given, Predicate<String> wanted) {
    int[] groups = new int[configurations.size()];
    int count = 1;
    Set<String> differing = differing(configurations);
    for (String key : given) {
      count = differing.contains(key) ? split(groups, configurations, key) : count;
    }
    List<String> varying = new ArrayList<>();
    for (String key : candidates(differing).stream().filter(wanted).toList()) {
      if (given.contains(key) || (count == groups.length && !DisplayNames.isName(key))) {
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
  private static boolean needsNaming(
      String key, List<ConfigurationSummary> all, List<String> given) {
    return DisplayNames.isName(key)
        && !given.contains(key.equals("label") ? "method" : "problem")
        && all.stream().anyMatch(other -> !other.key(key).equals(all.get(0).key(key)));
  }

  /**
   * For each configuration of {@code pool}, the {@code keys} without the parameters that its label
   * determines.
   */
  public Function<ConfigurationSummary, List<String>> telling(
      List<ConfigurationSummary> pool, List<String> keys) {
    Map<String, List<String>> byLabel = new HashMap<>();
    for (List<ConfigurationSummary> method :
        ConfigurationSummary.groups(pool, ConfigurationSummary::label)) {
      ConfigurationSummary any = method.get(0);
      Predicate<String> varies =
          key -> method.stream().anyMatch(c -> !c.key(key).equals(any.key(key)));
      byLabel.put(
          any.label(),
          keys.stream()
              .filter(key -> DisplayNames.isName(key) || !ofMethod(key) || varies.test(key))
              .toList());
    }
    return configuration -> byLabel.getOrDefault(configuration.label(), keys);
  }

  /** The parameters that tuning chooses among, once {@code given} is known, for each method. */
  public Function<ConfigurationSummary, List<String>> tuned(
      List<ConfigurationSummary> pool, List<String> given) {
    Function<ConfigurationSummary, List<String>> ofGrid =
        telling(
            pool,
            varying(pool, given).stream()
                .filter(key -> ofMethod(key) && !key.equals("label"))
                .toList());
    return one ->
        Stream.concat(one.searched().stream(), ofGrid.apply(one).stream()).distinct().toList();
  }

  /** Those of the {@link #varying} keys that belong to the problem. */
  public List<String> problemKeys(List<ConfigurationSummary> configurations, List<String> given) {
    return varying(configurations, given, key -> !ofMethod(key));
  }

  /** The key of the stop rule's tolerance, as opposed to a method's parameter of that name. */
  public List<String> toleranceKeys(ConfigurationSummary any) {
    return Stream.of("stop.tolerance", "tolerance")
        .filter(key -> !any.key(key).isEmpty() && !ofMethod(key))
        .limit(1)
        .toList();
  }

  /** The keys by which to name a problem among those of {@code configurations}. */
  public List<String> problemNames(List<ConfigurationSummary> configurations) {
    List<String> keys = new ArrayList<>(problemKeys(configurations, List.of()));
    if (!keys.contains("problem_label")) {
      keys.add(0, "problem_label");
    }
    return keys;
  }

  /** The keys in which one of the {@code configurations} differs from the first. */
  private Set<String> differing(List<ConfigurationSummary> configurations) {
    if (largest.isOf(configurations)) {
      return largest.keys;
    }
    Set<String> keys = findDiffering(configurations);
    if (configurations.size() >= largest.among.size()) {
      largest = new Differences(List.copyOf(configurations), keys);
    }
    return keys;
  }

  private static Set<String> findDiffering(List<ConfigurationSummary> configurations) {
    Set<String> differing = new TreeSet<>();
    for (ConfigurationSummary other : configurations) {
      KeyMap.differences(configurations.get(0).keys(), other.keys(), differing::add);
    }
    differing.add("config_id");
    return differing;
  }

  private List<String> candidates(Set<String> differing) {
    Set<String> keys = new LinkedHashSet<>(List.of("problem_label", "dim", "label"));
    keys.addAll(order.listed().keySet());
    keys.addAll(differing);
    keys.retainAll(differing);
    keys.removeAll(Set.of("problem", "method", "seed", "config_id"));
    keys.add("config_id");
    return keys.stream().sorted(Comparator.comparing(this::ofMethod)).toList();
  }

  private static int split(int[] groups, List<ConfigurationSummary> configurations, String key) {
    Map<Branch, Integer> branches = new HashMap<>();
    for (int i = 0; i < groups.length; i++) {
      Branch branch = new Branch(groups[i], configurations.get(i).key(key));
      groups[i] = branches.computeIfAbsent(branch, unused -> branches.size());
    }
    return branches.size();
  }
}
