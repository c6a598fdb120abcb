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

/** A folder as format version 1 was first written. It is never to be written again. */
class FormatTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1");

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
  void itsRunsKeepTheirIdsAlsoThoseSetAside() {
    List<String> before = Stored.timeless(folder);
    Cli again =
        Cli.run(
            "run",
            FIXTURE.resolve("job.yaml"),
            "--master",
            "local[2]",
            "--out",
            folder,
            "--set",
            "seeds=1..3");

    assertThat(again.succeeded().err()).contains("12 stored already, 0 to solve");
    assertThat(Stored.timeless(folder)).containsAll(before);
  }

  @Test
  void itsSeedsStillMeanTheSameInstancesAndIterates() {
    Path fresh = folder.resolve("fresh");
    String ends =
        "SELECT run_id, evaluations, projections, list_transform(x, entry -> round(entry, 9)) FROM"
            + " runs ORDER BY 1";
    Cli.run("run", FIXTURE.resolve("job.yaml"), "--master", "local[2]", "--out", fresh).succeeded();

    assertThat(Stored.query(fresh, ends)).isEqualTo(Stored.query(folder, ends));
  }
}
