package org.visweep.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.visweep.job.output.Cost;
import org.visweep.job.output.TableSpec;
import org.visweep.report.summary.Caveats;
import org.visweep.report.summary.ConfigurationSummary;
import org.visweep.report.summary.ConfigurationSummary.Run;
import org.visweep.report.summary.Quantity;
import org.visweep.report.summary.Summaries;
import org.visweep.report.summary.Traces;
import org.visweep.report.table.Numbers;
import org.visweep.report.table.Table;
import org.visweep.report.table.TableCell;
import org.visweep.report.table.TableEntry;

/** A table of recorded iterations, from one run of each configuration. */
final class TraceTable {
  private static final int MOST_RUNS = 1000;

  private final Summaries summaries;
  private final TableSpec spec;
  private final List<ConfigurationSummary> shown;
  private final List<Quantity> quantities;
  private final Traces traces = new Traces();

  TraceTable(Summaries summaries, TableSpec spec, List<ConfigurationSummary> shown) {
    this.summaries = summaries;
    this.spec = spec;
    this.shown = shown;
    this.quantities =
        spec.values().isEmpty()
            ? List.of(Quantity.builtIn(Cost.RESIDUAL.column()))
            : spec.values().stream().map(name -> Quantity.named(name, summaries.study())).toList();
  }

  Table table() {
    List<Run> runs = shown.stream().map(configuration -> configuration.runs().get(0)).toList();
    quantities.forEach(quantity -> traces.want(quantity, runs));
    if (runs.size() > MOST_RUNS
        || !traces.readExactly(summaries.study().timedTraces(), spec.only().numbers("iteration"))) {
      return empty("More than 1,000 runs or 300,000 iterations; narrow the table with 'only'.");
    }
    List<Integer> lengths = quantities.stream().map(quantity -> length(runs, quantity)).toList();
    List<Pivot.Item> items = new ArrayList<>();
    shown.forEach(configuration -> addItems(configuration, lengths, items));
    List<String> notes = notes(runs, lengths);
    if (items.isEmpty()) {
      return empty(String.join(" ", notes));
    }
    List<String> given = Stream.concat(spec.rows().stream(), spec.columns().stream()).toList();
    List<String> rowKeys = new ArrayList<>(summaries.axes().varying(shown, given));
    rowKeys.addAll(spec.rows());
    return new Pivot(summaries.order(), spec, rowKeys, items).table(columns(lengths), notes);
  }

  private Table empty(String reason) {
    return Table.empty(spec.name(), spec.title(), reason);
  }

  private int length(List<Run> runs, Quantity quantity) {
    return runs.stream()
        .flatMap(run -> traces.of(run, quantity).values().stream())
        .mapToInt(List::size)
        .max()
        .orElse(0);
  }

  private List<Table.Value> columns(List<Integer> lengths) {
    List<Table.Value> columns = new ArrayList<>();
    for (int q = 0; q < quantities.size(); q++) {
      for (int i = 1; i <= Math.min(lengths.get(q), Quantity.MOST_ENTRIES); i++) {
        String index = lengths.get(q) == 1 ? "" : "[" + i + "]";
        columns.add(new Table.Value(quantities.get(q).name() + index, List.of()));
      }
    }
    return columns;
  }

  private void addItems(
      ConfigurationSummary configuration, List<Integer> lengths, List<Pivot.Item> items) {
    List<NavigableMap<Long, List<Double>>> series =
        quantities.stream().map(q -> traces.of(configuration.runs().get(0), q)).toList();
    Set<Long> iterations = new TreeSet<>();
    series.stream().map(Map::keySet).forEach(iterations::addAll);
    for (long iteration : iterations) {
      List<TableCell> cells = new ArrayList<>();
      for (int q = 0; q < quantities.size(); q++) {
        List<Double> vector = series.get(q).getOrDefault(iteration, Collections.emptyList());
        for (int i = 0; i < Math.min(lengths.get(q), Quantity.MOST_ENTRIES); i++) {
          cells.add(i < vector.size() ? cell(quantities.get(q), vector.get(i)) : TableCell.EMPTY);
        }
      }
      items.add(
          new Pivot.Item(
              key -> key.equals("iteration") ? Long.toString(iteration) : configuration.key(key),
              new TableEntry(
                  configuration.label(), summaries.problemName(configuration), cells, 0, 0, null)));
    }
  }

  private TableCell cell(Quantity quantity, double value) {
    int digits = spec.digits().orElse(quantity.isNumber() ? 3 : 7);
    return TableCell.of(quantity.text(value, digits), Numbers.exact(value));
  }

  private List<String> notes(List<Run> runs, List<Integer> lengths) {
    List<String> notes = new ArrayList<>();
    if (shown.stream().anyMatch(configuration -> configuration.runs().size() > 1)) {
      notes.add("The runs of seed " + runs.get(0).seed() + ".");
    }
    notes.add(Caveats.namesakes(spec.names(), shown).strip());
    notes.removeIf(String::isEmpty);
    for (int q = 0; q < quantities.size(); q++) {
      String name = quantities.get(q).name();
      if (lengths.get(q) == 0) {
        notes.add(quantities.get(q).advice());
      } else if (lengths.get(q) > Quantity.MOST_ENTRIES) {
        notes.add("The first " + Quantity.MOST_ENTRIES + " entries of " + name + ".");
      }
    }
    shown.stream()
        .map(one -> Caveats.failure(summaries.study(), one, one.runs().get(0)).strip())
        .filter(note -> !note.isEmpty())
        .distinct()
        .forEach(notes::add);
    if (shown.stream().anyMatch(ConfigurationSummary::outsideTheory)) {
      notes.add("Some of these settings are outside their method's theory.");
    }
    return notes;
  }
}
