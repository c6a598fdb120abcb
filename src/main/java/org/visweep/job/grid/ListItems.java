package org.visweep.job.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.check.Scope;
import org.visweep.formula.runtime.FormulaFault;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.Type;
import org.visweep.input.FileReference;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.problem.spec.DataFiles;
import org.visweep.problem.spec.ProblemReader;
import org.visweep.problem.spec.UserDefinitions;

/**
 * Tells whether a list in a problem's entry is one vector or an axis, by the types of its items.
 */
final class ListItems {
  /** Knows each name that is the language's own, and so the type of each. */
  static final Scope ANY_PROBLEM = Scope.of(2, 1).with("t", Type.vector(2)).allowing(Effect.RANDOM);

  private final Node.Mapping entry;
  private final DataFiles files;
  private @Nullable Scope scope;

  ListItems(Node.Mapping entry, DataFiles files) {
    this.entry = entry;
    this.files = files;
  }

  /** The values of a key that takes a vector: numbers are one, and anything else is an axis. */
  List<Node> ofVector(Node value) {
    return !(value instanceof Node.Sequence) || value.items().stream().allMatch(this::isNumber)
        ? List.of(value)
        : axis(value);
  }

  /** Likewise where rows of numbers are one matrix. */
  List<Node> ofMatrix(Node value) {
    return isOneValue(value) ? List.of(value) : axis(value);
  }

  private boolean isOneValue(Node value) {
    return !(value instanceof Node.Sequence)
        || value.items().stream().flatMap(row -> row.items().stream()).allMatch(this::isNumber);
  }

  /** YAML has split {@code [u; v]} into items, where a formula would concatenate the two. */
  private List<Node> axis(Node list) {
    for (Node item : list.items()) {
      String before =
          item.place()
              .source()
              .text()
              .substring(Math.max(0, item.place().offset() - 80), item.place().offset());
      if (before.stripTrailing().endsWith(";")
          && list.items().stream().anyMatch(ListItems::isFormula)) {
        throw list.error(
            "to join vectors, write the formula in quotes, as in \"[u; v]\"; for an axis, part the"
                + " values by commas");
      }
    }
    return list.items();
  }

  /** Whether {@code node} is a formula of one number, and so can be one entry of a vector. */
  private boolean isNumber(Node node) {
    if (!(node instanceof Node.Scalar scalar) || FileReference.isDataFile(scalar.text())) {
      return false;
    }
    Formula formula;
    try {
      formula = Formula.parse(scalar);
    } catch (InputException e) {
      // The mistake is reported when the entry is read.
      return true;
    }
    Scope names = formula.names().stream().anyMatch(this::needsProblem) ? scope() : ANY_PROBLEM;
    try {
      return names.check(formula).type().isScalar();
    } catch (InputException | FormulaFault e) {
      return !names.meetsArray(formula);
    }
  }

  private static boolean isFormula(Node item) {
    return item instanceof Node.Scalar scalar && !FileReference.isDataFile(scalar.text());
  }

  private boolean needsProblem(String name) {
    return name.equals("dim") || isOwnName(name);
  }

  private boolean isOwnName(String name) {
    return UserDefinitions.SECTIONS.stream()
        .anyMatch(
            section ->
                entry.find(section).orElse(null) instanceof Node.Mapping names
                    && names.find(name).isPresent());
  }

  /**
   * The names of the first problem of the entry. Data that turn out to be axes change what it is.
   */
  private Scope scope() {
    if (scope == null) {
      Node.Mapping first =
          firstValues(entry, Set.of("dim"))
              .with("params", firstValues(entry.section("params"), null));
      Node.Mapping data = entry.section("data");
      for (Node.Mapping before = null; !data.equals(before); ) {
        scope =
            ProblemReader.sketch(first.with("data", data), files)
                .orElse(ANY_PROBLEM)
                .allowing(Effect.RANDOM);
        before = data;
        for (Map.Entry<String, Node.Entry> datum : before.entries().entrySet()) {
          Node value = datum.getValue().value();
          data = isOneValue(value) ? data : data.with(datum.getKey(), value.items().get(0));
        }
      }
    }
    return Objects.requireNonNull(scope);
  }

  /**
   * The {@code mapping} with the first value of each axis, or of those that have one of some {@code
   * keys}.
   */
  private static Node.Mapping firstValues(Node.Mapping mapping, @Nullable Set<String> keys) {
    Map<String, Node.Entry> first = new LinkedHashMap<>(mapping.entries());
    for (GridAxis axis :
        GridAxis.all(
            mapping,
            (key, value) ->
                keys == null || keys.contains(key) ? Ranges.values(value) : List.of(value))) {
      for (int k = 0; k < axis.keys().size(); k++) {
        first.put(axis.keys().get(k), new Node.Entry(axis.written(), axis.points().get(0).get(k)));
      }
    }
    first.keySet().removeIf(key -> key.contains(","));
    return new Node.Mapping(first, mapping.place());
  }
}
