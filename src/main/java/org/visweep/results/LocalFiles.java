package org.visweep.results;

import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * This machine's disk, without the second that Hadoop takes to read its settings, to log in and to
 * look for file systems.
 */
final class LocalFiles extends RawLocalFileSystem {
  static final LocalFiles DISK = new LocalFiles();

  private LocalFiles() {
    setConf(new Configuration(false));
    statistics = new Statistics("file");
  }

  /** The process's umask applies. Hadoop would start {@code chmod} for each file. */
  @Override
  public void setPermission(Path path, FsPermission permission) {}
}
