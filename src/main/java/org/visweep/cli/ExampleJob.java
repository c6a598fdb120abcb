package org.visweep.cli;

import java.util.List;
import org.visweep.input.InputException;
import org.visweep.input.Resources;
import org.visweep.input.Suggestions;

/** A job of {@code jobs/examples}, which the build copies into the jar. */
record ExampleJob(String name, String text) {
  /** The names, in the gallery's order. */
  static List<String> names() {
    return Resources.index("examples");
  }

  /** The example of a {@code name}, or an error that suggests one. */
  static ExampleJob named(String name) {
    if (!names().contains(name)) {
      throw new InputException(
          Suggestions.unknown("example", name, names()) + " ('visweep list examples' shows all)");
    }
    return new ExampleJob(name, Resources.read("examples/" + name + ".yaml").text());
  }

  /** The comment on its first line. */
  String title() {
    return text.substring("#".length(), text.indexOf('\n')).strip();
  }
}
