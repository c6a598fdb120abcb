package org.visweep.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.visweep.job.output.TableSpec;
import org.visweep.report.summary.JobOrder;
import org.visweep.report.table.Numbers;
import org.visweep.report.table.Table;
import org.visweep.report.table.TableEntry;

/**
 * Lays entries out in rows and columns. A baseline that lacks a parameter is the same at each value
 * of it, so it is repeated at each, unless it has a row or column of its own.
 */
final class Pivot {
  private static final long MOST_PLACES = 5_000_000;

  /** An entry with the value of each key. */
  record Item(UnaryOperator<String> key, TableEntry entry) {}

  private final JobOrder order;
  private final TableSpec spec;
  private final List<String> rowKeys;
  private final List<Item> items;

  Pivot(JobOrder order, TableSpec spec, List<String> rowKeys, List<Item> items) {
    this.order = order;
    this.spec = spec;
    this.rowKeys = rowKeys;
    this.items = items;
  }

  Table table(List<Table.Value> values, List<String> notes) {
    return layOut(values, notes, true).or(() -> layOut(values, notes, false)).orElseThrow();
  }

  /** Empty if a repeated entry would collide with another. */
  private Optional<Table> layOut(List<Table.Value> values, List<String> notes, boolean repeat) {
    Side rows = new Side(rowKeys, repeat);
    Side columns = new Side(spec.columns(), repeat);
    if ((long) rows.headings.size() * columns.headings.size() > MOST_PLACES) {
      return Optional.of(
          Table.empty(
              spec.name(),
              spec.title(),
              "%s by %s are more than 5,000,000 places; narrow the table with 'only' or 'best'."
                  .formatted(
                      Numbers.counted(rows.headings.size(), "row"),
                      Numbers.counted(columns.headings.size(), "column"))));
    }
    TableEntry[][] grid = new TableEntry[rows.headings.size()][columns.headings.size()];
    for (Item item : items) {
      for (int row : rows.places(item)) {
        for (int column : columns.places(item)) {
          if (grid[row][column] != null && repeat) {
            return Optional.empty();
          }
          grid[row][column] = item.entry;
        }
      }
    }
    List<Table.Line> lines = new ArrayList<>();
    for (int row = 0; row < grid.length; row++) {
      List<TableEntry> entries =
          Arrays.stream(grid[row]).map(e -> e == null ? TableEntry.NONE : e).toList();
      lines.add(new Table.Line(rows.headings.get(row), entries));
    }
    List<String> all = new ArrayList<>(notes);
    for (Side side : List.of(rows, columns)) {
      side.repeated.forEach(
          key -> all.add("Entries that have no " + key + " are repeated at each value of it."));
    }
    return Optional.of(
        new Table(
            spec.name(),
            spec.title(),
            rowKeys,
            spec.columns(),
            columns.headings,
            values,
            lines,
            all));
  }

  /** The rows, or the columns. */
  private final class Side {
    private final List<String> keys;
    private final List<List<String>> headings = new ArrayList<>();
    private final Map<List<String>, List<Integer>> places = new HashMap<>();
    private final Set<String> repeated = new TreeSet<>();

    Side(List<String> keys, boolean repeat) {
      this.keys = keys;
      Set<List<String>> tuples = items.stream().map(this::tuple).collect(Collectors.toSet());
      Set<List<Integer>> gaps =
          repeat ? tuples.stream().map(Pivot::gaps).collect(Collectors.toSet()) : Set.of();
      Set<List<String>> covered =
          tuples.stream()
              .flatMap(
                  tuple ->
                      gaps.stream().map(gap -> blank(tuple, gap)).filter(t -> !t.equals(tuple)))
              .filter(tuples::contains)
              .collect(Collectors.toSet());
      covered.forEach(tuple -> gaps(tuple).forEach(index -> repeated.add(keys.get(index))));
      for (List<String> tuple : order.sorted(tuples, keys, tuple -> tuple)) {
        if (!covered.contains(tuple)) {
          places.put(tuple, List.of(headings.size()));
          gaps.stream()
              .map(gap -> blank(tuple, gap))
              .distinct()
              .filter(covered::contains)
              .forEach(
                  t -> places.computeIfAbsent(t, none -> new ArrayList<>()).add(headings.size()));
          headings.add(tuple);
        }
      }
    }

    List<Integer> places(Item item) {
      return places.getOrDefault(tuple(item), List.of());
    }

    private List<String> tuple(Item item) {
      return keys.stream().map(item.key).toList();
    }
  }

  private static List<Integer> gaps(List<String> tuple) {
    return IntStream.range(0, tuple.size()).filter(i -> tuple.get(i).isEmpty()).boxed().toList();
  }

  private static List<String> blank(List<String> tuple, List<Integer> gaps) {
    List<String> blanked = new ArrayList<>(tuple);
    gaps.forEach(index -> blanked.set(index, ""));
    return blanked;
  }
}
