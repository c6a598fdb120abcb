package org.visweep.launch;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;

/** An object store on 127.0.0.1, by SeaweedFS, with the bucket {@code sweeps} and made-up keys. */
final class MiniS3 implements AutoCloseable {
  private static final String IDENTITIES =
      """
      {"identities": [{"name": "trial", "actions": ["Admin", "Read", "Write", "List", "Tagging"],
        "credentials": [{"accessKey": "trial", "secretKey": "made-up"}]}]}
      """;

  private final Launch server;
  private final int port = freePort();
  private final FileSystem files;

  /** Starts the program {@code weed}; the {@code connector} is for this process's own Hadoop. */
  MiniS3(Path weed, Path folder, List<Path> connector) throws IOException, InterruptedException {
    Files.createDirectories(folder.resolve("data"));
    List<String> ports = new ArrayList<>(List.of("-s3.port=" + port, "-s3.port.iceberg=0"));
    int master = freePort();
    int masterCalls = freePort();
    ports.addAll(List.of("-master.port=" + master, "-master.port.grpc=" + masterCalls));
    for (String name :
        "volume.port volume.port.grpc filer.port filer.port.grpc s3.port.grpc".split(" ", -1)) {
      ports.add("-" + name + "=" + freePort());
    }
    server =
        new Launch(
            folder,
            Map.of(),
            List.of(weed, "server", "-dir=data", "-ip=127.0.0.1", "-ip.bind=127.0.0.1"),
            List.of("-master.telemetry=false", "-master.volumeSizeLimitMB=100", "-volume.max=50"),
            List.of(
                "-s3", "-s3.config=" + Files.writeString(folder.resolve("s3.json"), IDENTITIES)),
            ports);
    server.await(() -> server.err().contains("Start Seaweed S3 API Server"));
    Launch.succeed(
        folder,
        List.of("sh", "-c", "echo s3.bucket.create -name sweeps | \"$0\" shell -master=$1"),
        List.of(weed, "127.0.0.1:" + master + "." + masterCalls));
    List<URL> jars = new ArrayList<>();
    for (Path jar : connector) {
      jars.add(jar.toUri().toURL());
    }
    Configuration hadoop = new Configuration();
    hadoop.setClassLoader(
        new URLClassLoader(jars.toArray(URL[]::new), getClass().getClassLoader()));
    settings().forEach(hadoop::set);
    files = FileSystem.newInstance(URI.create("s3a://sweeps/"), hadoop);
  }

  /** For {@code core-site.xml}. With all of these given, S3A asks no other host. */
  Map<String, String> settings() {
    return Map.of(
        "fs.s3a.endpoint", "http://127.0.0.1:" + port,
        "fs.s3a.endpoint.region", "us-east-1",
        "fs.s3a.path.style.access", "true",
        "fs.s3a.connection.ssl.enabled", "false",
        "fs.s3a.access.key", "trial",
        "fs.s3a.secret.key", "made-up",
        "fs.s3a.aws.credentials.provider", "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider");
  }

  RemoteFolder folder(String name) {
    return new RemoteFolder(files, "s3a://sweeps/" + name);
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Override
  public void close() throws IOException {
    try (server) {
      files.close();
    }
  }
}
