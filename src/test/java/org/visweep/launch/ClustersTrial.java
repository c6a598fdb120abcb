package org.visweep.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.visweep.cli.Cli;
import org.visweep.cli.Docs;
import org.visweep.results.Stored;

/** What {@code scripts/clusters} runs: the sample job and the docs' commands on real Sparks. */
class ClustersTrial {
  @RegisterExtension static final TrialTable TABLE = new TrialTable();

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  private static TrialSite site;
  private static SampleJob job;

  @BeforeAll
  static void start() throws Exception {
    site = new TrialSite(folder);
    job = new SampleJob(Files.createDirectory(folder.resolve("job")));
  }

  @AfterAll
  static void stop() throws Exception {
    site.close();
  }

  static List<String> versions() {
    return List.of(System.getProperty("versions").split(" ", -1));
  }

  @Nested
  @ParameterizedClass(name = "{0}")
  @MethodSource("org.visweep.launch.ClustersTrial#versions")
  @TestMethodOrder(MethodOrderer.DisplayName.class)
  class Distribution {
    private static Path home;
    private static Map<String, String> shell;
    private static Standalone cluster;

    @Parameter String version;

    @BeforeParameterizedClassInvocation
    static void startWorkers(String version) throws Exception {
      home = Files.createDirectory(folder.resolve(version));
      shell = site.shell(version);
      cluster = new Standalone(home.resolve("cluster"), shell);
    }

    @AfterParameterizedClassInvocation
    static void stopWorkers() throws Exception {
      cluster.close();
    }

    private Launch submit(Object... words) throws IOException {
      return new Launch(home, shell, Launch.SUBMIT, List.of(words));
    }

    private Launch sweep(List<?> options, RemoteFolder out, Object... flags) throws IOException {
      return new Launch(
          home,
          shell,
          Launch.SUBMIT,
          options,
          List.of("--jars", job.plugin(), "run", job.file(), "--out", out),
          List.of(flags));
    }

    private List<String> standalone() {
      return List.of("--master", cluster.url());
    }

    private RemoteFolder onHdfs(String name) {
      return site.hadoop().folder("/" + version + "/" + name);
    }

    private static void assertComplete(RemoteFolder out, List<String> flags) throws IOException {
      assertThat(out.text("summary.json")).contains("\"complete\"");
      assertThat(out.rows(folder)).isEqualTo(job.localRows(flags));
      assertThat(out.names(".")).contains("report.html");
    }

    /** Kills the process that holds the lock, once it has stored some runs and not yet all. */
    private static void killDriver(RemoteFolder out) throws InterruptedException {
      Launch.eventually("runs are stored", () -> !out.names("runs").isEmpty());
      String claim = out.names("lock").get(0).replaceFirst("\\D*(\\d+)_.*", "$1");
      ProcessHandle driver = ProcessHandle.of(Long.parseLong(claim)).orElseThrow();
      assertThat(driver.info().commandLine().orElseThrow()).contains(folder.toString());
      driver.destroyForcibly();
      assertThat(out.text("summary.json")).contains("\"running\"");
    }

    @Test
    @DisplayName("standalone, HDFS: SIGTERM, then the same command")
    void aSignal() throws Exception {
      RemoteFolder out = onHdfs("signal");
      try (Launch sweep = sweep(standalone(), out)) {
        sweep.await(() -> !out.names("runs").isEmpty());
        sweep.process().destroy();
        assertThat(sweep.expect(143).err()).contains("Spark " + version, "Stopped with");
      }
      assertThat(out.text("summary.json")).contains("\"interrupted\"");

      sweep(standalone(), out).expect(0);
      assertComplete(out, List.of());
    }

    @Test
    @DisplayName("standalone, HDFS: `--fail-fast`, then without it")
    void failingFast() throws Exception {
      RemoteFolder out = onHdfs("fail-fast");
      List<String> broken = List.of("--set", SampleJob.BREAK);
      Launch first = sweep(standalone(), out, "--set", SampleJob.BREAK, "--fail-fast");
      assertThat(first.expect(1).err()).contains("The first error", "Stopped with");
      assertThat(out.text("summary.json")).doesNotContain("\"running\"", "\"complete\"");

      sweep(standalone(), out, broken.toArray()).expect(1);
      assertComplete(out, broken);
    }

