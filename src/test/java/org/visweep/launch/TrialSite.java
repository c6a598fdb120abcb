package org.visweep.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What an administrator would set up: HDFS, YARN, an object store, and the settings for them. */
final class TrialSite implements AutoCloseable {
  /** Where {@code scripts/clusters} has put the distributions and SeaweedFS. */
  private static final Path PROGRAMS = Path.of(System.getProperty("programs", "target/clusters"));

  /** Spark's jars come first: one AWS bundle holds an old SLF4J, which would silence the logs. */
  private static final String SPARK_DEFAULTS =
      """
      spark.ui.enabled false
      spark.driver.host 127.0.0.1
      spark.yarn.appMasterEnv.SPARK_LOCAL_IP 127.0.0.1
      spark.yarn.appMasterEnv.JAVA_HOME %1$s
      spark.executorEnv.SPARK_LOCAL_IP 127.0.0.1
      spark.executorEnv.JAVA_HOME %1$s
      spark.executorEnv.AWS_EC2_METADATA_DISABLED true
      spark.yarn.jars local:%2$s/jars/*
      spark.executor.instances 1
      spark.sql.shuffle.partitions 4
      spark.driver.extraClassPath %2$s/jars/*:%3$s
      spark.executor.extraClassPath %2$s/jars/*:%3$s
      """;

  private final Path folder;
  private final MiniHadoop hadoop;
  private final MiniS3 s3;
  private final List<Path> ownConnector = Downloads.s3a("3.5.0");

  TrialSite(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    hadoop = new MiniHadoop(folder.resolve("hadoop"));
    hadoop.startYarn();
    s3 = new MiniS3(PROGRAMS.resolve("seaweedfs/bin/weed"), folder.resolve("s3"), ownConnector);
    hadoop.addSettings("core-site.xml", s3.settings());
  }

  static Path distribution(String version) {
    return PROGRAMS.resolve("spark-" + version).resolve("pyspark").toAbsolutePath();
  }

  MiniHadoop hadoop() {
    return hadoop;
  }

  MiniS3 s3() {
    return s3;
  }

  /** The variables of a user's shell, at a site with this {@code version} of Spark. */
  Map<String, String> shell(String version) throws IOException, InterruptedException {
    Path home = distribution(version);
    String hadoopRelease =
        String.join(" ", Launch.names(home.resolve("jars")))
            .replaceFirst(".*hadoop-client-api-(\\S+)\\.jar.*", "$1");
    Path settings = Files.createDirectories(folder.resolve("conf-" + version));
    Files.writeString(
        settings.resolve("spark-defaults.conf"),
        SPARK_DEFAULTS.formatted(
            System.getProperty("java.home"), home, classPath(Downloads.s3a(hadoopRelease))));
    Map<String, String> variables = new HashMap<>();
    variables.put("SPARK_HOME", home.toString());
    variables.put("SPARK_CONF_DIR", settings.toString());
    variables.put("SPARK_LOCAL_IP", "127.0.0.1");
    variables.put("HADOOP_CONF_DIR", hadoop.settings().toString());
    variables.put("VISWEEP_CLASSPATH", classPath(ownConnector));
    variables.put("AWS_EC2_METADATA_DISABLED", "true");
    return variables;
  }

  static String classPath(List<Path> jars) {
    return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  @Override
  public void close() throws IOException {
    try (hadoop) {
      s3.close();
    }
  }
}
