package org.visweep.cli;

import com.beust.jcommander.Parameter;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.visweep.input.PythonFiles;
import org.visweep.input.SourceFiles;

/** The flag {@code --py-files}, and the one by which the Python package hands over its arrays. */
final class PythonFlags {
  @Parameter(
      names = "--py-files",
      description = "FILE,FILE: the .py or .zip files with the job's operators, and their data")
  private List<String> paths = new ArrayList<>();

  @Parameter(names = "--attach", splitter = WholeArgument.class, hidden = true)
  private List<String> attachments = new ArrayList<>();

  /** Adds what the flags name to a job's {@code files}. */
  void addTo(SourceFiles files) {
    List<File> code = Stream.concat(paths.stream().map(File::new), submitted()).toList();
    if (!code.isEmpty()) {
      files.allow(new PythonFiles(interpreter(), code));
    }
    try {
      for (Path file : attachments.stream().map(Path::of).toList()) {
        files.attach(file.getFileName().toString(), Files.readAllBytes(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those of {@code spark-submit}'s own flag, which it has fetched to this machine. */
  private static Stream<File> submitted() {
    return Arrays.stream(System.getProperty("spark.submit.pyFiles", "").split(",", -1))
        .filter(path -> !path.isEmpty())
        .map(path -> new File(path.startsWith("file:") ? URI.create(path).getPath() : path));
  }

  /** As Spark chooses it. */
  private static String interpreter() {
    return System.getProperty(
        "spark.pyspark.python", System.getenv().getOrDefault("PYSPARK_PYTHON", "python3"));
  }
}
