package org.visweep.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.sql.SparkSession;
import org.visweep.job.Job;
import org.visweep.results.Lock;
import org.visweep.results.ResultsFolder;
import org.visweep.results.Store;
import org.visweep.results.SweepSummary;

/** A sweep without its report, on the Spark session that all tests share. */
public record Sweeps(SweepSummary summary, String log) {
  private static final SparkSession SPARK = new Cluster("local[2]", List.of()).start();
  private static final Configuration HADOOP = new Configuration();

  static {
    HADOOP.setClass("fs.faulty.impl", FaultyFileSystem.class, FileSystem.class);
    HADOOP.setClass("fs.watched.impl", WatchedFileSystem.class, FileSystem.class);
  }

  static Sweeps run(Job job, Object location) throws IOException, InterruptedException {
    return run(job, location, new Sweep.Options(false, false));
  }

  public static Sweeps run(Job job, Object location, Sweep.Options options)
      throws IOException, InterruptedException {
    try (Lock lock = folder(location).lock(line -> {})) {
      return under(lock, job, options);
    }
  }

  static Sweeps under(Lock lock, Job job, Sweep.Options options)
      throws IOException, InterruptedException {
    StringWriter log = new StringWriter();
    Progress progress = new Progress(new PrintWriter(log), false);
    return new Sweeps(new Sweep(job, lock, options, progress).run(SPARK), log.toString());
  }

  static ResultsFolder folder(Object location) throws IOException {
    return ResultsFolder.openOrCreate(Store.at(location.toString(), HADOOP));
  }

  /** Copies a folder's files to {@code target}, which it returns. */
  static Path copy(Path folder, Path target) throws IOException {
    for (Path file : files(folder)) {
      Path copy = target.resolve(folder.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    return target;
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
