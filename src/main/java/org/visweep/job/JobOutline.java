package org.visweep.job;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.visweep.job.grid.ConfiguredMethod;

/** The values that a job's labels and settings take, for those who lay its runs out. */
public final class JobOutline {
  private static final int MAX_VALUES = 1000;

  private final Map<String, Set<String>> values = new LinkedHashMap<>();
  private final Set<String> varying = new LinkedHashSet<>();
  private final Map<List<String>, String> firstUnderLabel = new HashMap<>();

  /** Goes once through the problems and the configurations of {@code job}. */
  public JobOutline(Job job) {
    Set<List<ConfiguredMethod>> done = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Job.Case one : job.cases()) {
      String problem = one.problem().label();
      add("", "problem_label", problem);
      one.settings().forEach((key, value) -> add(problem, key, value));
      if (done.add(one.entrants())) {
        one.entrants().forEach(this::add);
      }
    }
  }

  private void add(ConfiguredMethod configuration) {
    add("", "label", configuration.label());
    if (configuration.isSearched()) {
      add("", RunSpec.TRIAL, "");
      varying.add(RunSpec.TRIAL);
      varying.addAll(configuration.template().space().parameters());
    }
    configuration.forEachSetting((key, text) -> add(configuration.label(), key, text));
  }

  private void add(String label, String key, String value) {
    Set<String> seen = values.computeIfAbsent(key, unused -> new LinkedHashSet<>());
    if (seen.size() < MAX_VALUES) {
      seen.add(value);
    }
    if (varying.contains(key)) {
      return;
    }
    String first = firstUnderLabel.putIfAbsent(List.of(label, key), value);
    if (first != null && !first.equals(value)) {
      varying.add(key);
    }
  }

  /** The values of each key in the job's order; a key with very many is left out. */
  public Map<String, List<String>> order() {
    Map<String, List<String>> order = new LinkedHashMap<>();
    values.forEach((key, seen) -> order.put(key, List.copyOf(seen)));
    order.values().removeIf(seen -> seen.size() == MAX_VALUES);
    return order;
  }

  /** The settings that tell the runs of one label apart. */
  public List<String> axes() {
    return values.keySet().stream()
        .filter(key -> varying.contains(key) && !key.endsWith("label"))
        .toList();
  }

  /** The length of the longest value of {@code key}. */
  public int width(String key) {
    return values.getOrDefault(key, Set.of()).stream().mapToInt(String::length).max().orElse(0);
  }
}
