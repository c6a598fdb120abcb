package org.visweep.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.cli.Cli;
import org.visweep.job.JobSource;

/** Files on a server that wants a password or a token, both of which contain {@link #SECRET}. */
class AddressesTest {
  private static final String SECRET = "s3cr3t";
  private static final String QUERY = "?token=" + SECRET + "%2F+a==&fields=a,b";

  /** {@code ann:s3cr3t@1} in Base64. */
  private static final String AUTHORIZATION = "Basic YW5uOnMzY3IzdEAx";

  @TempDir Path folder;
  private final Map<String, String> files = new HashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private HttpServer server;
  private HttpServer other;

  @BeforeEach
  void serve() throws IOException {
    files.put("/m.csv", "2,0\n0,4");
    files.put("/m2.csv", "3,0\n0,4");
    files.put("/q", "-6\n-8");
    files.put("/bad.csv", "2,0\n0,x");
    files.put("/mine.yaml", "iterate: x_next = P(x - F(x) / 4)\n# from http://h/?t=" + SECRET);
    files.put(
        "/job.yaml", "problems:\n  name: affine\n  M: m.csv\n  q: q.csv" + QUERY + "\nmethods: pc");
    files.put("/q.csv", "-6\n-8");
    server = start();
    other = start();
  }

  private HttpServer start() throws IOException {
    HttpServer made =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    made.createContext("/", this::answer);
    made.start();
    return made;
  }

  @AfterEach
  void stop() {
    server.stop(0);
    other.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      String target = exchange.getRequestURI().toString();
      requests.add(target);
      String login = exchange.getRequestHeaders().getFirst("Authorization");
      if (!AUTHORIZATION.equals(login) && !target.equals(path + QUERY)) {
        exchange.sendResponseHeaders(403, -1);
      } else if (path.equals("/here") || path.equals("/away")) {
        String place = path.equals("/here") ? "" : "http://" + host(other);
        exchange.getResponseHeaders().set("Location", place + "/m.csv");
        exchange.sendResponseHeaders(302, -1);
      } else if (files.containsKey(path)) {
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().write(files.get(path).getBytes(UTF_8));
      } else {
        exchange.sendResponseHeaders(404, -1);
      }
    }
  }

  private static String host(HttpServer of) {
    return "127.0.0.1:" + of.getAddress().getPort();
  }

  private String fill(String text) {
    return text.replace("LOGIN", "ann:" + SECRET + "%401@")
        .replace("HOST", host(server))
        .replace("QUERY", QUERY);
  }

  private Path job(String matrix) throws IOException {
    String text =
        """
        problems:
          name: affine
          M: %s
          q: http://HOST/qQUERY
        methods: [pc, {file: "http://LOGINHOST/mine.yaml"}]
        """;
    return Files.writeString(folder.resolve("j.yaml"), fill(text.formatted(matrix)));
  }

  @Test
  void aSweepUsesTheSecretsAndKeepsThemNowhere() throws IOException {
    Path out = folder.resolve("out");
    String change = fill("problems.M=['http://LOGINHOST/m.csv', 'http://HOST/m2.csvQUERY']");
    Cli run = Cli.run("run", job("http://LOGINHOST/bad.csv"), "--set", change, "--out", out);
    Cli rows = Cli.run("sql", out, "SELECT * FROM runs", "--format", "csv").succeeded();

    assertThat(run.succeeded().toString()).doesNotContain(SECRET);
    assertThat(requests)
        .containsExactlyInAnyOrder("/m.csv", "/m2.csv" + QUERY, "/q" + QUERY, "/mine.yaml");
    assertThat(rows.out()).contains("http://***@", "converged").doesNotContain(SECRET);
    try (Stream<Path> all = Files.walk(out)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file, ISO_8859_1)).as("%s", file).doesNotContain(SECRET);
      }
    }
    Cli.run("report", out).succeeded();
    assertThat(Cli.run("check", out.resolve("job.yaml")).err()).contains("write that in again");
  }

  @Test
  void aJobOnAServerSharesItsLoginAndTravelsWithoutIt() throws IOException {
    String address = fill("http://LOGINHOST/job.yaml");
    assertThat(Cli.run("check", address).succeeded().toString())
        .contains("q.csv?***: 2 by 1")
        .doesNotContain(SECRET);
    JobSource source =
        new JobSource(
            SourceFiles.at(address, LocalDisk::new),
            List.of(fill("problems.M=http://LOGINHOST/here")));
    source.read();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
      stream.writeObject(source);
    }
    assertThat(bytes.toString(ISO_8859_1)).contains("2,0\n0,4").doesNotContain(SECRET);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          http://LOGINHOST/none.csvQUERY  | there is no file http://***@127.0.0.1
          http://HOST/m.csvQUERY-old      | status 403
          http://LOGINHOST/away           | status 403
          http://LOGINHOST/bad.csvQUERY   | bad.csv?***:2:3: row 2, column 2 holds 'x'
          "http://LOGINHOST/m.csvQUERY" ] | j.yaml:3:
          hdfs://LOGINHOST/m.csv          | takes no password
          """)
  void aRefusalShowsNoSecret(String matrix, String message) throws IOException {
    Cli check = Cli.run("check", job(matrix));
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains(message).doesNotContain(SECRET);
  }

  @Test
  void aMistakenArgumentShowsNoSecret() throws IOException {
    Path job = job("http://LOGINHOST/m.csv");
    String address = fill("http://LOGINHOST/m.csvQUERY");
    for (Cli refused :
        List.of(
            Cli.run(address),
            Cli.run("check", job, address),
            Cli.run("check", job, "--set", address),
            Cli.run("check", job, "--set", "problems.N=" + address),
            Cli.run("run", job, "--out", address))) {
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("http://***@").doesNotContain(SECRET);
    }
  }
}
