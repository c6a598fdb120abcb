package org.visweep.report.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.visweep.report.table.NaturalOrder;

/** Finds the tuned values that are the first or the last of their grid. */
public final class GridEdges {
  private static final int MOST_EDGES = 8;

  private record Edge(String key, String side, String value) {}

  private GridEdges() {}

  /** A sentence for each value at an edge that {@code tuning} has chosen from the {@code pool}. */
  public static List<String> warnings(
      VaryingKeys axes, List<ConfigurationSummary> pool, List<String> kept, Tuning tuning) {
    Function<ConfigurationSummary, List<String>> tuned = axes.tuned(pool, kept);
    Map<List<Object>, List<ConfigurationSummary>> grids =
        pool.stream().collect(Collectors.groupingBy(one -> Tuning.contest(one, kept)));
    Map<Edge, Set<String>> labels = new LinkedHashMap<>();
    for (ConfigurationSummary best : tuning.chosen()) {
      List<ConfigurationSummary> grid = grids.getOrDefault(Tuning.contest(best, kept), List.of());
      for (String key :
          2 * best.successes() > best.runs().size() ? tuned.apply(best) : List.<String>of()) {
        String side = best.searched().contains(key) ? "" : side(best.key(key), values(grid, key));
        if (!side.isEmpty()) {
          labels
              .computeIfAbsent(new Edge(key, side, best.key(key)), none -> new LinkedHashSet<>())
              .add(best.label());
        }
      }
    }
    List<String> warnings = new ArrayList<>();
    labels.forEach(
        (edge, methods) ->
            warnings.add(
                "The best %s lies on the edge of the grid, at its %s value %s, for %s; a wider grid may hold a better one."
                    .formatted(edge.key, edge.side, edge.value, String.join(", ", methods))));
    return warnings.stream().limit(MOST_EDGES).toList();
  }

  private static List<String> values(List<ConfigurationSummary> grid, String key) {
    return grid.stream().map(one -> one.key(key)).toList();
  }

  /**
   * Only formulas that differ in one number, such as {@code 0.5 / L} and {@code 1 / L}, have ends.
   */
  private static String side(String value, List<String> grid) {
    NaturalOrder order = new NaturalOrder();
    boolean isLowest = grid.stream().noneMatch(other -> order.compare(other, value) < 0);
    boolean isEnd = isLowest || grid.stream().noneMatch(other -> order.compare(other, value) > 0);
    if (!isEnd || !NaturalOrder.differInOneNumber(grid)) {
      return "";
    }
    return isLowest ? "lowest" : "highest";
  }
}
