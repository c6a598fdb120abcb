package org.visweep.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.visweep.results.Stored;

/** A folder on a Hadoop file system, as a test looks at it. */
record RemoteFolder(FileSystem files, String uri) {
  List<String> names(String part) {
    try {
      return Arrays.stream(files.listStatus(new Path(uri, part)))
          .map(file -> file.getPath().getName())
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file's text, or nothing if it is absent. */
  String text(String file) {
    try (InputStream stream = files.open(new Path(uri, file))) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (FileNotFoundException e) {
      return "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void rename(String from, String to) throws IOException {
    assertThat(files.rename(new Path(uri, from), new Path(uri, to))).as(from).isTrue();
  }

  void upload(java.nio.file.Path local) throws IOException {
    files.copyFromLocalFile(new Path(local.toUri()), new Path(uri, local.getFileName().toString()));
  }

  /** {@link Stored#timeless} of a copy in {@code scratch}. */
  List<String> rows(java.nio.file.Path scratch) throws IOException {
    java.nio.file.Path copy = Files.createTempDirectory(scratch, "copy");
    for (String table : List.of("runs", "traces")) {
      files.copyToLocalFile(
          false, new Path(uri, table), new Path(copy.resolve(table).toUri()), true);
    }
    return Stored.timeless(copy);
  }

  @Override
  public String toString() {
    return uri;
  }
}
