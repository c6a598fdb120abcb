package org.visweep.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.cli.Cli;
import org.visweep.job.Jobs;
import org.visweep.results.Stored;
import org.visweep.sweep.Sweep;
import org.visweep.sweep.Sweeps;

/** A standalone master and two workers, whose executors have Spark's jars and nothing else. */
class ClusterIT {
  private static final Path QUICKSTART = Path.of("jobs/quickstart.yaml").toAbsolutePath();

  @TempDir static Path folder;
  private static Standalone cluster;
  private static String master;
  private static SampleJob job;

  @BeforeAll
  static void start() throws Exception {
    cluster = new Standalone(folder.resolve("cluster"), Launch.QUICK);
    master = cluster.url();
    job = new SampleJob(folder);
  }

  @AfterAll
  static void stop() throws Exception {
    cluster.close();
  }

  private static Launch submit(Object... words) throws Exception {
    return new Launch(folder, Launch.QUICK, Launch.SUBMIT, "--master", master, List.of(words));
  }

  @Test
  void aSubmittedSweepSurvivesAnExecutorsDeathWithTheSameBits() throws Exception {
    Path out = folder.resolve("cluster-results");
    String kryo = "spark.serializer=org.apache.spark.serializer.KryoSerializer";
    try (Launch sweep =
        submit("--jars", job.plugin(), "--conf", kryo, "run", "job.yaml", "--out", out)) {
      sweep.await(() -> !Launch.names(out.resolve("runs")).isEmpty());
      List<ProcessHandle> executors = cluster.worker(1).children().toList();
      assertThat(sweep.err()).doesNotContain("(100%)");
      assertThat(executors).hasSize(1).allMatch(ProcessHandle::destroyForcibly);
      sweep.expect(0);
    }

    assertThat(Stored.query(out, "SELECT status, count(*) FROM runs GROUP BY 1"))
        .containsExactly("max_iterations|" + SampleJob.RUNS);
    assertThat(Stored.timeless(out)).isEqualTo(job.localRows());
    assertThat(cluster.executorOutput()).contains("-XX:CompileCommand=dontinline,*Tile::*");
  }

  /** Only the longest step reaches -99 from the start, and the worker that gets there is killed. */
  @Test
  void anOperatorInPythonGivesTheIteratesOfItsFormulaAndItsDeathCostsOneRun() throws Exception {
    Path code = Files.createDirectory(folder.resolve("code")).resolve("model.py");
    Files.writeString(
        code,
        """
        import os

        def F(x):
            if x[0] == -99:
                os.kill(os.getpid(), 9)
            return x * x * x
        """);
    Files.writeString(
        folder.resolve("python.yaml"),
        """
        problems:
          - {name: python, dim: 2, start: [1, 0.3], operator: {python: model.F}}
          - {name: formula, dim: 2, start: [1, 0.3], operator: x * x * x}
        methods: {name: projected-gradient, lambda: [0.1, 0.2, 100, 0.3, 0.4]}
        stop: {rule: none, max_iterations: 50}
        tables: {values: residual}
        figures: solution
        """);
    Path out = folder.resolve("python-results");
    String python = "spark.pyspark.python=" + PythonIT.interpreter();

    try (Launch sweep =
        submit("--conf", python, "--py-files", code, "run", "python.yaml", "--out", out)) {
      sweep.await(() -> sweep.err().contains("The first error"));
    }

    String iterates =
        "SELECT params['lambda'], x FROM runs WHERE status = 'max_iterations' AND problem = '%s'"
            + " ORDER BY 1";
    assertThat(Stored.query(out, iterates.replace("%s", "python")))
        .hasSize(4)
        .isEqualTo(Stored.query(out, iterates.replace("%s", "formula")));
    assertThat(
            Stored.query(out, "SELECT params['lambda'], message FROM runs WHERE status = 'error'"))
        .containsExactly("100.0|Python's process has ended with status 137");
  }

  @Test
  @EnabledIfSystemProperty(named = "cluster", matches = "all")
  void aSearchHasTheTrialsAndWinnersOfLocalMode() throws Exception {
    Path search = Files.writeString(folder.resolve("search.yaml"), SampleJob.SEARCH);
    Path local = folder.resolve("local search");
    Path out = folder.resolve("cluster search");
    Sweeps.run(Jobs.read(SampleJob.SEARCH), local, new Sweep.Options(false, false));
    String kryo = "spark.serializer=org.apache.spark.serializer.KryoSerializer";
    try (Launch sweep = submit("--conf", kryo, "run", search, "--out", out)) {
      // The report takes the cluster as long again, and the other tests have one.
      sweep.await(() -> sweep.err().contains(" capped"));
    }

    assertThat(Stored.timeless(out)).isEqualTo(Stored.timeless(local));
    assertThat(out.resolve("searches.json"))
        .hasSameTextualContentAs(local.resolve("searches.json"));
  }

  /** The driver works in a folder of its own, and the submitter's files are gone by then. */
  @Test
  @EnabledIfSystemProperty(named = "cluster", matches = "all")
  void aSupervisedDriverGetsItsJobShippedAndIsNotRestartedForAnError() throws Exception {
    SampleJob own = new SampleJob(Files.createDirectory(folder.resolve("my jobs")));
    Path out = folder.resolve("shipped results");
    List<String> edits = List.of("--set", SampleJob.BREAK, "--set", "seeds=1..2");
    List<String> expected = own.localRows(edits);
    List<String> mode = List.of("--deploy-mode=cluster", "--supervise");
    long before = cluster.finishedDrivers();
    submit("--deploy-mode=cluster", "run", own.file(), "--jars", own.plugin()).expect(2);
    new Launch(
            own.file().getParent(),
            Launch.QUICK,
            List.of(Launch.SUBMIT, "--master", master),
            mode,
            List.of("run", "job.yaml", "--jars", "plugin.jar", "--out", "../shipped results"),
            edits)
        .expect(0);
    Files.move(own.file().getParent(), folder.resolve("gone"));

    Launch.eventually("the driver ends", () -> cluster.finishedDrivers() == before + 1);
    assertThat(cluster.driverOutput()).containsOnlyOnce("Exiting with 0 in place of 1");
    assertThat(cluster.driverOutput())
        .contains("-XX:CompileCommand=dontinline,*Tile::*")
        .doesNotContain(SampleJob.BREAK);
    assertThat(Stored.timeless(out)).isEqualTo(expected);
  }

