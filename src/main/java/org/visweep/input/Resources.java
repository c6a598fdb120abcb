package org.visweep.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The text files that are built into the jar: the catalogues, the starter job, the version. */
public final class Resources {
  private Resources() {}

  /** The file at {@code path} below {@code org/visweep}. */
  public static Source read(String path) {
    try (InputStream stream = Resources.class.getResourceAsStream("/org/visweep/" + path)) {
      byte[] bytes = Objects.requireNonNull(stream, path).readAllBytes();
      return new Source(sourceName(path), new String(bytes, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What messages call the file at {@code path}. */
  public static String sourceName(String path) {
    return "built-in " + path;
  }

  /** Whether {@code source} is one of these files. */
  public static boolean holds(Source source) {
    return source.name().startsWith(sourceName(""));
  }

  /** The names in a catalogue's {@code index.txt}, in their order. */
  public static List<String> index(String folder) {
    return read(folder + "/index.txt").text().lines().toList();
  }

  /** The version of visweep. */
  public static String version() {
    return read("version.txt").text().strip();
  }
}
