package org.visweep.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visweep.cli.Cli;
import org.visweep.job.Job;
import org.visweep.job.JobSource;
import org.visweep.sweep.Sweep;
import org.visweep.sweep.Sweeps;

/** A folder as format version 1 was first written. It is never to be written again. */
class FormatTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1");

  private static final String WITH_EPOCHS =
      "SELECT (SELECT count(*) FROM runs WHERE epochs = evaluations) AS r, (SELECT count(*) FROM"
          + " traces WHERE epochs = evaluations AND metrics IS NULL) AS t";

  @TempDir Path folder;

  @BeforeEach
  void copy() throws IOException {
    try (Stream<Path> files = Files.walk(FIXTURE)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(FIXTURE.relativize(file)));
      }
    }
  }

  @Test
  void itCanBeQueriedAndReportedOn() {
    String query =
        "SELECT count(DISTINCT run_id), count(*), count(watch['E']) FROM runs JOIN traces USING"
            + " (run_id)";

    assertThat(Cli.run("sql", folder, query, "--format", "csv").succeeded().out())
        .endsWith("\n8,48,40\n");
    assertThat(Cli.run("report", folder).succeeded().out()).contains("Algorithm 1");
    assertThat(folder.resolve("visweep.json"))
        .hasSameTextualContentAs(FIXTURE.resolve("visweep.json"));
  }

  @Test
  void aStopRuleThatIsUnknownIsRefused() throws IOException {
    Path notes = folder.resolve("notes.json");
    Files.writeString(
        notes, Files.readString(notes).replaceFirst("(\"stop_rule\" : )\"\\w+\"", "$1\"luck\""));
    Cli report = Cli.run("report", folder);

    assertThat(report.status()).isEqualTo(2);
    assertThat(report.err()).contains("notes.json", "'luck'", "'run' writes it again");
  }

  @Test
  void aSweepKeepsItsRunsAlsoThoseSetAsideAndBringsAllFilesToTheCurrentFormat() throws Exception {
    List<String> before = Stored.query(folder, "FROM runs ORDER BY run_id");
    List<String> tracesBefore = Stored.query(folder, "FROM traces ORDER BY run_id, iteration");

    assertThat(sweep(folder, "seeds=1..2")).contains("8 stored already, 0 to solve");

    assertThat(Stored.query(folder, "SELECT * EXCLUDE (epochs) FROM runs ORDER BY run_id"))
        .isEqualTo(before);
    assertThat(
            Stored.query(
                folder,
                "SELECT * EXCLUDE (epochs, metrics) FROM traces ORDER BY run_id, iteration"))
        .isEqualTo(tracesBefore);
    assertThat(Stored.query(folder, WITH_EPOCHS)).containsExactly("8|48");
    assertThat(Stored.query(folder.resolve("aside"), WITH_EPOCHS)).containsExactly("4|24");
    assertThat(Cli.run("compare", FIXTURE, folder).succeeded().out()).contains("8 unchanged");
    assertThat(folder.resolve("visweep.json")).content().contains(": 2");
  }

  /** As after a crash in mid-upgrade: a new file beside an old one, whose traces are astray. */
  @Test
  void oldAndNewFilesMayBeMixed(@TempDir Path other) throws Exception {
    sweep(other, "seeds=4");
    for (String table : List.of("runs", "traces")) {
      Path file = onlyFile(other.resolve(table));
      Files.copy(file, folder.resolve(table).resolve(file.getFileName()));
    }
    Path astray = onlyFile(folder.resolve("aside/traces"));
    Files.move(
        astray,
        Files.createDirectories(folder.resolve("pending/traces")).resolve(astray.getFileName()));

    assertThat(Cli.run("sql", folder, other, WITH_EPOCHS, "--format", "csv").succeeded().out())
        .endsWith("\n16,96\n");

    Files.move(folder.resolve("visweep.json"), folder.resolve("visweep.json.next-1"));
    assertThat(
            Cli.run("sql", folder, "SELECT count(*) FROM runs", "--format", "csv")
                .succeeded()
                .out())
        .endsWith("\n12\n");
    assertThat(sweep(folder, "seeds=1..5")).contains("16 stored already, 4 to solve");
    assertThat(Stored.query(folder, WITH_EPOCHS)).containsExactly("20|120");
    assertThat(folder.resolve("runs").toFile().list()).hasSize(1);
  }

  private static String sweep(Path into, String change) throws IOException, InterruptedException {
    Job job = JobSource.of(FIXTURE.resolve("job.yaml"), List.of(change)).read();
    return Sweeps.run(job, into, new Sweep.Options(true, false)).log();
  }

  private static Path onlyFile(Path table) throws IOException {
    try (Stream<Path> files = Files.list(table)) {
      List<Path> all = files.toList();
      assertThat(all).hasSize(1);
      return all.get(0);
    }
  }

  @Test
  void itsSeedsStillMeanTheSameInstancesAndIterates() {
    Path fresh = folder.resolve("fresh");
    String ends =
        "SELECT run_id, evaluations, projections, list_transform(x, entry -> round(entry, 9)) FROM"
            + " runs ORDER BY 1";
    Cli run =
        Cli.run(
            "run",
            FIXTURE.resolve("job.yaml"),
            "--master",
            "local[2]",
            "--out",
            fresh,
            "--set",
            "tables={rows: tolerance}");
    // A single tolerance is no stored setting, but tables can name it.
    assertThat(run.succeeded().out()).contains("1e-6");

    assertThat(Stored.query(fresh, ends)).isEqualTo(Stored.query(folder, ends));
  }
}
