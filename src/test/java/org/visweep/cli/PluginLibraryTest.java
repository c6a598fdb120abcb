package org.visweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run's id changes with every jar that its plug-in uses, and with no other. */
class PluginLibraryTest {
  private static final String SET =
      """
      public class Pin implements org.visweep.set.ConvexSet {
        public void project(org.apache.spark.ml.linalg.DenseVector from, org.apache.spark.ml.linalg.DenseVector to) {
          to.values()[0] = Middle.level() + 1e-300 * Long.MAX_VALUE * 0;
        }
        static Object later() throws Exception {
          return java.util.List.of(Class.forName("Reflected"), Pin.class.getResource("/table.txt"));
        }
      }
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void build() throws IOException {
    for (int version = 1; version <= 2; version++) {
      jar("deep" + version, Map.of("Deep.java", holder("Deep", version)));
      jar("reflected" + version, Map.of("Reflected.java", holder("Reflected", version)));
      jar("unused" + version, Map.of("Unused.java", holder("Unused", version)));
      jar("table" + version, Map.of("Other.java", holder("Other", 0), "table.txt", "" + version));
      jar("data" + version, Map.of("any.bin", "" + version));
    }
    jar(
        "middle",
        Map.of(
            "Middle.java",
            "public class Middle { public static int level() { return Deep.level(); } }"));
    jar("pin", Map.of("Pin.java", SET, "META-INF/services/org.visweep.set.ConvexSet", "Pin"));
    Files.writeString(
        folder.resolve("job.yaml"),
        "{problems: {name: own, dim: 1, operator: x, set: Pin}, methods: {name: extragradient,"
            + " lambda: 1}}");
  }

  private static String holder(String name, int level) {
    return "public class %s { public static int level() { return %s; } }".formatted(name, level);
  }

  private static void jar(String name, Map<String, String> files) throws IOException {
    Path root = folder.resolve(name);
    String path =
        String.join(
            File.pathSeparator,
            System.getProperty("java.class.path"),
            folder + "/deep1",
            folder + "/middle");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path written = root.resolve(file.getKey());
      Files.createDirectories(written.getParent());
      Files.writeString(written, file.getValue());
      if (file.getKey().endsWith(".java")) {
        PluginJar.run("javac", List.of("-proc:none", "-cp", path, written.toString()));
        Files.delete(written);
      }
    }
    PluginJar.run("jar", List.of("cf", root + ".jar", "-C", root.toString(), "."));
  }

  private static String solve(String jars) {
    String paths =
        Arrays.stream(jars.split(" "))
            .map(name -> folder.resolve(name) + ".jar")
            .collect(Collectors.joining(","));
    return Cli.run("solve", folder.resolve("job.yaml"), "--jars", paths, "--format", "json")
        .succeeded()
        .out();
  }

  private static String id(String jars) {
    return solve(jars).replaceFirst("(?s).*\"run_id\":\"(\\w+)\".*", "$1");
  }

  @Test
  void aLibraryOfALibraryDecidesTheResultAndTheId() {
    assertThat(solve("pin middle deep1")).contains("\"x\":[1.0]");
    assertThat(solve("pin middle deep2")).contains("\"x\":[2.0]");
    assertThat(id("pin middle deep1")).hasSize(32).isNotEqualTo(id("pin middle deep2"));
  }

  @Test
  void soDoAClassThatIsLoadedByNameAndData() {
    for (String jar : List.of("reflected", "table", "data")) {
      assertThat(id("pin middle deep1 " + jar + 1))
          .as(jar)
          .isNotEqualTo(id("pin middle deep1 " + jar + 2));
    }
  }

  /** The keys 'noise' and 'set' are the plug-in's numbers here, and a list under one is an axis. */
  @Test
  void aPlugInHidesWhatIsBuiltIn() throws IOException {
    String problem =
        """
        public class Shift implements org.visweep.problem.Problem {
          public String name() { return "disc"; }
          public int defaultDim() { return 1; }
          public java.util.Map<String, Double> parameters() { return java.util.Map.of("noise", 0.0, "set", 0.0); }
          public org.visweep.problem.Instance instance(int dim, long seed, java.util.Map<String, Double> given) {
            return org.visweep.problem.Instance.of(1, (x, f) -> f.values()[0] = given.get("noise") + given.get("set"));
          }
        }
        """;
    String method =
        """
        public class Image implements org.visweep.method.Method {
          public String name() { return "pc"; }
          public Iteration start(Context context) { return context::evaluate; }
        }
        """;
    jar(
        "hiding",
        Map.of(
            "Shift.java",
            problem,
            "Image.java",
            method,
            "META-INF/services/org.visweep.problem.Problem",
            "Shift",
            "META-INF/services/org.visweep.method.Method",
            "Image"));
    Path job =
        Files.writeString(
            folder.resolve("hiding.yaml"),
            "{problems: {name: disc, noise: [1, 2], set: 10}, methods: pc, stop:"
                + " {max_iterations: 1}}");

    assertThat(
            Cli.run("solve", job, "--jars", folder.resolve("hiding.jar"), "--format", "json")
                .succeeded()
                .out())
        .containsSubsequence("\"x\":[11.0]", "\"x\":[12.0]");
  }

  @Test
  void theOrderAndUnusedJarsDoNot() {
    assertThat(
            List.of(
                id("deep1 middle pin"),
                id("unused1 pin middle deep1"),
                id("pin unused2 middle deep1 deep1")))
        .containsOnly(id("pin middle deep1"));
  }
}
