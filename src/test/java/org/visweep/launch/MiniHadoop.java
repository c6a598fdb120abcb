package org.visweep.launch;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/** HDFS and, on request, YARN, in this process and on 127.0.0.1. */
final class MiniHadoop implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private final Path folder;
  private final MiniDFSCluster hdfs;
  private final Map<String, Configuration> siteFiles = new HashMap<>();
  private MiniYARNCluster yarn;

  MiniHadoop(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(settings());
    hdfs = new MiniDFSCluster.Builder(new Configuration(), folder.resolve("dfs").toFile()).build();
    hdfs.waitActive();
    // A client otherwise waits up to half a minute for a sound copy of a block.
    addSettings(
        "core-site.xml", Map.of("fs.defaultFS", uri(""), "dfs.client.retry.window.base", "10"));
    addSettings("hdfs-site.xml", Map.of("dfs.replication", "1"));
  }

  void startYarn() throws IOException {
    System.setProperty("test.build.data", folder.toString());
    YarnConfiguration settings = new YarnConfiguration();
    for (String daemon : List.of("resourcemanager", "nodemanager")) {
      settings.set("yarn." + daemon + ".hostname", LOOPBACK);
      settings.set("yarn." + daemon + ".bind-host", LOOPBACK);
    }
    settings.set("fs.defaultFS", uri(""));
    settings.set("yarn.minicluster.yarn.nodemanager.resource.memory-mb", "8192");
    settings.set("yarn.scheduler.capacity.root.queues", "default");
    settings.set("yarn.scheduler.capacity.root.default.capacity", "100");
    settings.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1");
    settings.set("yarn.nodemanager.disk-health-checker.enable", "false");
    yarn = new MiniYARNCluster("visweep", 1, 1, 1);
    yarn.init(settings);
    yarn.start();
    Map<String, String> all =
        yarn.getConfig().getValByRegex("^yarn\\.resourcemanager\\..*address$");
    addSettings("yarn-site.xml", all);
  }

  /** The folder for {@code HADOOP_CONF_DIR}. */
  Path settings() {
    return folder.resolve("conf");
  }

  /** Adds to one of the site's files. */
  void addSettings(String name, Map<String, String> values) throws IOException {
    Configuration file = siteFiles.computeIfAbsent(name, unused -> new Configuration(false));
    values.forEach(file::set);
    try (OutputStream out = Files.newOutputStream(settings().resolve(name))) {
      file.writeXml(out);
    }
  }

  String uri(String path) {
    return "hdfs://" + LOOPBACK + ":" + hdfs.getNameNodePort() + path;
  }

  /** The folder at {@code path}. */
  RemoteFolder folder(String path) {
    try {
      return new RemoteFolder(hdfs.getFileSystem(), uri(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The standard error of all containers that YARN has run. */
  String containerOutput() throws IOException {
    try (Stream<Path> files = Files.walk(yarn.getTestWorkDir().toPath())) {
      return files.filter(file -> file.endsWith("stderr")).map(Launch::read).collect(joining());
    }
  }

  /** Changes bytes of the file's first block on the data node's disk. */
  void damage(String path) throws IOException {
    hdfs.corruptBlockOnDataNodes(
        hdfs.getFileSystem().getClient().getLocatedBlocks(path, 0).get(0).getBlock());
  }

  @Override
  public void close() {
    if (yarn != null) {
      yarn.stop();
    }
    hdfs.shutdown();
  }
}
