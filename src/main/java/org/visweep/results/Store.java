package org.visweep.results;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.visweep.input.FileOrigin;
import org.visweep.input.InputException;

/**
 * The files below a results folder, on any Hadoop file system, by their relative paths. All that is
 * asked of the file system is that a renamed file appears whole, and that listings show it.
 */
public final class Store implements Serializable {
  private static final long serialVersionUID = 1;

  /** The way out when a URI's file system cannot be opened. */
  public static final String HOW_TO_REACH =
      "a URI needs its file system's settings in HADOOP_CONF_DIR, and its connector on the class"
          + " path (VISWEEP_CLASSPATH, or Spark's --jars)";

  /** Where files are written before they are renamed into place. */
  static final String SCRATCH = "pending/scratch";

  private final Path root;

  /** Null for {@link LocalFiles}. */
  private final @Nullable SerializableConfiguration configuration;

  private final transient @Nullable Lock lock;

  private Store(Path root, @Nullable SerializableConfiguration configuration, @Nullable Lock lock) {
    this.root = root;
    this.lock = lock;
    this.configuration = configuration;
  }

  /** The folder at a path on this machine, for a process that needs nothing else of Hadoop. */
  public static Store onDisk(String path) {
    return new Store(LocalFiles.DISK.makeQualified(parse(path)), null, null);
  }

