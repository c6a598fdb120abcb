package org.visweep.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;
import org.visweep.input.SourceFiles;
import org.visweep.input.Spelling;
import org.visweep.method.Definition;
import org.visweep.problem.Blueprint;

/** What stands under {@code methods} and {@code grid}, expanded to configurations. */
final class MethodEntries {
  private final List<MethodEntry> entries = new ArrayList<>();
  private final Map<MethodEntry, List<Configuration>> unfiltered = new HashMap<>();
  private final Map<Integer, List<Configuration>> byDim = new HashMap<>();
  private final Set<String> parameters = new LinkedHashSet<>();
  private final Map<String, Formula> watch;

  MethodEntries(Node methods, Node.Mapping grid, Map<String, Formula> watch, SourceFiles files) {
    this.watch = watch;
    List<Axis> axes = Axis.all(grid, (key, value) -> Ranges.values(value));
    for (Node item : methods.items()) {
      Node.Mapping entry = item.named("a method: its name, or keys with 'name' among them");
      List<Node> names = entry.find("name").map(Node::items).orElse(List.of());
      for (Node.Mapping one :
          names.size() > 1
              ? names.stream().map(name -> entry.with("name", name)).toList()
              : List.of(entry)) {
        entries.add(new MethodEntry(one, axes, files));
      }
      if (size() > Axis.MAX_COMBINATIONS) {
        throw item.error("a job can have 1,000,000 configurations of methods; split it");
      }
    }
    if (entries.isEmpty()) {
      throw methods.error("the list is empty; name a method, such as extragradient");
    }
    entries.forEach(entry -> parameters.addAll(entry.definition().params().keySet()));
    axes.forEach(this::requireUsed);
  }

  private void requireUsed(Axis axis) {
    for (String key : axis.keys()) {
      if (!parameters.contains(key)) {
        String advice =
            Set.of("dim", "set", "start").contains(key)
                ? " (a problem's keys go under the problem)"
                : "";
        throw axis.written()
            .error(
                "no method of this job has the "
                    + Spelling.unknown("parameter", key, parameters).replaceFirst("unknown ", "")
                    + advice);
      }
    }
  }

  /** The number of configurations, before {@code where} drops any. */
  long size() {
    return entries.stream().mapToLong(MethodEntry::size).sum();
  }

  boolean hasWhere() {
    return entries.stream().anyMatch(entry -> entry.where().isPresent());
  }

  Set<String> parameters() {
    return parameters;
  }

  List<Definition> definitions() {
    return entries.stream().map(MethodEntry::definition).toList();
  }

  /** The configurations that run on {@code problem}; {@code where} may ask for its {@code dim}. */
  List<Configuration> on(Blueprint problem) {
    return byDim.computeIfAbsent(hasWhere() ? problem.dim() : 0, unused -> kept(problem));
  }

  /** Refuses a {@code where} that has dropped its method on every problem so far. */
  void requireEachRuns() {
    Set<Shape> used = new LinkedHashSet<>();
    byDim.values().forEach(kept -> kept.forEach(configuration -> used.add(configuration.shape())));
    for (MethodEntry entry : entries) {
      if (all(entry).stream().noneMatch(configuration -> used.contains(configuration.shape()))) {
        throw entry
            .where()
            .orElseThrow()
            .error("'where' drops every combination; loosen it, or remove the method");
      }
    }
  }

  private List<Configuration> all(MethodEntry entry) {
    return unfiltered.computeIfAbsent(entry, unused -> entry.configurations(watch));
  }

  private List<Configuration> kept(Blueprint problem) {
    List<Configuration> kept = new ArrayList<>();
    Map<String, Configuration> seen = new HashMap<>();
    for (MethodEntry entry : entries) {
      Optional<Where> where = entry.where().map(condition -> new Where(condition, problem));
      for (Configuration configuration : all(entry)) {
        if (where.isPresent() && !where.get().test(configuration)) {
          continue;
        }
        Configuration twin = seen.put(configuration.fingerprint(), configuration);
        if (twin != null) {
          Node node = configuration.shape().entry();
          throw node.error(
              Twins.message(configuration.label(), node, twin.label(), twin.shape().entry()));
        }
        kept.add(configuration);
      }
    }
    return kept;
  }
}
