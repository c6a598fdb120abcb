package org.visweep.report.summary;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.visweep.report.table.NaturalOrder;

/** Sorts by the values of keys: those that the job lists in its order, and others naturally. */
public record JobOrder(Map<String, List<String>> listed) {
  /** {@code items} in the job's order of {@code keys}, whose values {@code values} gives. */
  public <T> List<T> sorted(
      Collection<T> items, List<String> keys, Function<T, List<String>> values) {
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
    listed.getOrDefault(key, List.of()).forEach(value -> ranks.putIfAbsent(value, ranks.size()));
    tuples.stream()
        .map(tuple -> tuple.get(position))
        .distinct()
        .filter(value -> !ranks.containsKey(value))
        .sorted(new NaturalOrder())
        .forEachOrdered(value -> ranks.put(value, ranks.size()));
    return ranks;
  }
}
