package org.visweep.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;

/** Locks that this process takes as though it ran on another machine. */
public final class Elsewhere {
  private Elsewhere() {}

  /** The lock of a {@code machine} whose heart does not beat within a test. */
  public static Lock lock(ResultsFolder folder, String machine)
      throws IOException, InterruptedException {
    return new LockAcquisition(folder.store(), machine, line -> {}).acquire(Duration.ofHours(1));
  }

  /** Makes it look as though the holders of the folder's lock had been silent for so long. */
  public static void silence(Path folder, int seconds) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("lock"))) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minusSeconds(seconds)));
      }
    }
  }
}
