package org.visweep.sweep;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.visweep.input.FileOrigin;
import org.visweep.results.Store;

/** A job's files on any file system that Hadoop can open. */
record HadoopFiles(Configuration configuration) implements FileOrigin {
  @Override
  public boolean isFolder(String name) throws IOException {
    return status(name).isDirectory();
  }

  @Override
  public Optional<byte[]> read(String name, int limit) throws IOException {
    if (status(name).getLen() > limit) {
      return Optional.empty();
    }
    try (InputStream stream = files(name).open(new Path(name))) {
      return Optional.of(stream.readNBytes(limit + 1)).filter(bytes -> bytes.length <= limit);
    } catch (AccessControlException e) {
      throw new AccessDeniedException(name);
    }
  }

  @Override
  public List<String> neighbours(String name) {
    try {
      return Arrays.stream(files(name).listStatus(new Path(name).getParent()))
          .map(file -> file.getPath().getName())
          .toList();
    } catch (IOException | RuntimeException e) {
      return List.of();
    }
  }

  private FileStatus status(String name) throws IOException {
    try {
      return files(name).getFileStatus(new Path(name));
    } catch (FileNotFoundException e) {
      throw new NoSuchFileException(name);
    } catch (AccessControlException e) {
      throw new AccessDeniedException(name);
    } catch (RuntimeException e) {
      // The FTP client throws an unchecked one for a refused connection.
      throw new IOException(e.getMessage(), e);
    }
  }

  private FileSystem files(String name) throws IOException {
    try {
      return new Path(name).getFileSystem(configuration);
    } catch (IOException | RuntimeException e) {
      throw new IOException(e.getMessage() + "; " + Store.HOW_TO_REACH, e);
    }
  }
}
