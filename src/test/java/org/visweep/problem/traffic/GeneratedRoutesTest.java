package org.visweep.problem.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visweep.cli.Cli;
import org.visweep.input.Source;
import org.visweep.input.SourceFiles;
import org.visweep.job.Job;
import org.visweep.job.JobSource;

class GeneratedRoutesTest {
  private static final Path JOB = Path.of("jobs", "traffic.yaml");
  private static final String GENERATING = "Generating the routes";

  private static TrafficData town() throws IOException {
    return TrafficData.read(
        new Source("net", Files.readString(Path.of("jobs/data/town_net.tntp"))),
        new Source("trips", Files.readString(Path.of("jobs/data/town_trips.tntp"))),
        CostFactors.NONE,
        false);
  }

  @Test
  void generationSaysHowItGoes() throws IOException {
    List<String> lines = new ArrayList<>();
    Traffic traffic =
        new GeneratedRoutes(SourceFiles.of(JOB), RouteArchive.NONE, lines::add, Duration.ZERO)
            .traffic(town(), "town");
    assertThat(lines)
        .startsWith(GENERATING + " of net ...")
        .endsWith("Generated " + traffic.dim() + " routes.")
        .anyMatch(line -> line.contains("round 2 of at most 300: the relative gap is "));
    assertThat(Cli.run("solve", JOB).succeeded().err()).containsOnlyOnce(GENERATING);
  }

  @Test
  void checkNeedsNoRoutes() {
    Cli check = Cli.run("check", JOB).succeeded();
    assertThat(check.err()).isEmpty();
    assertThat(check.out()).contains("3 runs", " or more)");
  }

  @Test
  void aMistakeDoesNotWaitForRoutes() {
    Cli solve = Cli.run("solve", JOB, "--set", "methods=extragradient");
    assertThat(solve.status()).isEqualTo(2);
    assertThat(solve.err()).contains("needs L").doesNotContain(GENERATING);
  }

  /** One pair of zones has two routes here, so a placeholder for each pair would mislead. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          start: [2, 3]    | khobotov                           | 0
          start: [2, 3, 0] | khobotov                           | 2
          start: 1         | {name: khobotov, where: dim == 2}  | 0
          start: 1         | {name: khobotov, where: dim == 1}  | 2
          """)
  void checkGeneratesRoutesIfTheJobDependsOnTheirNumber(
      String key, String method, int status, @TempDir Path folder) throws IOException {
    String end = "<END OF METADATA>\n";
    Files.writeString(folder.resolve("n.tntp"), end + "1 2 1 0 1 1 1;\n1 2 2 0 2 1 1");
    Files.writeString(folder.resolve("t.tntp"), end + "Origin 1\n2 : 5");
    String text = "problems: {name: traffic, network: n.tntp, trips: t.tntp, %s}\nmethods: [%s]";
    Cli check =
        Cli.run("check", Files.writeString(folder.resolve("j.yaml"), text.formatted(key, method)));
    assertThat(check.err()).contains("Generated 2 routes.");
    assertThat(check.status()).isEqualTo(status);
  }

  @Test
  void anExecutorGetsTheRoutesWithTheJob() throws Exception {
    Job job = JobSource.of(JOB, List.of()).read();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(job.source());
    }
    List<String> lines = new ArrayList<>();
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      Job copy = ((JobSource) in.readObject()).read(RouteArchive.NONE, lines::add);
      assertThat(copy.run(0).id()).isEqualTo(job.run(0).id());
    }
    assertThat(lines).isEmpty();
  }

  @Test
  void aFolderKeepsItsRoutes(@TempDir Path folder) {
    Object[] run = {
      "run",
      JOB,
      "--master",
      "local[2]",
      "--out",
      folder,
      "--set",
      "methods=khobotov",
      "--set",
      "figures=[]"
    };
    assertThat(Cli.run(run).succeeded().err()).containsOnlyOnce(GENERATING);
    assertThat(Cli.run(run).succeeded().err()).contains("0 to solve").doesNotContain(GENERATING);
  }

  @Test
  void damagedRoutesAreNeverUsed() throws IOException {
    TrafficData town = town();
    List<List<int[]>> routes =
        RouteGeneration.routes(town.network(), town.demands(), (n, gap) -> {});
    byte[] packed = PackedRoutes.pack("key", routes);
    assertThat(PackedRoutes.unpack("key", packed, town).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(routes);
    assertThat(PackedRoutes.unpack("another", packed, town)).isEmpty();
    for (int at = 10; at < packed.length; at++) {
      byte[] damaged = packed.clone();
      damaged[at] ^= 1;
      assertThat(PackedRoutes.unpack("key", damaged, town)).isEmpty();
    }
  }
}
