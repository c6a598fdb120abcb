package org.visweep.job.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.visweep.formula.check.Scope;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Type;
import org.visweep.input.FileReference;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.problem.keys.DataFiles;
import org.visweep.problem.spec.ProblemSpec;

/** Expands what stands under {@code problems}, telling a list that is an axis from a vector. */
public final class ProblemEntries {
  private static final int MAX_PROBLEMS = 10_000;
  private static final Set<String> VECTORS =
      Set.of(
          "start",
          "previous",
          "solution",
          "q",
          "planted",
          "lower",
          "upper",
          "center",
          "normal",
          "b",
          "beq");
  private static final Set<String> MATRICES = Set.of("M", "A", "Aeq");
  private static final Set<String> SINGLE =
      Set.of("maps", "operator", "parts", "solutions", "label");

  /** Knows every name that a vector of any problem may use, and so the type of each. */
  private static final Scope ANY_VECTOR =
      Scope.of(2, 1).with("t", Type.vector(2)).allowing(Effect.RANDOM);

  private ProblemEntries() {}

  public static List<ProblemSpec> read(Node problems, DataFiles files) {
    List<Node.Mapping> entries = new ArrayList<>();
    for (Node item : problems.items()) {
      entries.addAll(
          combinations(item.named("a problem: its name, or keys with 'name' among them")));
      if (entries.size() > MAX_PROBLEMS) {
        throw item.error("a job can have 10,000 problems; split it");
      }
    }
    if (entries.isEmpty()) {
      throw problems.error("the list is empty; name a problem, such as harker-pang");
    }
    List<ProblemSpec> specs = new ArrayList<>();
    Map<String, ProblemSpec> seen = new HashMap<>();
    for (Node.Mapping entry : entries) {
      ProblemSpec spec = ProblemSpec.read(entry, files);
      ProblemSpec twin = seen.put(spec.fingerprint(), spec);
      if (twin != null) {
        throw entry.error(
            DuplicateEntries.message(spec.label(), spec.node(), twin.label(), twin.node()));
      }
      specs.add(spec);
    }
    warnOfColumns(problems, specs.stream().map(ProblemSpec::dim).collect(Collectors.toSet()));
    return specs;
  }

  private static List<Node.Mapping> combinations(Node.Mapping entry) {
    return GridAxis.product(GridAxis.all(entry, ProblemEntries::values), entry, MAX_PROBLEMS);
  }

  private static List<? extends Node> values(String key, Node value) {
    if (SINGLE.contains(key)) {
      return List.of(value);
    }
    if (key.equals("data") && value instanceof Node.Mapping data) {
      return GridAxis.product(GridAxis.all(data, (name, datum) -> data(datum)), data, MAX_PROBLEMS);
    }
    if (key.equals("set")) {
      return sets(value);
    }
    if (VECTORS.contains(key)) {
      return value.items().stream().allMatch(ProblemEntries::isNumber)
          ? List.of(value)
          : value.items();
    }
    return MATRICES.contains(key) ? data(value) : Ranges.values(value);
  }

  /** {@code [[1], [2]]} is an axis, but it is NumPy's column if it has a number for each entry. */
  private static void warnOfColumns(Node node, Set<Integer> dims) {
    if (!(node instanceof Node.Mapping mapping)) {
      node.items().stream()
          .filter(Node.Mapping.class::isInstance)
          .forEach(item -> warnOfColumns(item, dims));
      return;
    }
    mapping.find("set").ifPresent(set -> warnOfColumns(set, dims));
    mapping
        .entries()
        .forEach(
            (key, entry) -> {
              List<Node> rows = entry.value().items();
              if (VECTORS.contains(key)
                  && rows.size() > 1
                  && dims.contains(rows.size())
                  && rows.stream().allMatch(ProblemEntries::isNumberInBrackets)) {
                entry
                    .value()
                    .warn(
                        "this is not a column, but "
                            + rows.size()
                            + " problems with one number each; write [a, b] for one vector");
              }
            });
  }

  private static boolean isNumberInBrackets(Node node) {
    return node instanceof Node.Sequence
        && node.items().size() == 1
        && isNumber(node.items().get(0));
  }

  private static List<Node> sets(Node value) {
    List<Node> sets = new ArrayList<>();
    for (Node set : Ranges.values(value)) {
      sets.addAll(set instanceof Node.Mapping keys ? combinations(keys) : List.of(set));
      if (sets.size() > MAX_PROBLEMS) {
        throw value.error("a job can have 10,000 problems; split it");
      }
    }
    return sets;
  }

  /** Numbers, and rows of numbers, are one vector or matrix; anything else in a list is an axis. */
  private static List<Node> data(Node value) {
    boolean isOne =
        value.items().stream()
            .flatMap(row -> row.items().stream())
            .allMatch(ProblemEntries::isNumber);
    return isOne ? List.of(value) : value.items();
  }

  /** Whether {@code node} is a formula of numbers alone, and so can be one entry of a vector. */
  private static boolean isNumber(Node node) {
    if (!(node instanceof Node.Scalar scalar) || FileReference.isDataFile(scalar.text())) {
      return false;
    }
    try {
      return !ANY_VECTOR.meetsVector(Formula.parse(scalar));
    } catch (InputException e) {
      // The mistake is reported when the entry is read.
      return true;
    }
  }
}
