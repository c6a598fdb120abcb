package org.visweep.job.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.visweep.input.Node;
import org.visweep.input.Place;

/** Reads the table that the flags of a command line describe, as if a job had the same keys. */
public final class TableFlags {
  private TableFlags() {}

  /**
   * The table of {@code flags}, which maps a table's key to the arguments of its flag, and to an
   * empty list if the flag is absent. Names may be joined by commas; each argument of {@code only}
   * is {@code KEY=VALUE}.
   */
  public static TableSpec read(Map<String, List<String>> flags, Set<String> keys) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    flags.forEach(
        (key, arguments) -> {
          if (!arguments.isEmpty()) {
            entries.put(key, new Node.Entry(Node.Scalar.of("--" + key, key), flag(key, arguments)));
          }
        });
    Node table = new Node.Mapping(entries, Node.Scalar.of("table", "").place());
    return TableSpec.readAll(table, keys).get(0);
  }

  private static Node flag(String key, List<String> arguments) {
    Node.Scalar whole = Node.Scalar.of("--" + key, String.join(",", arguments));
    return switch (key) {
      case "rows", "columns", "values" ->
          new Node.Sequence(
              Arrays.stream(whole.text().split("[,\\s]+", -1))
                  .filter(name -> !name.isEmpty())
                  .<Node>map(name -> Node.Scalar.of("--" + key, name))
                  .toList(),
              whole.place());
      case "only" -> onlyFlag(arguments, whole.place());
      default -> whole;
    };
  }

  private static Node onlyFlag(List<String> arguments, Place place) {
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    for (String argument : arguments) {
      String[] parts = argument.split("=", 2);
      if (parts.length < 2) {
        throw Node.Scalar.of("--only", argument).error("expected KEY=VALUE, such as dim=30");
      }
      Node.Scalar key = Node.Scalar.of("--only", parts[0].strip());
      Node.Entry earlier = entries.get(key.text());
      List<Node> values = new ArrayList<>(earlier == null ? List.of() : earlier.value().items());
      values.add(Node.Scalar.of("--only", parts[1].strip()));
      entries.put(key.text(), new Node.Entry(key, new Node.Sequence(values, place)));
    }
    return new Node.Mapping(entries, place);
  }
}
