package org.visweep.cli;

import com.beust.jcommander.Parameter;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.launcher.JavaModuleOptions;
import org.jspecify.annotations.Nullable;
import org.visweep.input.FileOrigin;
import org.visweep.job.JobSource;
import org.visweep.results.Store;
import org.visweep.results.SubmissionFiles;
import org.visweep.sweep.Cluster;
import org.visweep.sweep.JitSettings;
import org.visweep.sweep.Shipment;

/**
 * The two flags by which {@code submit} gets a job to a driver inside the cluster. It runs the
 * command here with {@code --ship ANSWER MASTER JARS}, and then there with {@code --shipment URI}.
 */
final class Shipping {
  @Parameter(names = "--ship", arity = 3, splitter = WholeArgument.class, hidden = true)
  private List<String> order = new ArrayList<>();

  @Parameter(names = "--shipment", hidden = true)
  private @Nullable String shipment;

  boolean isAskedFor() {
    return !order.isEmpty();
  }

  @Nullable Shipment received() throws IOException {
    return shipment == null ? null : Shipment.receive(shipment);
  }

  /**
   * Writes four lines to ANSWER: visweep's jar, the other jars, the shipment, the driver's Java
   * options.
   */
  void ship(JobSource source, List<File> plugins, Store out) throws IOException {
    SubmissionFiles submissions = new SubmissionFiles(out);
    List<String> jars = new ArrayList<>();
    for (String jar : order.get(2).split(",", -1)) {
      if (FileOrigin.isUri(jar) && !jar.startsWith("file:")) {
        jars.add(jar);
      } else if (!jar.isEmpty()) {
        for (Path file : expand(jar.startsWith("file:") ? URI.create(jar).getPath() : jar)) {
          jars.add(deliver(file, submissions));
        }
      }
    }
    for (File plugin : plugins) {
      jars.add(deliver(plugin.toPath(), submissions));
    }
    Files.write(
        Path.of(order.get(0)),
        List.of(
            deliver(Path.of(URI.create(Cluster.ownJar())), submissions),
            String.join(",", jars),
            new Shipment(source, out.uri("")).sendTo(submissions),
            driverOptions()));
  }

  private boolean isForStandalone() {
    return order.get(1).startsWith("spark://");
  }

  /** A worker of Spark 3.5 starts a driver without the options that Spark needs on Java 17. */
  private String driverOptions() {
    String own = System.getProperty("spark.driver.extraJavaOptions", "");
    String modules = isForStandalone() ? JavaModuleOptions.defaultModuleOptions() : "";
    return (modules + " " + JitSettings.before(own)).strip();
  }

  /** YARN and Kubernetes upload a jar themselves; a standalone worker expects to find it. */
  private String deliver(Path jar, SubmissionFiles submissions) throws IOException {
    return isForStandalone() ? submissions.put(jar) : jar.toUri().toString();
  }

  /** Spark takes a pattern such as {@code lib/*.jar} too. */
  private static List<Path> expand(String pattern) throws IOException {
    Path path = Path.of(pattern).toAbsolutePath();
    if (Files.exists(path) || !pattern.contains("*")) {
      JarsFlag.requireJar(path.toFile());
      return List.of(path);
    }
    List<Path> jars = new ArrayList<>();
    try (DirectoryStream<Path> matches =
        Files.newDirectoryStream(path.getParent(), path.getFileName().toString())) {
      matches.forEach(jars::add);
    }
    return jars;
  }
}
