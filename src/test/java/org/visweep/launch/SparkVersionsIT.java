package org.visweep.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one jar on other Sparks than the one that it is built with. */
class SparkVersionsIT {
  private static final Path JAR = Path.of("target/visweep.jar").toAbsolutePath();

  /** What resolves on our own Spark. The rest is what bundled libraries can do without. */
  private static List<Linker.Reference> needed;

  @TempDir Path folder;

  @BeforeAll
  static void linkAgainstOurOwnSpark() throws Exception {
    Path own = Path.of("target/spark/jars");
    try (Linker linker = linker(Launch.names(own).stream().map(own::resolve).toList())) {
      needed = Linker.references(JAR).stream().filter(linker::resolves).toList();
    }
  }

  private static Linker linker(List<Path> spark) throws Exception {
    List<Path> jars = new ArrayList<>(spark);
    jars.add(JAR);
    return new Linker(jars);
  }

  @ParameterizedTest
  @CsvSource({"3.5.0, 2.12", "3.5.6, 2.13", "4.0.0, 2.13"})
  void everyClassAndMemberThatTheJarNamesIsThere(String release, String scala) throws Exception {
    Linker.Reference onlyInNewer =
        new Linker.Reference(
            10,
            "org/apache/spark/api/java/JavaSparkStatusTracker",
            "getExecutorInfos()[Lorg/apache/spark/SparkExecutorInfo;");
    try (Linker linker = linker(Downloads.spark(release, scala))) {
      assertThat(needed.stream().filter(reference -> !linker.resolves(reference))).isEmpty();
      assertThat(linker.resolves(onlyInNewer)).isFalse();
    }
    assertThat(needed).anyMatch(reference -> reference.member().startsWith("getExecutorInfos"));
  }

  @ParameterizedTest
  @CsvSource({"3.4.4, 2", "2.4.8, 2", "3.5.0-amzn-1, 0", "10.0.0, 0"})
  void anOlderSparkGetsOneSentence(String version, int status) throws Exception {
    Files.writeString(folder.resolve("spark-version-info.properties"), "version=" + version);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Launch start =
        new Launch(
            folder, Map.of(), java, "-cp", ".:" + JAR, "org.visweep.cli.VersionGate", "--version");

    assertThat(start.expect(status).err().lines())
        .hasSize(status == 0 ? 0 : 1)
        .allMatch(line -> line.contains("needs Spark 3.5") && line.contains(version));
  }

  @Test
  void javaEightCanLoadTheClassThatSaysSo() throws Exception {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      byte[] header =
          jar.getInputStream(jar.getEntry("org/visweep/cli/VersionGate.class")).readNBytes(8);
      assertThat(header[7]).as("the class file's version").isEqualTo((byte) 52);
    }
  }
}
