package org.visweep.input;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The files of this machine. */
final class LocalDisk implements FileOrigin {
  @Override
  public boolean isFolder(String name) {
    return Files.isDirectory(Path.of(name));
  }

  @Override
  public Optional<byte[]> read(String name, int limit) throws IOException {
    Path path = Path.of(name);
    if (Files.size(path) > limit) {
      return Optional.empty();
    }
    if (Files.isRegularFile(path)) {
      return Optional.of(Files.readAllBytes(path)).filter(bytes -> bytes.length <= limit);
    }
    // A pipe or a device has no size, so it is read up to the limit and a byte more.
    try (InputStream stream = Files.newInputStream(path)) {
      return Optional.of(stream.readNBytes(limit + 1)).filter(bytes -> bytes.length <= limit);
    }
  }

  @Override
  public List<String> neighbours(String name) {
    String[] names = new File(Objects.requireNonNullElse(new File(name).getParent(), ".")).list();
    return names == null ? List.of() : List.of(names);
  }
}