    @Test
    @DisplayName("standalone, S3A: driver killed, then the same command")
    void anObjectStore() throws Exception {
      RemoteFolder out = site.s3().folder(version);
      try (Launch sweep = sweep(standalone(), out)) {
        sweep.await(() -> !out.names("runs").isEmpty());
      }
      assertThat(out.text("summary.json")).contains("\"running\"");

      assertThat(sweep(standalone(), out).expect(0).err()).containsPattern("[1-9]\\d* stored");
      assertComplete(out, List.of());
    }

    @Test
    @DisplayName("standalone in cluster mode, `--supervise`, HDFS: driver killed")
    void aSupervisedDriver() throws Exception {
      RemoteFolder out = onHdfs("supervised");
      List<String> mode = List.of("--deploy-mode=cluster", "--supervise");
      List<String> own = List.of("--conf", "spark.driver.extraJavaOptions=-Dmine=kept");
      sweep(List.of(standalone(), mode, own), out).expect(0);
      killDriver(out);

      Launch.eventually("the second driver ends", () -> cluster.finishedDrivers() == 1);
      assertThat(cluster.driverOutput())
          .containsPattern("[1-9]\\d* stored already")
          .contains("\"-Dmine=kept\"");
      assertComplete(out, List.of());
    }

    @Test
    @DisplayName("YARN in cluster mode, HDFS: driver killed, its lock as of another machine")
    void aSecondAttempt() throws Exception {
      RemoteFolder out = onHdfs("yarn");
      try (Launch sweep = sweep(List.of("--master=yarn", "--deploy-mode=cluster"), out)) {
        sweep.await(() -> !out.names("runs").isEmpty());
        killDriver(out);
        for (String name : out.names("lock")) {
          out.rename("lock/" + name, "lock/" + name + "-elsewhere");
        }
        sweep.expect(0);
      }
      assertThat(site.hadoop().containerOutput()).contains(out + " is locked by process");
      assertComplete(out, List.of());
    }

    @Test
    @DisplayName("standalone, dynamic allocation: all workers get work, and Spark asks for more")
    void dynamicAllocation() throws Exception {
      cluster.assertGrowth(home);
    }

    @Test
    @DisplayName("`local[2]` and standalone: Excel, HDF5, the Vector API, the report, `sql`")
    void librariesOfTheJar() throws Exception {
      Path matrices = Path.of("src/test/resources/org/visweep/input/matrices").toAbsolutePath();
      Path file = home.resolve("formats.yaml");
      Files.writeString(
          file,
          """
          problems:
            - name: harker-pang
              dim: 3
              set: {name: polyhedron, A: '%1$s/pandas.xlsx#bare', b: [1, 2, 3, 4]}
            - name: harker-pang
              label: hdf
              dim: 3
              set: {name: polyhedron, A: '%1$s/v73.mat#M', b: [4, 3, 2, 1]}
            - {name: harker-pang, label: dense, dim: 400, set: orthant}
          methods: [seg, pc]
          stop: {max_iterations: 50}
          """
              .formatted(matrices));
      Path here = home.resolve("here");
      Path there = home.resolve("there");
      Cli.run("run", file, "--out", here).succeeded();
      Path workers = home.resolve("workers");
      Launch local = submit("--master=local[2]", "run", file, "--out", there.toUri()).expect(0);
      submit("--master", cluster.url(), "run", file, "--out", workers.toUri()).expect(0);
      String query =
          "SELECT x, params, named_struct('at', array(dim)) FROM runs ORDER BY run_id LIMIT 3";

      assertThat(Stored.timeless(there)).isEqualTo(Stored.timeless(here));
      assertThat(Stored.timeless(workers)).isEqualTo(Stored.timeless(here));
      assertThat(local.err() + cluster.executorOutput())
          .contains("Running task")
          .doesNotContain("a third of their speed");
      assertThat(Launch.names(there.resolve("figures")))
          .isNotEmpty()
          .isEqualTo(Launch.names(here.resolve("figures")));
      assertThat(submit("sql", there.toUri(), query, "--format=json").expect(0).out())
          .isEqualTo(Cli.run("sql", here, query, "--format=json").succeeded().out());
    }

