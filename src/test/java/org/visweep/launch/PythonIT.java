package org.visweep.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The tests of the Python package, in {@code src/test/python}. */
class PythonIT {
  private static final int CANNOT_INSTALL = 77;

  /**
   * A Python with what the tests need; without one the test is skipped, or fails where CI is set.
   */
  static String interpreter() throws IOException, InterruptedException {
    run("--install");
    return System.getenv()
        .getOrDefault(
            "VISWEEP_PYTHON", Path.of("target/python/bin/python").toAbsolutePath().toString());
  }

  private static String run(String argument) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder("scripts/test-python", argument);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() == CANNOT_INSTALL && System.getenv("CI") == null) {
      System.err.println("Skipping tests that need Python:\n" + log);
      assumeTrue(false, log);
    }
    assertThat(process.exitValue()).as(log).isZero();
    return log;
  }

  @Test
  void thePackagePassesItsTests() throws IOException, InterruptedException {
    System.out.println(run("--show-capture=no"));
  }
}
