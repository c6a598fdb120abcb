package org.visweep.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.visweep.input.Node;
import org.visweep.input.Plugins;
import org.visweep.input.Resources;
import org.visweep.input.Source;
import org.visweep.input.Suggestions;
import org.visweep.input.Yaml;

/** The methods that have a name: one resource file each, then those written in Java. */
public final class MethodCatalogue {
  private static final List<String> FILES = Resources.index("methods");

  private static final Anderson ANDERSON = new Anderson();

  private MethodCatalogue() {}

  /** The names of the built-in methods and of the plug-ins. */
  public static List<String> names() {
    List<String> names = new ArrayList<>(FILES);
    names.add(ANDERSON.name());
    names.addAll(Plugins.of(Method.class, Method::name).keySet());
    return names.stream().distinct().toList();
  }

  /** The method of a {@code name}, if there is one. A plug-in hides a built-in one. */
  public static Optional<MethodDefinition> find(String name) {
    Method plugin = Plugins.of(Method.class, Method::name).get(name);
    if (plugin != null) {
      return Optional.of(MethodDefinition.of(plugin, "plug-in", "", Plugins.fingerprint(plugin)));
    }
    if (FILES.contains(name)) {
      Source file = file(name);
      return Optional.of(
          MethodDefinition.read(name, Yaml.read(file).mapping("a method"), file.text()));
    }
    if (name.equals(ANDERSON.name())) {
      return Optional.of(
          MethodDefinition.of(ANDERSON, Anderson.SOURCE, "monotone, Lipschitz", name));
    }
    return Optional.empty();
  }

  /** Whether {@code method} is one of the built-in files, and not just named like one. */
  public static boolean isBuiltIn(MethodDefinition method) {
    return FILES.contains(method.name()) && file(method.name()).text().equals(method.text());
  }

  private static Source file(String name) {
    return Resources.read("methods/" + name + ".yaml");
  }

  /** The method that {@code name} names, or an error that suggests one. */
  public static MethodDefinition get(Node.Scalar name) {
    return find(name.text())
        .orElseThrow(
            () ->
                name.error(
                    Suggestions.unknown("method", name.text(), names())
                        + " ('visweep list methods' shows all)"));
  }
}
