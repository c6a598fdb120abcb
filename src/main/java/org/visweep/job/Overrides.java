package org.visweep.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.ReadingContext;
import org.visweep.input.Source;
import org.visweep.input.Yaml;

/**
 * Applies {@code --set KEY=VALUE} to a job. Dots lead into the job; in a list, a number from 1
 * picks an entry and a key goes to all of them.
 */
final class Overrides {
  private static final int MAX_STEPS = 10;

  private Overrides() {}

  static Node.Mapping apply(Node.Mapping job, String assignment) {
    int equals = assignment.indexOf('=');
    String key = equals < 0 ? "" : assignment.substring(0, equals).strip();
    ReadingContext reading = job.place().source().reading();
    reading.names().learn(key);
    Source source = new Source("--set " + key, assignment.substring(equals + 1), reading);
    List<String> path = List.of(source.at(0).spellOut(key).split("\\.", -1));
    if (path.contains("") || path.size() > MAX_STEPS || source.text().isBlank()) {
      throw new InputException(
          "--set " + assignment + ": expected KEY=VALUE, such as stop.tolerance=1e-8");
    }
    return set(job, path, Yaml.read(source, path)).mapping("a job");
  }

  private static Node set(Node node, List<String> path, Node value) {
    if (path.isEmpty()) {
      return value;
    }
    String step = path.get(0);
    List<String> rest = path.subList(1, path.size());
    if (step.matches("\\d{1,6}") && (node instanceof Node.Sequence || !rest.isEmpty())) {
      List<Node> items = new ArrayList<>(node.items());
      int index = Integer.parseInt(step) - 1;
      if (index < 0 || index >= items.size()) {
        throw value.error("there is no entry " + step + "; count from 1 to " + items.size());
      }
      items.set(index, set(items.get(index), rest, value));
      return new Node.Sequence(items, node.place());
    }
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(
          list.items().stream().map(item -> set(item, path, value)).toList(), node.place());
    }
    Node.Mapping empty = new Node.Mapping(Map.of(), value.place());
    Node.Mapping mapping = node.written().isEmpty() ? empty : node.named("keys");
    return mapping.with(step, set(mapping.find(step).orElse(empty), rest, value));
  }
}
