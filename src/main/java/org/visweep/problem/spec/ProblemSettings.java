package org.visweep.problem.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.visweep.input.Node;

/**
 * A problem's keys as tables know them: {@code dim}, {@code set.lower}, and a parameter by its
 * name.
 */
final class ProblemSettings {
  private ProblemSettings() {}

  static Map<String, String> of(Node.Mapping entry) {
    Map<String, String> settings = new LinkedHashMap<>();
    entry
        .without(List.of("name", "label"))
        .entries()
        .forEach((key, given) -> add(key, given.value(), settings));
    return settings;
  }

  private static void add(String key, Node value, Map<String, String> settings) {
    if (!(value instanceof Node.Mapping inner)) {
      settings.put(key, value.written());
      return;
    }
    inner
        .entries()
        .forEach(
            (part, given) -> {
              if (key.equals("sets")) {
                add(key + "." + part, given.value(), settings);
              } else {
                settings.put(nameOf(key, part), given.value().written());
              }
            });
  }

  private static String nameOf(String key, String part) {
    if (key.equals("params")) {
      return ExtensionKeys.isColumn(part) ? "problem." + part : part;
    }
    return part.equals("name") && key.matches("set|penalty|sets\\..*") ? key : key + "." + part;
  }
}