  /** The folder at a path or a URI, which need not exist. */
  public static Store at(String location, Configuration configuration) {
    try {
      Path path = parse(location);
      return new Store(
          path.getFileSystem(configuration).makeQualified(path),
          new SerializableConfiguration(configuration),
          null);
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "'" + location + "' cannot be opened (" + e.getMessage() + "); " + HOW_TO_REACH);
    }
  }

  /** Hadoop would take the colon in a name like results-12:30 for the end of a scheme. */
  private static Path parse(String location) {
    return FileOrigin.isUri(location) || !location.contains(":")
        ? new Path(location)
        : new Path(null, null, location.startsWith("/") ? location : "./" + location);
  }

  /** The same files, of which none is deleted or renamed in this process without the lock. */
  Store guardedBy(Lock held) {
    return new Store(root, configuration, held);
  }

  /** The folder at {@code path}, on the same file system. */
  public Store at(Path path) {
    return new Store(path, configuration, null);
  }

  /** The last part of the folder's path. */
  public String name() {
    return root.getName();
  }

  /** The full URI of a file, as {@link #at(String, Configuration)} takes it. */
  public String uri(String relative) {
    return path(relative).toString();
  }

  /** Whether the folder's path has wildcards, and is not simply the name of one that exists. */
  public boolean isPattern() throws IOException {
    return root.toUri().getPath().matches("(?s).*[*?\\[{].*") && !exists("");
  }

  /** The folders that this one's path matches as a pattern. */
  List<Store> matches() throws IOException {
    try {
      new GlobFilter(root.toUri().getPath());
    } catch (IOException e) {
      throw new InputException(this + " is neither a folder nor a pattern; close each [ and {");
    }
    FileStatus[] found = files().globStatus(root);
    return Arrays.stream(found == null ? new FileStatus[0] : found)
        .filter(FileStatus::isDirectory)
        .map(folder -> at(folder.getPath()))
        .toList();
  }

  /** Whether the folder is on a machine's own disk, where other machines may not see it. */
  public boolean isLocal() {
    return root.toUri().getScheme().equals("file");
  }

  Configuration configuration() {
    return configuration == null ? LocalFiles.DISK.getConf() : configuration.value();
  }

  public Path path(String relative) {
    return relative.isEmpty() ? root : new Path(root, new Path(null, null, "./" + relative));
  }

  /** A path as messages show it. */
  String shown(String relative) {
    return isLocal() ? path(relative).toUri().getPath() : path(relative).toString();
  }

  /** Without the local file system's checksum files, which would double the number of files. */
  FileSystem files() throws IOException {
    FileSystem files =
        configuration == null ? LocalFiles.DISK : root.getFileSystem(configuration());
    return files instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : files;
  }

  /** Whether there is a file or a folder at {@code relative}. */
  public boolean exists(String relative) throws IOException {
    return files().exists(path(relative));
  }

  /** What a folder holds, by name, apart from the hidden files that Parquet readers pass over. */
  public List<FileStatus> list(String relative) throws IOException {
    try {
      return Arrays.stream(
              files().listStatus(path(relative), path -> !path.getName().matches("(?s)[._].*")))
          .sorted(Comparator.comparing(FileStatus::getPath))
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  InputStream open(String relative) throws IOException {
    return files().open(path(relative));
  }

  byte[] read(String relative) throws IOException {
    try (InputStream stream = open(relative)) {
      return stream.readAllBytes();
    }
  }

  FSDataOutputStream create(String relative) throws IOException {
    return files().create(path(relative), true);
  }

  /** Replaces a small file, so that a failure leaves the old one or none, but never a part. */
  void write(String relative, byte[] content) throws IOException {
    write(relative, content, SCRATCH + "/");
  }

  /** The same by way of a file whose path begins with {@code scratchPrefix}. */
  void write(String relative, byte[] content, String scratchPrefix) throws IOException {
    String scratch = scratchPrefix + UUID.randomUUID();
    try (FSDataOutputStream stream = create(scratch)) {
      stream.write(content);
    } catch (IOException | FSError e) {
      delete(scratch);
      throw cannotWrite(relative, e);
    }
    replace(scratch, relative);
  }

  /** In one step where that can be done, so that a former holder's late step deletes nothing. */
  void replace(String from, String to) throws IOException {
    FileSystem files = files();
    if (files instanceof DistributedFileSystem hdfs) {
      requireLock();
      hdfs.mkdirs(path(to).getParent());
      hdfs.rename(path(from), path(to), Options.Rename.OVERWRITE);
    } else {
      if (!(files instanceof RawLocalFileSystem)) {
        delete(to);
      }
      move(from, to);
    }
  }

  void move(String from, String to) throws IOException {
    requireLock();
    FileSystem files = files();
    if (!files.mkdirs(path(to).getParent()) || !files.rename(path(from), path(to))) {
      throw new IOException(shown(from) + " cannot be moved to " + shown(to));
    }
  }

  /** Moves a file, unless it is gone: a former holder of the lock may just have taken it. */
  void moveIfThere(String from, String to) throws IOException {
    try {
      move(from, to);
    } catch (IOException e) {
      if (exists(from)) {
        throw e;
      }
    }
  }

  void delete(String relative) throws IOException {
    requireLock();
    if (!files().delete(path(relative), true) && exists(relative)) {
      throw new IOException(shown(relative) + " cannot be deleted");
    }
  }

  /**
   * Deletes what a folder holds now, file by file. Deleting the folder itself could, after a long
   * pause, take with it what a later sweep has put there.
   */
  void clear(String folder) throws IOException {
    for (FileStatus file : list(folder)) {
      delete(folder + "/" + file.getPath().getName());
    }
  }

  /** Removes a folder if it is empty at that very moment. */
  void removeIfEmpty(String folder) throws IOException {
    requireLock();
    FileSystem files = files();
    try {
      if (files instanceof RawLocalFileSystem disk) {
        // Hadoop would look first, and then delete whatever is there.
        Files.deleteIfExists(disk.pathToFile(path(folder)).toPath());
      } else {
        files.delete(path(folder), false);
      }
    } catch (IOException notEmpty) {
      // A late task has written a file there, which the next sweep cleans up.
    }
  }

  private void requireLock() throws IOException {
    if (lock != null) {
      lock.verify();
    }
  }

  /** The local file system reports a full disk as an {@link FSError}, and with no file's name. */
  IOException cannotWrite(String relative, Throwable fault) {
    Throwable cause = fault;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new IOException(shown(relative) + " cannot be written: " + cause.getMessage());
  }

  @Override
  public String toString() {
    return shown("");
  }
}
