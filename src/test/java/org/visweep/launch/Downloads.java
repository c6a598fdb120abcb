package org.visweep.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Jars that Maven fetches for a test, by the profiles of {@code src/test/jars/pom.xml}. */
final class Downloads {
  private Downloads() {}

  static List<Path> spark(String release, String scala) throws IOException, InterruptedException {
    return fetch(List.of("-Pspark", "-Drelease=" + release, "-Dscala=" + scala));
  }

  static List<Path> s3a(String hadoopRelease) throws IOException, InterruptedException {
    return fetch(List.of("-Ps3a", "-Drelease=" + hadoopRelease));
  }

  private static List<Path> fetch(List<String> choice) throws IOException, InterruptedException {
    Path target = Path.of("target").toAbsolutePath();
    Path list = Files.createTempFile(target, "jars", ".txt");
    Launch.succeed(
        target,
        List.of("mvn", "-B", "-q", "-f", "../src/test/jars/pom.xml", "dependency:build-classpath"),
        "-Dmdep.outputFile=" + list,
        choice);
    return Stream.of(Files.readString(list).strip().split(File.pathSeparator))
        .map(Path::of)
        .toList();
  }
}
