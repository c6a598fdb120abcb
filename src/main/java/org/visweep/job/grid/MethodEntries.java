package org.visweep.job.grid;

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
import org.visweep.input.Suggestions;
import org.visweep.method.MethodDefinition;
import org.visweep.problem.spec.ProblemSpec;

/** The value of {@code methods} and {@code grid}, expanded to configurations. */
public final class MethodEntries {
  private final List<MethodEntry> entries = new ArrayList<>();
  private final Map<MethodEntry, List<ConfiguredMethod>> unfiltered = new HashMap<>();
  private final Map<String, List<ConfiguredMethod>> byScope = new HashMap<>();
  private final Set<String> parameters = new LinkedHashSet<>();
  private final Map<String, Formula> watch;
  private final Set<String> problemNames;
  private final List<GridAxis> axes;

  /** Reads the entries, whose formulas may use these {@code problemNames}. */
  public MethodEntries(
      Node methods,
      Node.Mapping grid,
      Map<String, Formula> watch,
      Set<String> problemNames,
      SourceFiles files) {
    this.problemNames = problemNames;
    this.watch = watch;
    axes = GridAxis.all(grid, (key, value) -> Ranges.values(value));
    for (Node item : methods.items()) {
      Node.Mapping entry = item.named("a method: its name, or keys with 'name' among them");
      List<Node> names = entry.find("name").map(Node::items).orElse(List.of());
      for (Node.Mapping one :
          names.size() > 1
              ? names.stream().map(name -> entry.with("name", name)).toList()
              : List.of(entry)) {
        entries.add(new MethodEntry(one, axes, files));
      }
      if (size() > GridAxis.MAX_COMBINATIONS) {
        throw item.error("a job can have 1,000,000 configurations of methods; split it");
      }
    }
    if (entries.isEmpty()) {
      throw methods.error("the list is empty; name a method, such as extragradient");
    }
    entries.forEach(entry -> parameters.addAll(entry.definition().params().keySet()));
    axes.forEach(this::requireUsed);
  }

  private void requireUsed(GridAxis axis) {
    for (String key : axis.keys()) {
      if (!parameters.contains(key)) {
        String advice =
            Set.of("dim", "set", "start").contains(key)
                ? " (a problem's keys go under the problem)"
                : "";
        throw axis.written()
            .error(
                "no method of this job has the "
                    + Suggestions.unknown("parameter", key, parameters).replaceFirst("unknown ", "")
                    + advice);
      }
    }
  }

  /** The number of configurations, before {@code where} drops any. */
  public long size() {
    return entries.stream().mapToLong(MethodEntry::size).sum();
  }

  boolean hasWhere() {
    return entries.stream().anyMatch(entry -> entry.where().isPresent());
  }

  public Set<String> parameters() {
    return parameters;
  }

  public List<MethodDefinition> definitions() {
    return entries.stream().map(MethodEntry::definition).toList();
  }

  /** The configurations that run on {@code problem}; {@code where} may ask for its names. */
  public List<ConfiguredMethod> on(ProblemSpec problem) {
    SharedNames.check(axes, problem);
    return byScope.computeIfAbsent(hasWhere() ? problem.scopeKey() : "", unused -> kept(problem));
  }

  /** Refuses a {@code where} that has dropped its method on every problem so far. */
  public void requireEachRuns() {
    Set<MethodTemplate> used = new LinkedHashSet<>();
    byScope
        .values()
        .forEach(kept -> kept.forEach(configuration -> used.add(configuration.template())));
    for (MethodEntry entry : entries) {
      if (all(entry).stream().noneMatch(configuration -> used.contains(configuration.template()))) {
        throw entry
            .where()
            .orElseThrow()
            .error("'where' drops every combination; loosen it, or remove the method");
      }
    }
  }

  private List<ConfiguredMethod> all(MethodEntry entry) {
    return unfiltered.computeIfAbsent(entry, unused -> entry.configurations(watch, problemNames));
  }

  /** A condition on a searched parameter is tested for each trial instead. */
  private static boolean mayPass(WhereCondition where, ConfiguredMethod configuration) {
    return where.test(configuration) || where.readsSearched(configuration);
  }

  private List<ConfiguredMethod> kept(ProblemSpec problem) {
    List<ConfiguredMethod> kept = new ArrayList<>();
    Map<Hash, ConfiguredMethod> seen = new HashMap<>();
    for (MethodEntry entry : entries) {
      Optional<WhereCondition> where =
          entry.where().map(condition -> new WhereCondition(condition, problem));
      for (ConfiguredMethod configuration : all(entry)) {
        if (where.isPresent() && !mayPass(where.get(), configuration)) {
          continue;
        }
        ConfiguredMethod twin = seen.putIfAbsent(configuration.fingerprint(), configuration);
        if (twin != null) {
          Node node = configuration.template().entry();
          throw node.error(
              DuplicateEntries.message(
                  configuration.label(), node, twin.label(), twin.template().entry()));
        }

        kept.add(configuration);
      }
    }
    return kept;
  }
}
