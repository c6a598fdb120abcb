package org.visweep.job.grid;

import java.util.List;
import org.visweep.input.Node;
import org.visweep.input.Resources;
import org.visweep.input.Source;
import org.visweep.input.Suggestions;
import org.visweep.input.Yaml;
import org.visweep.problem.spec.ProblemSpec;

/** A fixed list of problems under a name. Once it is released, it never changes. */
public record Suite(String name, Source file) {
  private static final String FOLDER = "suites";
  private static final String KEY = "suite";

  /** The names of all. */
  public static List<String> names() {
    return Resources.index(FOLDER);
  }

  /** The suite of one of those {@code name}s. */
  public static Suite named(String name) {
    return new Suite(name, Resources.read(FOLDER + "/" + name + ".yaml"));
  }

  /** The entries that an {@code item} of a job's {@code problems} stands for: mostly itself. */
  static List<Node> entriesOf(Node item) {
    if (!(item instanceof Node.Mapping entry)
        || entry.find("name").isPresent()
        || entry.find(KEY).isEmpty()) {
      return List.of(item);
    }
    entry.without(List.of(KEY)).entries().values().stream()
        .findFirst()
        .ifPresent(
            other -> {
              throw other
                  .key()
                  .error(
                      "a suite is fixed, and takes no other key; to change its problems, copy them"
                          + " from 'visweep show' and the suite's name");
            });
    List<Node> names = Ranges.values(entry.require(KEY, ""));
    return names.stream()
        .flatMap(name -> get(name.scalar("a suite's name")).problems().stream())
        .toList();
  }

  private static Suite get(Node.Scalar name) {
    if (!names().contains(name.text())) {
      throw name.error(
          Suggestions.unknown(KEY, name.text(), names()) + " ('visweep list suites' shows all)");
    }
    return named(name.text());
  }

  /** Whether a {@code problem} has come from one. */
  public static boolean holds(ProblemSpec problem) {
    String source = problem.node().place().source().name();
    return source.startsWith(Resources.sourceName(FOLDER));
  }

  /** What its problems have in common. */
  public String title() {
    return root().text("title", name);
  }

  /** Its problems, as entries of a job. */
  public List<Node> problems() {
    return root().require("problems", "").items();
  }

  private Node.Mapping root() {
    return Yaml.read(file).mapping("a suite");
  }
}
