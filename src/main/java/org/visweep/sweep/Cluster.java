package org.visweep.sweep;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.visweep.input.Credentials;
import org.visweep.input.FileOrigin;
import org.visweep.input.InputException;
import org.visweep.job.MemoryEstimate;
import org.visweep.results.Store;

/**
 * Where Spark runs. Under {@code spark-submit} its settings are only added to; otherwise Spark is
 * embedded, on loopback and with no web page, unless a master is named.
 */
public final class Cluster {
  /** What Spark keeps of each executor's heap for itself. */
  private static final long RESERVED_BYTES = 300L << 20;

  private static final int FIRST_EXECUTORS = 4;

  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

  private final SparkConf settings = new SparkConf();
  private final String master;

  /**
   * The cluster of a {@code master}, or the default one; nothing is started yet.
   *
   * @param jars plug-ins that executors need
   */
  public Cluster(@Nullable String master, List<File> jars) {
    this.master = master != null ? master : settings.get("spark.master", "local[*]");
    settings.setMaster(this.master).setIfMissing("spark.app.name", "visweep");
    List<String> shipped = new ArrayList<>(List.of(settings.get("spark.jars", "").split(",", -1)));
    if (!isLocal()) {
      jars.forEach(jar -> shipped.add(jar.toURI().toString()));
      settings.set(EXECUTOR_OPTIONS, JitSettings.before(settings.get(EXECUTOR_OPTIONS, "")));
    }
    if (!Deployment.isSubmitted()) {
      embed(shipped);
    }
    shipped.removeIf(String::isEmpty);
    settings.set("spark.jars", String.join(",", shipped));
  }

  private void embed(List<String> shipped) {
    settings
        .setIfMissing("spark.ui.enabled", "false")
        // A plain path is on this machine, as for any program, whatever HADOOP_CONF_DIR says.
        .setIfMissing("spark.hadoop.fs.defaultFS", "file:///")
        .setIfMissing(
            "spark.sql.shuffle.partitions", "" + 2 * Runtime.getRuntime().availableProcessors())
        .setIfMissing(
            "spark.sql.warehouse.dir",
            new File(System.getProperty("java.io.tmpdir"), "visweep-warehouse").getPath());
    if (isLocal() || master.matches("spark://(127\\.0\\.0\\.1|localhost):.*")) {
      settings
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    if (!isLocal()) {
      shipped.add(ownJar());
      new StandaloneMaster(master).requireReachable();
    }
  }

  private boolean isLocal() {
    return master.matches("local(\\[(\\*|[1-9]\\d{0,3})(, *\\d+)?])?");
  }

  /** The URI of visweep's jar. */
  public static String ownJar() {
    return Cluster.class.getProtectionDomain().getCodeSource().getLocation().toString();
  }

  /** The folder at a path or a URI, as Spark will see it. */
  public Store store(String location) {
    // A question mark by itself is a wildcard.
    if (Credentials.occurIn(location.replaceAll("\\?(?!.*=)", "_"))) {
      throw new InputException(
          Credentials.masked(location)
              + ": the address of a results folder is shown and stored, so it may hold no password"
              + " or query; remove it, and give it in Hadoop's settings");
    }
    return Store.at(location, hadoop(FileOrigin.isUri(location) ? new SparkConf() : settings));
  }

  /** The files that URIs name. */
  public static FileOrigin files() {
    return new HadoopFiles(hadoop(new SparkConf()));
  }

  private static Configuration hadoop(SparkConf settings) {
    return SparkHadoopUtil.get().newConfiguration(settings);
  }

  /** Refuses a job whose largest instance cannot fit an executor. */
  public void requireFits(MemoryEstimate memory) {
    if (isLocal()) {
      String setting = Deployment.isSubmitted() ? "--driver-memory" : "VISWEEP_MEMORY";
      memory.requireWithin(Runtime.getRuntime().maxMemory() - RESERVED_BYTES, setting);
    } else {
      long heap = settings.getSizeAsMb("spark.executor.memory", "1g") << 20;
      memory.requireWithin(heap - RESERVED_BYTES, "spark.executor.memory");
    }
  }

  /**
   * Starts Spark for a sweep. A master that {@code --master} names must accept the driver in time.
   */
  public SparkSession connect() throws IOException, InterruptedException {
    askForFirstExecutors();
    if (isLocal() && Deployment.isSubmitted()) {
      JitSettings.applyHere();
    }
    if (!isLocal() && !Deployment.isSubmitted()) {
      new StandaloneMaster(master).register(this::start);
    }
    return start();
  }

  /**
   * Dynamic allocation would start with no executors, and then add just one for the few tasks that
   * scan the folder. So this asks for several while the driver gets ready, unless the site has set
   * a number.
   */
  private void askForFirstExecutors() {
    if (settings.getBoolean("spark.dynamicAllocation.enabled", false)
        && !settings.contains("spark.executor.instances")) {
      int most = settings.getInt("spark.dynamicAllocation.maxExecutors", FIRST_EXECUTORS);
      settings.setIfMissing(
          "spark.dynamicAllocation.initialExecutors", "" + Math.min(most, FIRST_EXECUTORS));
    }
  }

  /** Starts Spark, or returns the session that this process has. */
  public SparkSession start() {
    return SparkSession.builder().config(settings).getOrCreate();
  }

  /** Stops Spark, if it has been started. */
  public static void stop() {
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.getDefaultSession().get().stop();
    }
  }
}