    @Test
    @DisplayName("`visweep run --master` names the other version")
    void anotherVersion() throws Exception {
      Launch run =
          new Launch(
              home,
              Map.of(),
              List.of(Launch.VISWEEP, "run", job.file(), "--jars", job.plugin()),
              standalone());

      assertThat(run.expect(2).err()).contains("because it is not Spark 4.", "use 'submit'");
    }
  }

  private static Launch type(Path where, Map<String, String> variables, String commands)
      throws IOException, InterruptedException {
    Map<String, String> shell = new HashMap<>(variables);
    shell.put("PATH", Launch.SUBMIT.getParent() + ":" + System.getenv("PATH"));
    shell.put("VISWEEP_CLUSTER", where.resolve("cluster").toString());
    return new Launch(where, shell, "bash", "-e", "-c", commands).expect(0);
  }

  @Nested
  @DisplayName("once")
  class Once {
    @Test
    @DisplayName("the commands of this page and of schedules.md")
    void theDocs() throws Exception {
      Path where = Files.createDirectory(folder.resolve("docs"));
      for (String name : List.of("jobs", "conf")) {
        Files.createSymbolicLink(where.resolve(name), Path.of(name).toAbsolutePath());
      }
      Map<String, String> shell = site.shell(versions().get(0));
      for (String page : List.of("docs/cluster.md", "docs/schedules.md")) {
        for (Docs.Block block : Docs.blocks(page)) {
          if (block.title() != null) {
            Files.writeString(where.resolve(block.title()), block.text());
          } else if (block.language().equals("sh")) {
            type(where, block.text().contains("://") ? shell : Map.of(), block.text());
          }
        }
      }

      List<String> local = Stored.timeless(where.resolve("results/direct"));
      assertThat(Stored.timeless(where.resolve("results/submitted"))).isEqualTo(local);
      assertThat(site.hadoop().folder("/sweeps/mine").rows(folder)).isEqualTo(local);
      assertThat(site.s3().folder("mine").rows(folder)).isEqualTo(local);
      String night = Launch.names(where.resolve("results/nightly")).get(0);
      assertThat(Stored.timeless(where.resolve("results/nightly/" + night))).isEqualTo(local);
      for (String version : versions()) {
        Map<String, String> stock = new HashMap<>(site.shell(version));
        stock.remove("HADOOP_CONF_DIR");
        String query = "SELECT sweep, count(DISTINCT run_id) FROM traces GROUP BY ALL";
        String command = "rm -rf metastore_db; $SPARK_HOME/bin/spark-sql -i views.sql -e '%s'";
        assertThat(type(where, stock, command.formatted(query)).out()).contains(night + "\t540");
      }
    }

    @Test
    @DisplayName("Spark 3.5.6 for Scala 2.13, `local[2]`")
    void theOtherScala() throws Exception {
      Path out = folder.resolve("scala");
      Launch.succeed(
          folder,
          List.of("env", "SPARK_LOCAL_IP=127.0.0.1", System.getProperty("java.home") + "/bin/java"),
          "@" + Path.of("conf/jvm.options").toAbsolutePath(),
          List.of("-cp", TrialSite.classPath(Downloads.spark("3.5.6", "2.13"))),
          List.of("org.apache.spark.deploy.SparkSubmit", "--conf", "spark.ui.enabled=false"),
          List.of("--master", "local[2]", "--jars", job.plugin()),
          List.of(Path.of("target/visweep.jar").toAbsolutePath(), "run", job.file(), "--out", out));

      assertThat(Stored.timeless(out)).isEqualTo(job.localRows());
    }

    @Test
    @DisplayName("Spark 3.4.1 is refused in one sentence")
    void anOlderSpark() throws Exception {
      Map<String, String> shell =
          Map.of(
              "SPARK_HOME",
              TrialSite.distribution("3.4.1").toString(),
              "SPARK_LOCAL_IP",
              "127.0.0.1");
      Launch run = new Launch(folder, shell, Launch.SUBMIT, "run", job.file());

      assertThat(run.expect(2).err())
          .contains("needs Spark 3.5 or later", "this is Spark 3.4.1")
          .doesNotContain("\tat ");
    }
  }
}
