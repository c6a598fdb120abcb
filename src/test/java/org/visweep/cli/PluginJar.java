package org.visweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.visweep.PublicApiTest;

/** Builds the example plug-in, with nothing of visweep on the class path but its public API. */
public final class PluginJar {
  private PluginJar() {}

  /** The jar, made in {@code folder}. */
  public static Path build(Path folder) throws IOException {
    Path api = folder.resolve("api");
    try (Stream<Path> classes = Files.walk(Path.of("target/classes"))) {
      for (Path file : classes.filter(PluginJar::isPublicApi).toList()) {
        Path copy = api.resolve(Path.of("target/classes").relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    String libraries =
        System.getProperty("java.class.path")
            .replace(Path.of("target/classes").toAbsolutePath().toString(), api.toString());
    Path classes = folder.resolve("classes");
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", libraries, "-d", classes.toString()));
    Stream.of("Spring", "Ceiling", "Descent")
        .forEach(name -> arguments.add("examples/plugin/example/" + name + ".java"));
    Path jar = folder.resolve("plugin.jar");
    run("javac", arguments);
    run(
        "jar",
        List.of(
            "cf",
            jar.toString(),
            "-C",
            classes.toString(),
            ".",
            "-C",
            "examples/plugin",
            "META-INF"));
    return jar;
  }

  private static boolean isPublicApi(Path file) {
    String name =
        file.toString()
            .replace('/', '.')
            .replaceFirst("^target\\.classes\\.", "")
            .replaceFirst("(\\$.*)?\\.class$", "");
    return PublicApiTest.MARKED.contains(name);
  }

  static void run(String tool, List<String> arguments) {
    assertThat(
            ToolProvider.findFirst(tool)
                .orElseThrow()
                .run(System.out, System.err, arguments.toArray(String[]::new)))
        .isZero();
  }
}
