package org.visweep.job;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.visweep.input.InputException;
import org.visweep.input.Node;
import org.visweep.input.Source;
import org.visweep.input.SourceFiles;
import org.visweep.input.Yaml;
import org.visweep.input.YamlWriter;
import org.visweep.problem.traffic.GeneratedRoutes;
import org.visweep.problem.traffic.RouteArchive;
import org.visweep.problem.traffic.RouteSupply;

/**
 * A job file with the command line's changes to it. Once it has been read it holds every file that
 * the job names, so it is all that an executor needs.
 */
public record JobSource(SourceFiles files, List<String> overrides) implements Serializable {
  private static final List<String> KEYS =
      List.of(
          "problems", "methods", "grid", "search", "seeds", "stop", "record", "tables", "figures");

  /** Keeps no credential of the {@code overrides}. */
  public JobSource {
    overrides = overrides.stream().map(files::hide).toList();
  }

  /** The job at {@code path}, changed by assignments such as {@code seeds=1..5}. */
  public static JobSource of(Path path, List<String> overrides) {
    return new JobSource(SourceFiles.of(path), List.copyOf(overrides));
  }

  /** Reads and checks the job, and silently generates any routes that its files lack. */
  public Job read() {
    return read(RouteArchive.NONE, line -> {});
  }

  /** The same with the routes of an {@code archive}; {@code progress} hears of any generation. */
  public Job read(RouteArchive archive, Consumer<String> progress) {
    return read(new GeneratedRoutes(files, archive, progress));
  }

  /**
   * Reads and checks the job without generating routes. A job with no road network is then
   * complete. Empty if the job's validity, or its list of runs, depends on the number of routes.
   */
  public Optional<Job> draft() {
    return JobDraft.of(this);
  }

  Job read(RouteSupply routes) {
    try {
      return new Job(this, root(), routes);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          "%s: the job's vectors and data need more than the %s that Java has; raise VISWEEP_MEMORY (under spark-submit, --driver-memory), or lower dim"
              .formatted(
                  files.job().name(), MemoryEstimate.shown(Runtime.getRuntime().maxMemory())));
    }
  }

  /** The job file's name without its extension. */
  public String name() {
    return new File(files.job().name()).getName().replaceFirst("(?<=.)(\\.[^.]*|\\?\\*{3})$", "");
  }

  /** The job as it runs: the file's own text, unless the command line has changed it. */
  public String text() {
    return overrides.isEmpty() ? files.job().text() : YamlWriter.write(root());
  }

  /** A name in an override or a method's file may decide how one in the job's own text is spelt. */
  Node.Mapping root() {
    Node.Mapping root = parse();
    for (Node method : root.find("methods").map(Node::items).orElse(List.of())) {
      if (method instanceof Node.Mapping entry
          && entry.find("file").orElse(entry) instanceof Node.Scalar path) {
        Yaml.read(files.text(path));
      }
    }
    return files.reading().names().isEmpty() ? root : parse();
  }

  private Node.Mapping parse() {
    Source source = files.job();
    Node.Mapping root = Yaml.read(source).mapping("a job, with the keys 'problems' and 'methods'");
    for (String assignment : overrides) {
      root = Overrides.apply(root, assignment);
    }
    root.allowOnly(KEYS);
    return root;
  }
}
