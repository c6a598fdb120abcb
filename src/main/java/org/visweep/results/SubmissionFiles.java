package org.visweep.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.visweep.input.Digest;

/**
 * The files of submissions in cluster deploy mode. They are stored beside the results, the one
 * place that all machines are known to reach. Each is named by the hash of its content, so no lock
 * is needed.
 */
public record SubmissionFiles(Store store) {
  private static final String FOLDER = ".submitted";

  /** Stores {@code content} unless it is there already, and returns its URI. */
  public String put(String name, byte[] content) throws IOException {
    String file = FOLDER + "/" + Digest.of(content) + "/" + name;
    if (!store.exists(file)) {
      store.write(file, content, FOLDER + "/");
    }
    return store.uri(file);
  }

  /** The same for a file of this machine. Spark wants its URI with blanks and the like escaped. */
  public String put(Path file) throws IOException {
    String uri = put(file.getFileName().toString(), Files.readAllBytes(file));
    return new org.apache.hadoop.fs.Path(uri).toUri().toASCIIString();
  }
}
