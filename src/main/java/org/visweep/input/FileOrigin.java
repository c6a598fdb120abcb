package org.visweep.input;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where a job's files come from: this machine's disk, or a file system that a URI names. */
public interface FileOrigin {
  /** A scheme, and the host if there is one. A single letter is a drive of Windows. */
  Pattern URI_ROOT = Pattern.compile("[a-zA-Z][\\w+.-]+:(?://[^/]*|(?=/))");

  /** Whether {@code name} is a URI, and no path. */
  static boolean isUri(String name) {
    return URI_ROOT.matcher(name).lookingAt();
  }

  /** Whether {@code name} is a folder. */
  boolean isFolder(String name) throws IOException;

  /**
   * The file's bytes, unless there are more than {@code limit}.
   *
   * @throws java.nio.file.NoSuchFileException if there is no such file
   * @throws java.nio.file.AccessDeniedException if it may not be read
   */
  Optional<byte[]> read(String name, int limit) throws IOException;

  /** The names in the folder where {@code name} would lie; none if they cannot be listed. */
  List<String> neighbours(String name);
}