  /** The first way names the files to spark-submit, and the second to the command. */
  @ParameterizedTest
  @ValueSource(strings = {"--py-files halve.py run job.yaml", "run job.yaml --py-files halve.py"})
  @EnabledIfSystemProperty(named = "cluster", matches = "all")
  void aDriverInTheClusterGetsThePythonFiles(String words, @TempDir Path own) throws Exception {
    Path sources = Files.createDirectory(own.resolve("sources"));
    Files.writeString(sources.resolve("halve.py"), "def F(x):\n    return x / 2\n");
    Files.writeString(
        sources.resolve("job.yaml"),
        """
        problems: {name: mine, dim: 1, start: 8, operator: {python: halve.F}}
        methods: {name: projected-gradient, lambda: 1}
        stop: {rule: none, max_iterations: 2}
        """);
    long before = cluster.finishedDrivers();
    new Launch(
            sources,
            Launch.QUICK,
            List.of(Launch.SUBMIT, "--master", master, "--deploy-mode=cluster"),
            List.of("--conf", "spark.pyspark.python=" + PythonIT.interpreter()),
            List.of(words.split(" ", -1)),
            List.of("--out", own.resolve("results")))
        .expect(0);
    Files.move(sources, own.resolve("gone"));

    Launch.eventually("the driver ends", () -> cluster.finishedDrivers() > before);
    assertThat(Stored.query(own.resolve("results"), "SELECT x FROM runs")).containsExactly("[2.0]");
  }

  /** Two tasks at this ratio would ask for one executor. */
  @Test
  @EnabledIfSystemProperty(named = "cluster", matches = "all")
  void dynamicAllocationIsShownTheBacklog() throws Exception {
    cluster.assertGrowth(folder);
  }

  /** No run ends, so a task that has begun stays in the dump of the threads. */
  @Test
  void everyCoreIsUsedWhateverTheDefaultParallelism() throws Exception {
    try (Launch sweep =
        new Launch(
            folder,
            Launch.QUICK,
            List.of(Launch.SUBMIT, "--master=local[8]", "--conf=spark.default.parallelism=1"),
            List.of("run", QUICKSTART, "--out=endless", "--set=record.trace=none"),
            "--set=stop={rule: none, max_iterations: 1000000000}")) {
      sweep.await(() -> sweep.err().contains("to solve"));

      Launch.eventually("eight tasks run", () -> sweep.threadsIn("Slice.doAt") == 8);
    }
  }

  @Test
  void aPropertiesFileAddsToTheSitesDefaults() throws Exception {
    Path site = Files.createDirectory(folder.resolve("site"));
    Files.writeString(
        site.resolve("spark-defaults.conf"),
        "spark.master " + master + "\nspark.executor.memory 9g");
    Path own = Files.writeString(folder.resolve("own.conf"), "spark.executor.memory=500m\n");
    Launch run =
        new Launch(
            folder,
            Map.of("SPARK_CONF_DIR", site.toString()),
            List.of(Launch.SUBMIT, "--properties-file", own, "run", QUICKSTART),
            List.of("--set", "problems.dim=5000"));

    assertThat(run.expect(2).err()).contains("raise spark.executor.memory");
  }

  /** To a driver, a master that cannot read its messages is one that says nothing. */
  @Test
  @EnabledIfSystemProperty(named = "cluster", matches = "all")
  void aMasterThatNeverAcceptsIsNamedAsOfAnotherVersion() throws Exception {
    try (ServerSocket deaf = new ServerSocket(0, 9, InetAddress.getLoopbackAddress())) {
      String url = "spark://127.0.0.1:" + deaf.getLocalPort();
      Launch run =
          new Launch(folder, Launch.QUICK, Launch.VISWEEP, "run", QUICKSTART, "--master", url);

      assertThat(run.expect(2).err()).contains("because it is not Spark 4.", "use 'submit'");
    }
  }

  /** Each process finds its own working folder under /proc/self/cwd, as on separate disks. */
  @Test
  @EnabledOnOs(OS.LINUX)
  @EnabledIfSystemProperty(named = "cluster", matches = "all")
  void aFolderThatExecutorsCannotSeeIsRefusedAtTheStart() throws Exception {
    Launch run =
        new Launch(
            folder,
            Launch.QUICK,
            Launch.VISWEEP,
            "run",
            QUICKSTART,
            "--master",
            master,
            "--out",
            "/proc/self/cwd/private");

    assertThat(run.expect(2).err()).contains("the executors cannot see");
  }

  @Test
  void anInstanceThatCannotFitAnExecutorIsRefused() {
    Cli run =
        Cli.run("run", "jobs/quickstart.yaml", "--set", "problems.dim=9000", "--master", master);

    assertThat(run.err()).contains("raise spark.executor.memory");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void theJarHoldsNothingThatCouldClashWithSpark() throws Exception {
    try (ZipFile jar = new ZipFile("target/visweep.jar")) {
      Stream<String> classes =
          jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class"));
      assertThat(classes).isNotEmpty().allMatch(name -> name.startsWith("org/visweep/"));
    }
  }
}
