package org.visweep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Finds the programs that some tests need. */
final class Programs {
  private Programs() {}

  /** The program on the PATH; without it the test is skipped, or fails where CI is set. */
  static Path require(String name) {
    if (System.getenv("CI") != null) {
      assertThat(find(name)).as(name + " on the PATH").isPresent();
    }
    return assume(name);
  }

  static Optional<Path> find(String name) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** The program on the PATH; without it the test is skipped. */
  static Path assume(String name) {
    Optional<Path> found = find(name);
    if (found.isEmpty()) {
      System.err.println("Skipping tests that need " + name + ", which is not on the PATH.");
    }
    assumeTrue(found.isPresent(), name + " is not on the PATH");
    return found.orElseThrow();
  }
}
